// Values of f in a thin ring about 0, at a cost for each point that does not grow with the degree.
//
// Only a window of N terms matters in the ring. For a few points, or few terms, those are summed. Otherwise
// one Fourier transform of order K >= 2N fills a table, and a value is a sum of 67 entries with Gaussian
// weights, after Dutt and Rokhlin, "Fast Fourier transforms for nonequispaced data". docs/guarantee.md
// derives the bounds.
#pragma once

#include <array>
#include <cmath>
#include <span>

#include "evaluate/fourier.hpp"
#include "evaluate/ring_kernels.hpp"

namespace tridroot::detail {

/// What is known of f near a point z. There is a function g(t), which is f(z' e^t) times an analytic function
/// without zeros, for some z' within `blur` |z| of z. If the arithmetic is double-double and |t| <= `reach`,
///   |g(t) - value - slope t| <= error + slope_error |t| + curvature |t|^2.
/// In double, `error` is only an estimate of the noise in the value.
struct Jet {
  static constexpr double blur = 0x1p-96;
  static constexpr double reach = 0x1p-32;

  Complex value;
  Complex slope;
  Complex drift;  ///< z f'(z) / f(z) is about drift + slope / value. This is not proved.
  double error = HUGE_VAL;
  double slope_error = HUGE_VAL;
  double curvature = HUGE_VAL;
};

/// The constants that all tables of one order K share.
struct Gridding {
  Gridding(std::size_t order, Words words);

  Fourier fourier;
  std::vector<DoubleDouble> binomials;  ///< the series of (1 + u)^kappa
  std::vector<DoubleDouble> weights;    ///< exp(-k^2 / b), for k from -m to m
};

/// The value is the least K / N. Fine tables cost four times as much, and are about 14 bits more accurate.
enum class Grain : std::size_t { coarse = 2, fine = 4 };

/// The points whose s = log2 |z| is within `width` / 2 of `centre`, and the terms that matter there.
struct RingPlan {
  /// Rings cover this range of |s|. An exponent that is a power times the centre of a ring is then exact.
  static constexpr double most_log2_modulus = 128;

  /// The ring that holds s. The rings of one polynomial, for the same `bits` and grain, do not overlap.
  RingPlan(const Terms& terms, double s, slong bits, Grain grain);

  /// Whether a table is quicker than summing the terms at that many points.
  [[nodiscard]] bool repays_table(double points) const;

  double centre = 0;
  double width = 0;
  slong bits = 0;  ///< the terms outside the window are this many bits below the top
  Window window;
  std::size_t order = 0;  ///< K
};

class Ring {
 public:
  /// With a `gridding` of the plan's order it makes a table. That and the terms must outlive this.
  Ring(const Terms& terms, const RingPlan& plan, Words words, const Gridding* gridding, Context& context);

  [[nodiscard]] bool has_table() const { return gridding_ != nullptr; }
  /// A rough cost of one call to `jets_at`, for Context::parallel_for.
  [[nodiscard]] double nanoseconds() const;

  /// The jets at up to `most_lanes` points. That at a point outside the ring has an infinite error.
  [[nodiscard]] std::array<Jet, most_lanes> jets_at(std::span<const DoubleDouble> points) const;

 private:
  void scale_terms(Words words, Context& context);
  /// Each of these turns the sums in one lane, at a point with log2 |z| = s, into a jet.
  [[nodiscard]] Jet from_terms(const PowerSums& sums, std::size_t lane, double s) const;
  [[nodiscard]] Jet from_table(const PowerSums& sums, std::size_t lane, double s, double offset) const;
  /// A bound on the terms outside the window, divided by 2^unit and by (|z| / radius)^power.
  [[nodiscard]] double left_out(double s, slong power) const;

  const Terms& terms_;
  RingPlan plan_;
  const Gridding* gridding_;
  DoubleDouble shrink_;   // 1 / radius, where the radius is 2^centre
  double unit_;           // a whole number next to the top height at the centre
  LaneArray numbers_;     // the table, or else b_j = c_j radius^j / 2^unit
  double plain_sum_ = 0;  // at least the sum of the |b_j|
  double input_sum_ = 0;  // the same for the input of the transform
};

}  // namespace tridroot::detail
