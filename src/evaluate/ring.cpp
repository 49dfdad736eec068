#include "evaluate/ring.hpp"

#include <bit>
#include <numbers>

#include "arith/limits.hpp"

namespace tridroot::detail {
namespace {

// The bounds in docs/guarantee.md are for these values of the next seven constants.

/// The transform of the Gaussian exp(-x^2 / b) is a multiple of 2^(-sharpness nu^2). A larger value lowers
/// the aliasing, but needs more weights, and magnifies the rounding.
constexpr double sharpness = 240;
constexpr double gauss_b = sharpness * std::numbers::ln2 / (std::numbers::pi * std::numbers::pi);
/// The width of a ring, in log2 |z|, is at most this over K.
constexpr double width_times_order = 64;
/// A ring serves points that are this share of its half-width from its centre, so that a Newton step seldom
/// leaves it. Its window covers a little more, for the rounding of s and for the reach of a jet.
constexpr double served_share = 1 + 0x1p-7;
constexpr double covered_share = 1 + 0x1p-6;
/// With a smaller K, the binomial series would converge too slowly.
constexpr std::size_t least_order = 1024;
/// With a larger one, the exponents of the d_j would not be exact.
constexpr std::size_t most_order = 1 << 23;
static_assert(2 * (2 * max_degree + 1) <= most_order, "a series has two powers for each root");

/// The borders of the rings are this plus multiples of their widths. So |z| = 1, where roots gather most
/// often, is well inside a ring, where the error is least.
constexpr double border_offset = 0x55555p-20;
/// The error of one operation in double-double.
constexpr double pair_roundoff = 0x1p-100;
/// A bound that takes a few dozen operations in double, or one sum over the window, is raised by this factor.
constexpr double ring_slack = 1 + 0x1p-10;

/// The lengths of the three series, each of which is cut where its arithmetic can see no more.
struct Lengths {
  std::size_t exponential;
  std::size_t binomial;
  std::size_t weights;
};
constexpr Lengths lengths(Words words) {
  return words == Words::two ? Lengths{24, 28, most_weights} : Lengths{14, 16, 51};
}

/// The series whose constant term is 1, and whose term m + 1 is term m times numerator(m) / (m + 1).
template <class Numerator>
std::vector<DoubleDouble> ratio_series(std::size_t length, const Numerator& numerator) {
  std::vector<DoubleDouble> series(length);
  Ball term;
  acb_one(term);
  for (std::size_t m = 0; m < length; ++m) {
    series[length - 1 - m] = round_constant(term);
    acb_mul(term, term, numerator(m), constant_bits);
    acb_div_ui(term, term, m + 1, constant_bits);
  }
  return series;
}

Ball log_of_two() {
  Ball x;
  arb_const_log2(acb_realref(x), constant_bits);
  return x;
}

/// The series of 2^x.
std::span<const DoubleDouble> exponential_series(Words words) {
  static const std::vector<DoubleDouble> series =
      ratio_series(lengths(Words::two).exponential, [](std::size_t) { return log_of_two(); });
  return std::span(series).last(lengths(words).exponential);
}

DoubleDouble power_of_two(double exponent) {
  Ball x;
  acb_set_d(x, exponent);
  acb_mul(x, x, log_of_two(), constant_bits);
  acb_exp(x, x, constant_bits);
  return round_constant(x);
}

/// The number of steps of Horner's rule, roughly: a gap takes one for every other binary digit.
double horner_steps(Window window) {
  const auto count = static_cast<double>(window.size());
  return count * (1 + std::log2(static_cast<double>(extent(window)) / count) / 2);
}

}  // namespace

Gridding::Gridding(std::size_t order, Words words) : fourier(order, words) {
  Ball pi;
  Ball rate;  // 1 / b = pi^2 / (sharpness log 2)
  acb_const_pi(pi, constant_bits);
  acb_sqr(rate, pi, constant_bits);
  acb_div(rate, rate, log_of_two(), constant_bits);
  acb_div_ui(rate, rate, static_cast<ulong>(sharpness), constant_bits);
  Ball kappa;  // K / (i pi b)
  acb_mul_ui(kappa, rate, order, constant_bits);
  acb_div(kappa, kappa, pi, constant_bits);
  acb_div_onei(kappa, kappa);
  Ball x;
  binomials = ratio_series(lengths(words).binomial, [&](std::size_t m) {
    acb_sub_ui(x, kappa, m, constant_bits);
    return x;
  });
  const auto reach = static_cast<slong>(lengths(words).weights / 2);
  for (slong k = -reach; k <= reach; ++k) {
    acb_mul_si(x, rate, -k * k, constant_bits);
    acb_exp(x, x, constant_bits);
    weights.push_back(round_constant(x));
  }
}

RingPlan::RingPlan(const Terms& terms, double s, slong negligible_bits, Grain grain)
    : width(2 * width_times_order / least_order), bits(negligible_bits) {
  do {  // It ends by the largest K.
    width /= 2;
    centre = border_offset + (std::floor((s - border_offset) / width) + 0.5) * width;
    window = terms.window(centre - covered_share * width / 2, centre + covered_share * width / 2, bits);
    order =
        std::clamp(std::bit_ceil(static_cast<std::size_t>(grain) * static_cast<std::size_t>(extent(window))),
                   least_order, most_order);
  } while (width * static_cast<double>(order) > width_times_order);
}

bool RingPlan::repays_table(double points) const {
  // Measured in steps of Horner's rule at one point.
  constexpr double steps_for_an_entry = 20;
  constexpr double steps_for_a_lookup = 120;
  return points * (horner_steps(window) - steps_for_a_lookup) >
         steps_for_an_entry * static_cast<double>(order);
}

Ring::Ring(const Terms& terms, const RingPlan& plan, Words words, const Gridding* gridding, Context& context)
    : terms_(terms),
      plan_(plan),
      gridding_(gridding),
      shrink_(power_of_two(-plan.centre)),
      unit_(std::round(terms.top(plan.centre))) {
  scale_terms(words, context);
  if (has_table()) numbers_ = gridding->fourier.transform(numbers_, context);
}

/// Sets numbers_ to the b_j. For a table, each is divided by the transform of the Gaussian at its frequency,
/// and the zero terms are included.
void Ring::scale_terms(Words words, Context& context) {
  constexpr std::size_t block = 4096;
  const Window window = plan_.window;
  numbers_ = LaneArray(has_table() ? static_cast<std::size_t>(extent(window)) : window.size(), words);
  const slong middle = middle_power(window);
  const double spread = has_table() ? sharpness / std::pow(static_cast<double>(plan_.order), 2) : 0;
  const auto place = [&](const NonZeroTerm& term) {
    return static_cast<std::size_t>(has_table() ? term.power - window[0].power : &term - window.data());
  };
  std::vector<std::pair<double, double>> sums((numbers_.size() + block - 1) / block);
  context.parallel_for(sums.size(), 10 * block, [&](std::size_t b) {
    const std::size_t first = b * block;
    const std::size_t count = std::min(block, numbers_.size() - first);
    std::vector<double> fractions((count + most_lanes - 1) / most_lanes * most_lanes);
    double plain = 0;
    auto term = std::ranges::partition_point(window, [&](const NonZeroTerm& t) { return place(t) < first; });
    for (; term != window.end() && place(*term) < first + count; ++term) {
      // The exponent is split into a whole number and a fraction of at most 1/2, and every step is exact.
      const auto nearest = [](double x) { return (x + 0x1.8p52) - 0x1.8p52; };
      const double height = term->height(plan_.centre) - unit_;
      const auto frequency = static_cast<double>(term->power - middle);
      const double rest = (height - nearest(height)) + spread * frequency * frequency;
      fractions[place(*term) - first] = rest - nearest(rest);
      const auto whole = static_cast<std::int64_t>(nearest(height) + nearest(rest));
      numbers_.set(place(*term), {scale(term->mantissa.high, whole), scale(term->mantissa.low, whole)});
      plain += scale(2.0, static_cast<std::int64_t>(nearest(height)));  // |mantissa| 2^fraction <= 2
    }
    multiply_by_series(exponential_series(words), fractions, first, numbers_);
    double input = 0;
    for (std::size_t k = first; k < first + count; ++k)
      input += std::abs(numbers_[k].high.real()) + std::abs(numbers_[k].high.imag());
    sums[b] = {plain, input};
  });
  for (const auto& [plain, input] : sums) {
    plain_sum_ += plain;
    input_sum_ += input;
  }
}

double Ring::nanoseconds() const {
  return (numbers_.words() == Words::two ? 25 : 4) * (has_table() ? 120 : 20 + horner_steps(plan_.window));
}

double Ring::left_out(double s, slong power) const {
  // The factor 2 covers the rounding of s and of the heights, and the growth within the reach.
  return 2 * std::exp2(terms_.top(s) - unit_ - static_cast<double>(power) * (s - plan_.centre) -
                       static_cast<double>(plan_.bits));
}

Jet Ring::from_terms(const PowerSums& sums, std::size_t lane, double s) const {
  const slong lowest = plan_.window[0].power;
  const auto n = static_cast<double>(extent(plan_.window));
  const double size = sums.size[lane] * ring_slack;
  Jet e{sums.value[lane], sums.slope[lane], static_cast<double>(lowest)};
  e.error = numbers_.words() == Words::one ? 4 * unit_roundoff * size
                                           : (2 * n + 8) * pair_roundoff * size + left_out(s, lowest) +
                                                 2 * unit_roundoff * max_norm(e.value);
  e.slope_error = 8 * (n + 1) * n * unit_roundoff * size;
  e.curvature = n * n * size;
  return e;
}

/// `offset` is the angle from the nearest point of the grid, in steps of the grid.
Jet Ring::from_table(const PowerSums& sums, std::size_t lane, double s, double offset) const {
  const auto order = static_cast<double>(plan_.order);
  const auto n = static_cast<double>(gridding_->weights.size());
  const double reach = (n - 1) / 2;
  const double rate = order / (std::numbers::pi * gauss_b);
  const Complex kappa(0, -rate);
  const Complex x(offset, -(s - plan_.centre) * std::numbers::ln2 * order / (2 * std::numbers::pi));
  const slong middle = middle_power(plan_.window);
  const double size = sums.size[lane] * ring_slack;
  Jet e{sums.value[lane], times(kappa, sums.slope[lane]),
        static_cast<double>(middle) - times(kappa, reach + x)};
  // This is at least |q|^reach times the sum of |q|^k exp(-k^2 / b) over all k.
  const double magnified = 8 * std::exp(2 * reach * offset / gauss_b);
  if (numbers_.words() == Words::one) {
    e.error = unit_roundoff * magnified * input_sum_ / 4;
    return e;
  }
  const auto powers = static_cast<double>(extent(plan_.window));
  const double log2_growth = std::abs(s - plan_.centre) * powers / 2;
  const double aliased = std::exp2(33.5 - sharpness * (1 - powers / order) + log2_growth) * plain_sum_;
  e.error = magnified * (72 * pair_roundoff * input_sum_ + aliased + left_out(s, middle)) +
            (n + 2) * pair_roundoff * size + 2 * unit_roundoff * max_norm(e.value);
  e.slope_error = 8 * (n + 1) * n * rate * unit_roundoff * size;
  e.curvature = n * n * rate * rate * size;
  return e;
}

std::array<Jet, most_lanes> Ring::jets_at(std::span<const DoubleDouble> points) const {
  LanePoints lanes;
  lanes.fill({1 / shrink_.high.real(), 0});
  std::array<double, most_lanes> s{};
  std::array<double, most_lanes> offsets{};
  std::array<std::size_t, most_lanes> nearest{};
  std::array<bool, most_lanes> served{};
  for (std::size_t lane = 0; lane < points.size(); ++lane) {
    const Complex z = points[lane].high;
    s[lane] = std::log2(z.real() * z.real() + z.imag() * z.imag()) / 2;
    served[lane] = std::abs(s[lane] - plan_.centre) <= served_share * plan_.width / 2;
    if (!served[lane]) continue;
    lanes[lane] = points[lane];
    if (!has_table()) continue;
    const double steps = std::arg(z) / (2 * std::numbers::pi) * static_cast<double>(plan_.order);
    const long step = std::lround(steps);
    nearest[lane] = static_cast<std::size_t>(step);
    offsets[lane] = steps - static_cast<double>(step);
  }
  const PowerSums sums =
      has_table()
          ? sum_table({numbers_, gridding_->fourier.roots(), gridding_->binomials, gridding_->weights},
                      shrink_, lanes, nearest)
          : sum_terms(plan_.window, numbers_, shrink_, lanes);
  std::array<Jet, most_lanes> out;
  for (std::size_t lane = 0; lane < points.size(); ++lane) {
    if (served[lane])
      out[lane] =
          has_table() ? from_table(sums, lane, s[lane], offsets[lane]) : from_terms(sums, lane, s[lane]);
  }
  return out;
}

}  // namespace tridroot::detail
