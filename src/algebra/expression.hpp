// A formula in one variable, as the parser leaves it.
#pragma once

#include <algorithm>
#include <string_view>
#include <vector>

#include "owners/owners.hpp"

namespace tridroot::detail {

struct Expression {
  enum class Kind {
    number,
    imaginary_unit,
    name,     ///< the variable, or a constant such as pi
    call,     ///< text(operands...)
    sum,      ///< any number of operands, so that a long sum does not make a deep tree
    product,  ///< any number of operands
    negation,
    reciprocal,
    power,
  };

  Kind kind = Kind::number;
  std::string_view text{};  ///< a view of the token in the source text, which must outlive it
  std::vector<Expression> operands{};
  Rational value{};
};

/// Whether `test` holds for e or for some node within it.
template <class Test>
bool any_node(const Expression& e, const Test& test) {
  return test(e) || std::ranges::any_of(e.operands, [&](const Expression& x) { return any_node(x, test); });
}

/// Whether `test` holds for some name in e.
template <class Test>
bool any_name(const Expression& e, const Test& test) {
  return any_node(e, [&](const Expression& x) { return x.kind == Expression::Kind::name && test(x.text); });
}

inline bool has_call(const Expression& e) {
  return any_node(e, [](const Expression& x) { return x.kind == Expression::Kind::call; });
}

}  // namespace tridroot::detail
