#include "zeros/isolate.hpp"

#include <algorithm>
#include <array>

#include "arith/number_text.hpp"
#include "tridroot/errors.hpp"

namespace tridroot::detail {
namespace {

constexpr slong least_precision = 64;
/// A value that still may be zero, or is still not finite, with this many extra bits is taken to be zero or
/// undefined. Cells are not split to more than this many bits past the digits either.
constexpr slong patience_bits = 2048;
/// The number of Taylor terms on a cell. More than the usual are taken only near a zero of high multiplicity.
constexpr slong usual_length = 8;
constexpr slong most_length = 128;
/// A cell is taken to hold one zero of multiplicity m if the lower derivatives may all still vanish once the
/// zero of f^(m - 1) is known to at least this many bits.
constexpr slong coincidence_bits = 1024;
/// A cell on which f is not analytic, as at a pole, is narrowed to this many bits past the digits asked for.
constexpr slong pole_bits = 8;
/// If f is bounded there and may vanish, the cell is narrowed further, to separate any zeros beside the kink.
constexpr slong kink_bits = 256;
/// Each run of `cells_in_window` cells must cover about 2^-window_share_bits of the interval. That caps the
/// cells at about ten million, and gives up early where the search makes no progress.
constexpr long cells_in_window = 20'000;
constexpr slong window_share_bits = 9;
/// The cap on interval Newton steps for one zero. It is generous, since each pair of steps at least halves
/// the bracket or doubles its precision.
constexpr long most_steps = 10'000;
/// The candidate split points, as shares of a cell's width. They avoid round numbers, where zeros often lie.
constexpr std::array split_shares{0.4976, 0.4313, 0.5879};

/// A part of the interval that is still to be examined, with the signs of f at its ends (0 if unknown).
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
  Isolator(const Formula& f, slong bits, const std::function<bool(const IsolatedZero&)>& is_narrow,
           Context& context)
      : f_(f), bits_(bits), is_narrow_(is_narrow), context_(context) {}

