#include "zeros/isolate.hpp"

#include <algorithm>
#include <array>

#include "text/number_text.hpp"
#include "tridroot/errors.hpp"

namespace tridroot::detail {
namespace {

constexpr slong least_precision = 64;
/// A value that is still zero or undefined at this many bits more than the cell needs is taken to be so.
constexpr slong patience_bits = 2048;
/// Terms of the series on a cell; more only where a zero of high multiplicity seems near.
constexpr slong usual_length = 8;
constexpr slong most_length = 128;
/// Zeros are taken to be one multiple zero if the derivatives vanish there to this many bits.
constexpr slong coincidence_bits = 1024;
/// A pole is located to this many bits past the digits asked for, and a kink near which the function is
/// small to the second.
constexpr slong pole_bits = 8;
constexpr slong kink_bits = 256;
/// So many cells must cover this share of the interval, which caps their number at about ten million.
constexpr long cells_in_window = 20'000;
constexpr slong window_share_bits = 9;
/// Each pair of steps at least halves a bracket or doubles its precision.
constexpr long most_steps = 10'000;
/// Where a cell may be split: near its middle, but at no round number.
constexpr std::array split_shares{0.4976, 0.4313, 0.5879};

/// Signs are those at the ends, or 0 where the function is not defined.
struct Cell {
  Span span;
  int low_sign = 0;
  int high_sign = 0;
  slong precision = least_precision;
};

std::string text(const Float& x) {
  Point z;
  arf_set(re(z), x);
  return approximate_text(to_wide(z), 10);
}

class Isolator {
 public:
  Isolator(const Formula& f, slong bits, const std::function<bool(const Isolated&)>& is_narrow,
           Context& context)
      : f_(f), bits_(bits), is_narrow_(is_narrow), context_(context) {}

  Isolation run(const RealBall& low, const RealBall& high) && {
    Cell whole;
    arb_get_lbound_arf(whole.span.low, low, ARF_PREC_EXACT);
    arb_get_ubound_arf(whole.span.high, high, ARF_PREC_EXACT);
    const Magnitude width = whole.span.width();
    whole.low_sign = settle_end(whole.span.low, low, -1, width);
    whole.high_sign = settle_end(whole.span.high, high, 1, width);
    Float mark = whole.span.low;
    stack_.push_back(std::move(whole));
    for (long count = 1; !stack_.empty(); ++count) {
      context_.advance(out_.zeros.size(), 0);
      Cell cell = std::move(stack_.back());
      stack_.pop_back();
      if (count % cells_in_window == 0) {
        const Span covered{std::exchange(mark, cell.span.low), cell.span.low};
        if (top_exponent(covered.width()) < top_exponent(width) - window_share_bits) refuse(mark);
      }
      examine(std::move(cell));
    }
    return std::move(out_);
  }

 private:
  [[noreturn]] static void refuse(const Float& x) {
    throw LimitError("the function will not resolve near x = " + text(x) +
                     "; try an interval without that place, or a shorter one");
  }

  /// Raises `precision` until the sign is certain, or patience ends.
  RealBall value_at(const RealBall& x, slong& precision) const {
    for (const slong most = precision + patience_bits;; precision *= 2) {
      context_.poll();
      RealBall value = term(f_.series(x, {1, precision}), 0);
      if (arb_rel_accuracy_bits(value) > MAG_BITS / 2 || 2 * precision > most) return value;
    }
  }

  /// The sign at an end. If that is not certain, the end moves outwards so that the zero is inside.
  int settle_end(Float& end, const RealBall& ball, slong outwards, Magnitude step) const {
    constexpr slong shrink_bits = 16;
    constexpr int tries = 8;
    slong precision = least_precision;
    if (const int sign = sign_of(value_at(ball, precision)); sign != 0) return sign;
    for (int count = 0; count < tries; ++count) {
      mag_mul_2exp_si(step, step, -shrink_bits);
      Float moved;
      arf_set_mag(moved, step);
      arf_mul_si(moved, moved, outwards, MAG_BITS, ARF_RND_DOWN);
      arf_add(moved, moved, end, ARF_PREC_EXACT, ARF_RND_DOWN);
      if (!is_finite(f_.series_about(end, step, {2, precision}))) continue;
      precision = least_precision;
      const int sign = sign_of(value_at(exact_ball(moved), precision));
      if (sign == 0) continue;
      end = std::move(moved);
      return sign;
    }
    return 0;
  }

  /// A point inside at which the sign is certain, with that sign.
  std::pair<Float, int> split_point(Cell& cell) const {
    const slong needed =
        top_exponent(cell.span.reach(Float())) - top_exponent(cell.span.width()) + least_precision;
    RealBall value;
    Float x;
    for (const double share : split_shares) {
      slong precision = std::max(cell.precision, needed);
      x = cell.span.point_at(share);
      value = value_at(exact_ball(x), precision);
      if (sign_of(value) == 0) continue;
      cell.precision = precision;
      return {x, sign_of(value)};
    }
    if (arb_is_finite(value) == 0) {
      throw InputError(
          "the function is undefined, or too large, at x = " + text(x) +
          (f_.has_doubtful_exponent() ? "; if an exponent is a whole number, write it as one" : ""));
    }
    throw InputError("the function whose zeros are sought cannot be told from zero between x = " +
                     text(cell.span.low) + " and " + text(cell.span.high));
  }

