// A formula in one variable, as the parser leaves it.
#pragma once

#include <string_view>
#include <vector>

#include "arith/owners.hpp"

namespace tridroot::detail {

struct Expression {
  enum class Kind {
    number,
    imaginary_unit,
    name,     ///< the variable, or a constant such as pi
    call,     ///< text(operands...)
    sum,      ///< of any number of operands, so that depth comes from nesting alone
    product,  ///< likewise
    negation,
    reciprocal,
    power,
  };

  Kind kind = Kind::number;
  std::string_view text{};  ///< the token in the source, which must outlive this
  std::vector<Expression> operands{};
  Rational value{};
};

}  // namespace tridroot::detail