  ZeroIsolation run(const RealBall& low, const RealBall& high) && {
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

  /// Evaluates f(x). `precision` is doubled until the value has about 15 correct bits, or `patience_bits` is
  /// used up.
  RealBall value_at(const RealBall& x, slong& precision) const {
    for (const slong most = precision + patience_bits;; precision *= 2) {
      context_.poll();
      RealBall value = term(f_.series(x, {1, precision}), 0);
      if (arb_rel_accuracy_bits(value) > MAG_BITS / 2 || 2 * precision > most) return value;
    }
  }

  /// Returns the sign of f at an end. If that is not certain, `end` moves outwards to a point where it is, so
  /// that a zero at the end falls inside the search. The moves tried are step 2^-16, step 2^-32 and so on,
  /// and f must be analytic across the move. Returns 0 if none succeeds.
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

  /// Returns a point inside the cell at which the sign of f is certain, and that sign. Throws InputError if
  /// no candidate has one.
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

  /// The number of Taylor terms to take on a cell about x. Near a zero of multiplicity m,
  ///   m ~ f'^2 / (f'^2 - f f'') = 1 / (1 - 2 ratio),  where ratio = s_0 s_2 / s_1^2 in the Taylor terms s_k.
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

  /// Discards the cell if it holds no zero, records what it holds if that is known, and otherwise splits it.
  void examine(Cell cell) {
    const auto [x, sign] = split_point(cell);
    const slong length = length_at(x, cell.precision);
    const RealBallPoly over = f_.series_about(x, cell.span.reach(x), {length, cell.precision});
    if (!is_finite(over)) {
      if (set_aside(cell)) return;
    } else {
      // Find the least m for which f^(m) cannot vanish on the cell. The cell has no zero if m = 0, or if f is
      // monotone and has the same sign at both ends.
      slong m = 0;
      while (m < length && sign_of(term(over, m)) == 0) ++m;
      if (m == 0 || (m == 1 && cell.low_sign * cell.high_sign > 0)) return;
      if (m < length && find_zero(cell, m, term(over, m))) return;
      if (cell.span.is_below(bits_ + patience_bits)) refuse(x);
    }
    stack_.push_back({{x, cell.span.high}, sign, cell.high_sign, cell.precision});
    stack_.push_back({{cell.span.low, x}, cell.low_sign, sign, cell.precision});
  }

  /// Records a cell on which f may not be analytic, and joins it to the last such cell if they touch. Returns
  /// false if the cell is still too wide, and must be split.
  bool set_aside(const Cell& cell) {
    if (!cell.span.is_below(bits_ + pole_bits)) return false;
    const RealBall values = f_.values(cell.span.ball(), cell.precision);
    const NonAnalyticSpan::Values kind = arb_is_finite(values) == 0 ? NonAnalyticSpan::Values::unbounded
                                         : sign_of(values) == 0     ? NonAnalyticSpan::Values::maybe_zero
                                                                    : NonAnalyticSpan::Values::not_zero;
    if (kind == NonAnalyticSpan::Values::maybe_zero && !cell.span.is_below(bits_ + kink_bits)) return false;
    if (out_.non_analytic.empty() || arf_equal(out_.non_analytic.back().span.high, cell.span.low) == 0) {
      out_.non_analytic.push_back({cell.span, kind});
    }
    out_.non_analytic.back().span.high = cell.span.high;
    out_.non_analytic.back().values = std::max(out_.non_analytic.back().values, kind);
    return true;
  }

  /// Records the cell's zero if, as far as can be told, it holds one of multiplicity m, and otherwise returns
  /// false. Such a zero is the simple zero of f^(m - 1). `term_m` encloses f^(m) / m! on the cell, and
  /// excludes 0.
  bool find_zero(const Cell& cell, slong m, const RealBall& term_m) {
    const auto sign_at = [&](const Float& x, int known) {
      return m == 1 ? known : sign_of(term(f_.series(exact_ball(x), {m, cell.precision}), m - 1));
    };
    if (sign_at(cell.span.low, cell.low_sign) * sign_at(cell.span.high, cell.high_sign) >= 0) return false;
    Bracket bracket(f_, m - 1, cell.span, term_m, cell.precision);
    IsolatedZero zero{{}, cell.span, m, m == 1, sign_of(term_m) > 0};
    // An error e in f moves an m-fold zero by about e^(1 / m), so such a zero needs m times the bits.
    slong goal = m == 1 ? bits_ : std::max(coincidence_bits, m * bits_);
    for (long step = 0; step < most_steps; ++step) {
      context_.poll();
      bracket.contract(goal);
      zero.span = bracket.span();
      const bool goal_reached = bracket.is_exact() || bracket.known_bits() >= goal;
      if (m > 1 && !enclose_all(zero, term_m, bracket.precision() + (bracket.is_exact() ? goal : 0)))
        return false;
      if ((zero.proved || goal_reached) && is_narrow_(zero)) {
        out_.zeros.push_back(std::move(zero));
        return true;
      }
      if (goal_reached && (goal *= 2) > m * (bits_ + 4 * patience_bits)) break;
    }
    refuse(cell.span.low);
  }

  /// Widens `zero.span`, which holds the zero of f^(m - 1), to hold every zero of f in the cell. Returns
  /// false if a lower derivative is proved not to vanish on the span, so that there is no m-fold zero.
  bool enclose_all(IsolatedZero& zero, const RealBall& term_m, slong precision) const {
    // By Taylor's theorem and Fujiwara's root bound, each zero is within 2 reach of the span, where
    //   reach = max over k < m of (|there[k]| / |term_m|)^(1 / (m - k)).
    const RealBallPoly there = f_.series(zero.span.ball(), {zero.multiplicity, precision});
    Magnitude least_term_m;
    Magnitude reach;
    Magnitude size;
    arb_get_mag_lower(least_term_m, term_m);
    for (slong k = 0; k < zero.multiplicity; ++k) {
      if (sign_of(term(there, k)) != 0) return false;
      arb_get_mag(size, term(there, k));
      mag_div(size, size, least_term_m);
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
  const std::function<bool(const IsolatedZero&)>& is_narrow_;
  Context& context_;
  std::vector<Cell> stack_;  // the leftmost on top
  ZeroIsolation out_;
};

}  // namespace

ZeroIsolation isolate(const Formula& f, const RealBall& low, const RealBall& high, slong bits,
                      const std::function<bool(const IsolatedZero&)>& is_narrow, Context& context) {
  return Isolator(f, bits, is_narrow, context).run(low, high);
}

}  // namespace tridroot::detail
