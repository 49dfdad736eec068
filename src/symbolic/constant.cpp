#include "symbolic/constant.hpp"

#include "arith/limits.hpp"
#include "symbolic/balls.hpp"
#include "symbolic/field.hpp"

namespace tridroot::detail {
namespace {

/// A ball with this relative accuracy is well clear of 0.
constexpr slong clear_bits = 32;
/// The arguments of a function are below 2^most_argument_bits, which leaves precision for sin(x) and exp(x).
constexpr slong most_argument_bits = undecided_bits / 2;
/// The first precision, and that at which a ball that is not yet clear makes us ask Calcium.
constexpr slong first_constant_bits = 128;
constexpr slong doubtful_constant_bits = 2048;

/// Whether the number is proved to be above 2^bits in size, or with a negative `bits` below it but not zero.
bool is_beyond(const Ball& z, slong bits) {
  Magnitude size;
  if (acb_is_finite(z) == 0 || acb_contains_zero(z) != 0) return false;
  acb_get_mag(size, z);
  return (mag_cmp_2exp_si(size, bits) > 0) == (bits > 0);
}

SymbolicPtr exact_tree(const GaussianRational& z) {
  return make_symbolic({.exact = {from_coefficients({z})}});
}

bool lies_across_cut(const SymbolicPtr& constant, slong precision, Context& context) {
  if (!has_branch_cut(*constant)) return false;
  const Ball u = coefficient(to_balls(constant->operands[0], precision, context), 0);
  return acb_is_real(u) == 0 && arb_contains_zero(acb_imagref(u)) != 0 &&
         arb_is_positive(acb_realref(u)) == 0;
}

/// The constant as a tree, if a ball at one of these precisions is clear.
SymbolicPtr by_clear_ball(const SymbolicPtr& constant, slong least, slong most, Context& context) {
  for (slong precision = least; precision <= most; precision *= 2) {
    const Ball z = coefficient(to_balls(constant, precision, context), 0);
    constexpr auto limit = static_cast<slong>(max_number_bits);
    if (is_beyond(z, limit) || is_beyond(z, -limit)) require_size(2 * max_number_bits, 0);
    if (acb_is_finite(z) == 0) continue;
    if (acb_is_exact(z) != 0)
      return exact_tree({to_mpq(arb_midref(acb_realref(z))), to_mpq(arb_midref(acb_imagref(z)))});
    if (acb_rel_accuracy_bits(z) >= clear_bits && !lies_across_cut(constant, precision, context))
      return constant;
  }
  return nullptr;
}

SymbolicPtr by_exact_value(const SymbolicPtr& constant, Context& context) {
  Field field({});
  const Calcium::Session session(field.calcium(), context);
  const FieldPoly value = field.polynomial(constant);
  if (value.empty()) return exact_tree({});
  if (Rational q; ca_get_fmpq(q, value[0], field.calcium()) != 0)
    return exact_tree({to_mpq(fmpq_numref(q), fmpq_denref(q)), 0});
  Symbolic node = *constant;
  node.needs_field = true;
  return make_symbolic(std::move(node));
}

}  // namespace

SymbolicPtr examine_constant(const SymbolicPtr& constant, Context& context) {
  // Arb's time grows with the size of an exponent, and with that of the argument of most functions.
  const bool takes_any_size =
      constant->kind == Symbolic::Kind::reciprocal ||
      (constant->kind == Symbolic::Kind::call && constant->function <= Function::cbrt);
  for (const SymbolicPtr& operand : constant->operands) {
    const Ball z = coefficient(to_balls(operand, first_constant_bits, context), 0);
    if (is_beyond(z, takes_any_size ? static_cast<slong>(max_number_bits) : most_argument_bits))
      throw LimitError("the argument of a function or a power is too large");
  }
  if (SymbolicPtr tree = by_clear_ball(constant, first_constant_bits, doubtful_constant_bits, context))
    return tree;
  try {
    return by_exact_value(constant, context);
  } catch (const Undecided&) {
    if (SymbolicPtr tree = by_clear_ball(constant, 2 * doubtful_constant_bits, undecided_bits, context))
      return tree;
    // A finite ball is about a value that exists, and that may be 0.
    if (acb_is_finite(coefficient(to_balls(constant, undecided_bits, context), 0)) != 0) return constant;
    throw;
  }
}

}  // namespace tridroot::detail
