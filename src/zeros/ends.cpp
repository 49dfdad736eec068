#include "zeros/ends.hpp"

#include <algorithm>

#include "arith/point.hpp"
#include "tridroot/errors.hpp"
#include "zeros/parsed.hpp"

namespace tridroot::detail {
namespace {

/// An end is first evaluated with this many bits more than the digits need, and may lose half of them to
/// rounding.
constexpr slong end_bits = 512;
/// An end that is not zero must lie between 2^-end_range_bits and 2^end_range_bits in size.
constexpr slong end_range_bits = 1 << 20;
/// A zero and an end are taken to be equal if they cannot be told apart at a precision of
///   first precision + tie_bits + scale_multiplier * scale_bits.
/// The multiplier allows for the fourth power of a small number t, as in 1 - cos(t) - t^2 / 2.
constexpr slong tie_bits = 1 << 13;
constexpr slong scale_multiplier = 4;
/// The cap on `scale_bits` in that sum. A higher precision would take minutes.
constexpr slong most_scale_bits = 1 << 18;

slong tie_precision(slong first, slong scale_bits) {
  return first + tie_bits + scale_multiplier * std::min(scale_bits, most_scale_bits);
}

/// Whether radius(x) <= 2^-bits |s| for every s in the ball `size`.
bool is_sharp(const RealBall& x, const RealBall& size, slong bits) {
  Magnitude room;
  arb_get_mag_lower(room, size);
  mag_mul_2exp_si(room, room, -bits);
  return arb_is_finite(x) != 0 && mag_cmp(arb_radref(x), room) <= 0;
}

/// Whether x has a relative or an absolute error of at most 2^-bits. A number that may be 0, such as sin(pi),
/// can only have the second.
bool is_sharp(const RealBall& x, slong bits) {
  return is_sharp(x, x, bits) || (arb_is_finite(x) != 0 && mag_cmp_2exp_si(arb_radref(x), -bits) <= 0);
}

}  // namespace

End::End(std::string_view text, slong bits, Context& context)
    : precision(bits + end_bits + static_cast<slong>(4 * text.size())), text_(text) {
  try {
    Parsed parsed(text, context);
    if (formula_.emplace(parsed.expression, false, parsed.reading.source).is_constant()) {
      if (const std::optional<RationalPoly> p = parsed.polynomial()) exact = p->coefficient(0).re;
    }
  } catch (const InputError& error) {
    throw InputError("the end " + quote(text) + ": " + error.what());
  }
  if (!formula_->is_constant()) refuse();
  ball = at(precision);
}

void End::refuse() const {
  throw InputError("the end " + quote(text_) + ": it is not a finite number of a usable size");
}

RealBall End::at(slong bits) const {
  RealBall x = formula_->values({}, bits);
  const arf_struct* middle = arb_midref(x);
  const bool is_tiny = arf_is_zero(middle) == 0 && arf_cmpabs_2exp_si(middle, -end_range_bits) < 0;
  const bool is_huge = arf_cmpabs_2exp_si(middle, end_range_bits) > 0;
  if (arb_contains_zero(x) == 0 && (is_tiny || is_huge)) refuse();
  // `bound` turns the midpoint and the radius into exact fractions, so neither may have an extreme exponent.
  // A huge ball becomes indeterminate, a tiny midpoint joins the radius, and a tiny radius is raised.
  if (is_huge || arb_is_finite(x) == 0 || mag_cmp_2exp_si(arb_radref(x), end_range_bits) > 0) {
    arb_indeterminate(x);
  } else if (arb_is_exact(x) == 0) {
    if (is_tiny) {
      arb_add_error_arf(x, middle);
      arf_zero(arb_midref(x));
    }
    Magnitude least;
    mag_set_ui_2exp_si(least, 1,
                       (arf_is_zero(middle) != 0 ? 0 : arf_abs_bound_lt_2exp_si(middle)) - 2 * bits);
    mag_max(arb_radref(x), arb_radref(x), least);
  }
  return x;
}

bool End::is_on_edge() const { return !is_finite(formula_->series({}, {1, precision})); }

mpq_class End::bound(int outwards) const {
  Float radius;
  arf_set_mag(radius, arb_radref(ball));
  return exact ? *exact : to_mpq(arb_midref(ball)) + outwards * to_mpq(radius);
}

Ends::Ends(std::string_view low_text, std::string_view high_text, slong bits, Context& context)
    : low(low_text, bits, context),
      high(high_text, bits, context),
      wanted_(bits + end_bits / 2),
      context_(context) {
  const slong most =
      tie_precision(std::max(low.precision, high.precision), std::max(low.scale_bits(), high.scale_bits()));
  RealBall width;
  for (bool raised = true; std::exchange(raised, false);) {
    context.poll();
    arb_sub(width, high.ball, low.ball, FLINT_BITS);
    for (End* end : {&low, &high}) {
      const bool is_known = is_sharp(end->ball, end->ball, wanted_) && is_sharp(end->ball, width, wanted_) &&
                            !end->is_on_edge();
      if (is_known || end->precision >= most) continue;
      end->precision = std::min(2 * end->precision, most);
      end->ball = end->at(end->precision);
      raised = true;
    }
  }
  for (const End* end : {&low, &high}) {
    if (arb_is_finite(end->ball) == 0) end->refuse();
    if (!is_sharp(end->ball, wanted_) && !is_sharp(end->ball, width, wanted_))
      throw LimitError("an end of the interval cannot be evaluated within the limit on precision");
  }
  if (arb_is_positive(width) == 0)
    throw InputError("the interval must have two different ends, the lower first");
}

Placing Ends::place(const Comparison& zero) const {
  Placing placing = Placing::inside;
  for (const auto& [end, outwards] : {std::pair(&low, -1), std::pair(&high, 1)}) {
    std::optional<int> sign = zero.sign(*end, end->ball, end->precision);
    if (!sign) {
      const slong scale = std::max(end->scale_bits(), zero.scale_bits(*end));
      const bool is_in_reach = scale <= most_scale_bits;
      const slong most = tie_precision(end->precision, is_in_reach ? scale : 0);
      RealBall x;
      for (slong precision = end->precision; !sign && precision < most;) {
        context_.poll();
        precision = std::min(2 * precision, most);
        x = end->at(precision);
        if (arb_is_finite(x) != 0) sign = zero.sign(*end, x, precision);
      }
      const bool is_tie = is_in_reach && is_sharp(x, wanted_);
      if (!sign) placing = std::max(placing, is_tie ? Placing::at_end : Placing::undecided);
    }
    if (sign == outwards) return Placing::outside;
  }
  return placing;
}

}  // namespace tridroot::detail