  /// Near a zero of multiplicity m, f'^2 / (f'^2 - f f'') is about m.
  [[nodiscard]] slong length_at(const Float& x, slong precision) const {
    const RealBallPoly s = f_.series(exact_ball(x), {3, precision});
    RealBall ratio;
    RealBall square;
    arb_mul(ratio, term(s, 0), term(s, 2), precision);
    arb_mul(square, term(s, 1), term(s, 1), precision);
    arb_div(ratio, ratio, square, precision);
    const double m = 1 / (1 - 2 * arf_get_d(arb_midref(ratio), ARF_RND_NEAR));
    return m > 1 && m < most_length ? std::max(usual_length, std::lround(m) + 4) : usual_length;
  }

  void examine(Cell cell) {
    const auto [x, sign] = split_point(cell);
    const slong length = length_at(x, cell.precision);
    const RealBallPoly over = f_.series_about(x, cell.span.reach(x), {length, cell.precision});
    if (!is_finite(over)) {
      if (set_aside(cell)) return;
    } else {
      slong m = 0;
      while (m < length && sign_of(term(over, m)) == 0) ++m;
      if (m == 0 || (m == 1 && cell.low_sign * cell.high_sign > 0)) return;
      if (m < length && find_zero(cell, m, term(over, m))) return;
      if (cell.span.is_below(bits_ + patience_bits)) refuse(x);
    }
    stack_.push_back({{x, cell.span.high}, sign, cell.high_sign, cell.precision});
    stack_.push_back({{cell.span.low, x}, cell.low_sign, sign, cell.precision});
  }

  /// Records a cell that is not analytic, once it is small enough.
  bool set_aside(const Cell& cell) {
    if (!cell.span.is_below(bits_ + pole_bits)) return false;
    const RealBall values = f_.values(cell.span.ball(), cell.precision);
    const Rough::Values kind = arb_is_finite(values) == 0 ? Rough::Values::unbounded
                               : sign_of(values) == 0     ? Rough::Values::maybe_zero
                                                          : Rough::Values::not_zero;
    if (kind == Rough::Values::maybe_zero && !cell.span.is_below(bits_ + kink_bits)) return false;
    if (out_.rough.empty() || arf_equal(out_.rough.back().span.high, cell.span.low) == 0) {
      out_.rough.push_back({cell.span, kind});
    }
    out_.rough.back().span.high = cell.span.high;
    out_.rough.back().values = std::max(out_.rough.back().values, kind);
    return true;
  }

  /// `top`, term m of the series on the cell, is not zero. False unless the cell holds one zero of
  /// multiplicity m, as far as can be told.
  bool find_zero(const Cell& cell, slong m, const RealBall& top) {
    const auto sign_at = [&](const Float& x, int known) {
      return m == 1 ? known : sign_of(term(f_.series(exact_ball(x), {m, cell.precision}), m - 1));
    };
    if (sign_at(cell.span.low, cell.low_sign) * sign_at(cell.span.high, cell.high_sign) >= 0) return false;
    Bracket bracket(f_, m - 1, cell.span, top, cell.precision);
    Isolated zero{{}, cell.span, m, m == 1, sign_of(top) > 0};
    slong goal = m == 1 ? bits_ : std::max(coincidence_bits, m * bits_);
    for (long step = 0; step < most_steps; ++step) {
      context_.poll();
      bracket.contract(goal);
      zero.span = bracket.span();
      const bool is_late = bracket.is_exact() || bracket.known_bits() >= goal;
      if (m > 1 && !enclose_all(zero, top, bracket.precision() + (bracket.is_exact() ? goal : 0)))
        return false;
      if ((zero.proved || is_late) && is_narrow_(zero)) {
        out_.zeros.push_back(std::move(zero));
        return true;
      }
      if (is_late && (goal *= 2) > m * (bits_ + 4 * patience_bits)) break;
    }
    refuse(cell.span.low);
  }

  /// Widens the span, which holds the zero of f^(m - 1), to hold every zero of f in the cell. False if a
  /// lower derivative is not zero there.
  bool enclose_all(Isolated& zero, const RealBall& top, slong precision) const {
    // With |c_k| <= e_k for k < m and |c_m| >= t, zeros are within 2 max (e_k / t)^(1 / (m - k)) (Fujiwara).
    const RealBallPoly there = f_.series(zero.span.ball(), {zero.multiplicity, precision});
    Magnitude least_top;
    Magnitude reach;
    Magnitude size;
    arb_get_mag_lower(least_top, top);
    for (slong k = 0; k < zero.multiplicity; ++k) {
      if (sign_of(term(there, k)) != 0) return false;
      arb_get_mag(size, term(there, k));
      mag_div(size, size, least_top);
      mag_root(size, size, static_cast<ulong>(zero.multiplicity - k));
      mag_max(reach, reach, size);
    }
    zero.proved = mag_is_zero(reach) != 0;
    RealBall all = zero.span.ball();
    mag_mul_2exp_si(reach, reach, 1);
    arb_add_error_mag(all, reach);
    zero.span = zero.cell.within(all, precision + arf_bits(arb_midref(all)));
    return true;
  }

  const Formula& f_;
  slong bits_;
  const std::function<bool(const Isolated&)>& is_narrow_;
  Context& context_;
  std::vector<Cell> stack_;  // the leftmost on top
  Isolation out_;
};

}  // namespace

Isolation isolate(const Formula& f, const RealBall& low, const RealBall& high, slong bits,
                  const std::function<bool(const Isolated&)>& is_narrow, Context& context) {
  return Isolator(f, bits, is_narrow, context).run(low, high);
}

}  // namespace tridroot::detail
