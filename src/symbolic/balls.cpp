#include "symbolic/balls.hpp"

#include <algorithm>

#include "arith/limits.hpp"
#include "symbolic/field.hpp"

namespace tridroot::detail {
namespace {

/// Arb's function for real numbers, if the function is taken for those alone.
auto real_function(Function function) -> void (*)(arb_struct*, const arb_struct*, slong) {
  using enum Function;
  if (function == asin) return arb_asin;
  if (function == acos) return arb_acos;
  if (function == atan) return arb_atan;
  if (function == asinh) return arb_asinh;
  if (function == acosh) return arb_acosh;
  if (function == atanh) return arb_atanh;
  if (function != cbrt) return nullptr;
  return [](arb_struct* y, const arb_struct* x, slong precision) {
    const bool negative = arb_is_negative(x) != 0;
    if (negative) arb_neg(y, x);
    arb_root_ui(y, negative ? y : x, 3, precision);
    if (negative) arb_neg(y, y);
  };
}

auto complex_function(Function function) -> void (*)(acb_struct*, const acb_struct*, slong) {
  using enum Function;
  if (function == sqrt) return acb_sqrt;
  if (function == exp) return acb_exp;
  if (function == log) return acb_log;
  if (function == sin) return acb_sin;
  if (function == cos) return acb_cos;
  if (function == tan) return acb_tan;
  if (function == cot) return acb_cot;
  if (function == sinh) return acb_sinh;
  if (function == cosh) return acb_cosh;
  if (function == tanh) return acb_tanh;
  if (function == coth) return acb_coth;
  if (function == erf) return acb_hypgeom_erf;
  return function == gamma ? acb_gamma : nullptr;
}

Ball ball_of_call(Function function, std::span<const Ball> arguments, slong precision) {
  Ball y;
  const Ball& x = arguments.back();
  const auto is_real = [](const Ball& z) { return acb_is_real(z) != 0; };
  if (is_real_only(function) && !std::ranges::all_of(arguments, is_real)) {
    acb_indeterminate(y);
  } else if (function == Function::besselj) {
    arb_hypgeom_bessel_j(acb_realref(y), acb_realref(arguments[0]), acb_realref(x), precision);
  } else if (function == Function::abs) {
    acb_abs(acb_realref(y), x, precision);
  } else if (function == Function::log10) {
    RealBall unit;
    arb_log_ui(unit, 10, precision);
    acb_log(y, x, precision);
    acb_div_arb(y, y, unit, precision);
  } else if (is_real_only(function)) {
    real_function(function)(acb_realref(y), acb_realref(x), precision);
  } else {
    complex_function(function)(y, x, precision);
  }
  return y;
}

class BallRing {
 public:
  /// x^shift times p
  struct Value {
    BallPoly p;
    slong shift = 0;
  };

  BallRing(slong precision, Context& context) : precision_(precision), context_(context) {}

  [[nodiscard]] Value exact(const Shifted& p) const { return {to_balls(p.p, precision_), p.shift}; }

  Value constant(const SymbolicPtr& node, Fold<BallRing>& fold) {
    context_.poll();
    Value out;
    acb_poly_set_acb(out.p,
                     node->needs_field ? ball_by_field(node, precision_, context_) : ball_of(*node, fold));
    return out;
  }

  /// The total has no shift.
  void add(Value& total, const Value& term) const {
    const slong length = std::max(total.p->length, term.p->length + term.shift);
    require_size(0, static_cast<double>(length) * static_cast<double>(precision_));
    acb_poly_fit_length(total.p, length);
    acb_struct* const first = total.p->coeffs + term.shift;
    _acb_vec_add(first, first, term.p->coeffs, term.p->length, precision_);
    _acb_poly_set_length(total.p, length);
  }

  Value multiply(const Value& a, const Value& b) {
    context_.poll();
    require_size(0, static_cast<double>(a.p->length + b.p->length) * static_cast<double>(precision_));
    Value out{{}, a.shift + b.shift};
    acb_poly_mul(out.p, a.p, b.p, precision_);
    return out;
  }

 private:
  Ball ball_of(const Symbolic& node, Fold<BallRing>& fold) const {
    std::vector<Ball> arguments;
    for (const SymbolicPtr& operand : node.operands) arguments.push_back(coefficient(fold(operand).p, 0));
    if (node.kind == Symbolic::Kind::call) return ball_of_call(node.function, arguments, precision_);
    Ball y;
    if (node.kind == Symbolic::Kind::pi) acb_const_pi(y, precision_);
    if (node.kind == Symbolic::Kind::reciprocal) acb_inv(y, arguments[0], precision_);
    if (node.kind == Symbolic::Kind::raised) acb_pow(y, arguments[0], arguments[1], precision_);
    return y;
  }

  slong precision_;
  Context& context_;
};

}  // namespace

BallPoly to_balls(const SymbolicPtr& p, slong precision, Context& context) {
  BallRing ring(precision, context);
  BallRing::Value value = Fold(ring)(p);
  _acb_poly_normalise(value.p);
  acb_poly_shift_left(value.p, value.p, value.shift);
  return std::move(value.p);
}

BallPoly to_balls(const RationalPoly& p, slong precision) {
  BallPoly out;
  acb_poly_set2_fmpz_poly(out, p.numerator.re, p.numerator.im, precision);
  for (slong k = 0; k < out->length; ++k)
    acb_div_fmpz(out->coeffs + k, out->coeffs + k, p.denominator, precision);
  return out;
}

Ball coefficient(const BallPoly& p, slong k) { return k < p->length ? Ball(p->coeffs + k) : Ball(); }

bool is_real_only(Function function) {
  return function == Function::besselj || real_function(function) != nullptr;
}

bool has_branch_cut(const Symbolic& node) {
  using enum Function;
  const bool is_cut = node.function == sqrt || node.function == log || node.function == log10;
  return node.kind == Symbolic::Kind::raised || (node.kind == Symbolic::Kind::call && is_cut);
}

bool is_negative_constant(const SymbolicPtr& constant, Context& context) {
  constexpr slong precision = 256;
  const Ball z = coefficient(to_balls(constant, precision, context), 0);
  return acb_is_real(z) != 0 && arb_is_negative(acb_realref(z)) != 0;
}

}  // namespace tridroot::detail
