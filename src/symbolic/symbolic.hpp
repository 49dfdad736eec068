// A polynomial whose coefficients are irrational, as the tree of sums and products that was written.
//
// Nothing is multiplied out here. `Fold` does that in whichever arithmetic is wanted: balls, a field, or
// formal polynomials.
#pragma once

#include <map>
#include <memory>
#include <span>
#include <vector>

#include "algebra/functions.hpp"
#include "algebra/rational_poly.hpp"
#include "tridroot/errors.hpp"

namespace tridroot::detail {

/// Thrown when exact arithmetic cannot settle something. The message says why, as a clause.
struct Undecided : LimitError {
  using LimitError::LimitError;
};

/// Stands for x^shift times p, so that a term of high degree costs no more than its coefficient.
struct Shifted {
  RationalPoly p;
  slong shift = 0;

  [[nodiscard]] slong degree() const { return p.degree() < 0 ? -1 : p.degree() + shift; }
  [[nodiscard]] RationalPoly dense() && {
    if (shift > 0) p.numerator = shift_powers(p.numerator, shift);
    return std::move(p);
  }
};

struct Symbolic;
using SymbolicPtr = std::shared_ptr<const Symbolic>;

struct Symbolic {
  enum class Kind {
    exact,
    sum,
    product,
    power,  ///< to the whole `exponent`, which is at least 1
    // The rest are constants, and so are their operands.
    pi,
    reciprocal,
    raised,  ///< the principal value of one operand to the power of the other
    call,
  };

  Kind kind = Kind::exact;
  std::vector<SymbolicPtr> operands{};
  Shifted exact{};
  slong exponent = 0;
  Function function = Function::abs;
  /// An upper bound on the degree. The leading terms of a sum may cancel.
  slong degree = 0;
  /// Set for a constant that balls cannot approach, such as a square root on its branch cut.
  bool needs_field = false;
};

/// Fills in the degree of the node, and throws LimitError if that is too high.
[[nodiscard]] SymbolicPtr make_symbolic(Symbolic node);

/// Multiplies trees out. The Ring has a type Value, and the members exact(Shifted), constant(node, fold),
/// add(Value&, Value) and multiply(Value, Value). A subtree that is shared is computed once.
template <class Ring>
class Fold {
 public:
  using Value = typename Ring::Value;

  explicit Fold(Ring& ring) : ring_(ring) {}

  Value operator()(const SymbolicPtr& node) {
    if (node.use_count() == 1 || node->kind == Symbolic::Kind::exact) return compute(node);
    auto known = shared_.find(node);
    if (known == shared_.end()) known = shared_.emplace(node, compute(node)).first;
    return known->second;
  }

 private:
  Value compute(const SymbolicPtr& node) {
    using enum Symbolic::Kind;
    if (node->kind == exact) return ring_.exact(node->exact);
    if (node->kind == product) return product_of(node->operands);
    if (node->kind == power) return power_of((*this)(node->operands[0]), node->exponent);
    if (node->kind != sum) return ring_.constant(node, *this);
    Value total = ring_.exact({});
    for (const SymbolicPtr& operand : node->operands) ring_.add(total, (*this)(operand));
    return total;
  }

  /// Multiplies by halves, so that many factors make a few large products.
  Value product_of(std::span<const SymbolicPtr> operands) {
    if (operands.size() == 1) return (*this)(operands[0]);
    const Value first = product_of(operands.first(operands.size() / 2));
    return ring_.multiply(first, product_of(operands.subspan(operands.size() / 2)));
  }

  Value power_of(const Value& base, slong exponent) {
    if (exponent == 1) return base;
    const Value half = power_of(base, exponent / 2);
    const Value square = ring_.multiply(half, half);
    return exponent % 2 == 0 ? square : ring_.multiply(square, base);
  }

  Ring& ring_;
  std::map<SymbolicPtr, Value> shared_;
};

}  // namespace tridroot::detail
