// Models from sums in double. With z = c (1 + d x), b_j = a_j c^j, and h a power among the largest terms,
//   f(z) (1 + d x)^-h = sum_m x^m d^m sum_j b_j C(j - h, m).
// If |j - h| <= H, then |C(j - h, m)| <= C(H + m - 1, m), and those times |d|^m add up to (1 - |d|)^-H. Each
// error is a share of the *majorant*, which is the sum of |b_j| (1 - |d|)^-H with an H for each band of
// terms.
#include <array>
#include <bit>

#include "evaluate/binomial_sums.hpp"
#include "evaluate/model.hpp"

namespace tridroot::detail {
namespace {

/// The terms outside the window, and those past the degree of the model, are this many bits below the
/// majorant.
constexpr slong model_bits = 44;
/// A frame has a model if |d|, and |d| times the extent of the window, are at most these. Larger frames would
/// be fewer, but lose more bits.
constexpr double most_relative_radius = 0.25;
constexpr double most_spread = 8;
/// log2 of a modulus is moved by this to the safe side, which covers its rounding within the range of Terms.
constexpr double log_slack = 0x1p-28;
/// The unit of the whole numbers is this many bits below the majorant.
constexpr std::int64_t whole_bits = 56;

/// |d|, rounded up.
double relative_radius_of(const Frame& frame) {
  constexpr double slack = 1 + 0x1p-40;
  const Wide centre = to_wide(frame.centre);
  return centre.is_zero() ? HUGE_VAL
                          : slack * (Wide(1, frame.exponent) / centre).modulus().in_units(0).real();
}

/// The powers of c, each a product of the squares that its binary digits select, and so within 120u.
class Powers {
 public:
  Powers(const Point& c, slong highest, std::size_t count)
      : fine_(std::bit_ceil(std::min<std::size_t>(count, 256))) {
    constexpr slong square_bits = 128;  // A square loses under two bits, so the last is still within u / 8.
    Ball square = c;
    for (slong power = 1; power <= std::max<slong>(highest, std::ssize(fine_)); power *= 2) {
      squares_.push_back(to_wide(square));
      acb_sqr(square, square, square_bits);
    }
    fine_[0] = Wide(1);
    for (std::size_t j = 1; j < fine_.size(); ++j) fine_[j] = fine_[j & (j - 1)] * lowest_square(j);
  }

  /// The term at c, divided by 2^unit. It is quickest if the powers rise.
  [[nodiscard]] Complex term(const NonZeroTerm& t, std::int64_t unit) {
    const std::size_t low = static_cast<std::size_t>(t.power) & (fine_.size() - 1);
    if (const std::size_t high = static_cast<std::size_t>(t.power) - low; high != coarse_power_) {
      coarse_power_ = high;
      coarse_ = Wide(1);
      for (std::size_t rest = high; rest != 0; rest &= rest - 1) coarse_ = coarse_ * lowest_square(rest);
    }
    return scale(times(times(t.mantissa.high, fine_[low].mantissa()), coarse_.mantissa()),
                 t.exponent + fine_[low].exponent() + coarse_.exponent() - unit);
  }

 private:
  [[nodiscard]] const Wide& lowest_square(std::size_t j) const {
    return squares_[static_cast<std::size_t>(std::countr_zero(j))];
  }

  std::vector<Wide> squares_;
  std::vector<Wide> fine_;
  std::size_t coarse_power_ = 0;
  Wide coarse_{1};
};

class Majorant {
 public:
  /// It is in units of 2^top, and s = log2 |c|.
  Majorant(Window window, double s, double top, slong h, double d) : d_(d) {
    const auto farthest = static_cast<double>(std::max(h - window.front().power, window.back().power - h));
    const double width = std::ceil((farthest + 1) / static_cast<double>(bands_.size()));
    for (std::size_t b = 0; b < bands_.size(); ++b) bands_[b].reach = width * static_cast<double>(b + 1);
    for (Window rest = window; !rest.empty();) {
      const auto band_of = [&](const NonZeroTerm& t) {
        return static_cast<double>(std::abs(t.power - h)) / width;
      };
      // A short run of terms is counted as if each were as high and as far as any.
      const Window run = rest.first(std::min(rest.size(), 1 + window.size() / 256));
      double highest = -HUGE_VAL;
      for (const NonZeroTerm& t : run) highest = std::max(highest, t.height(s));
      constexpr double most_mantissa = 1.5;  // sqrt(2), and the rounding of a height
      bands_[static_cast<std::size_t>(std::max(band_of(run.front()), band_of(run.back())))].size +=
          most_mantissa * static_cast<double>(run.size()) * std::exp2(highest - top);
      rest = rest.subspan(run.size());
    }
    for (const auto& [size, reach] : bands_) sum_ += size * std::exp(-reach * std::log1p(-d));
  }

  [[nodiscard]] double sum() const { return sum_; }

  /// The number of powers of x after which the rest of the majorant is below 2^-model_bits of it.
  [[nodiscard]] std::size_t length() const {
    auto terms = bands_;
    for (std::size_t m = 0;; ++m) {  // The ratios fall towards |d| <= 1/4, so this ends, by m = 60.
      const auto ratio = [&](double reach) {
        return d_ * (reach + static_cast<double>(m)) / static_cast<double>(m + 1);
      };
      double term = 0;
      for (auto& [size, reach] : terms) term += std::exchange(size, size * ratio(reach));
      if (ratio(terms.back().reach) < 0.5 && 2 * term < scale(sum_, -model_bits)) return m;
    }
  }

 private:
  struct Band {
    double size = 0;   ///< at least the sum of its |b_j|
    double reach = 0;  ///< its H
  };

  double d_;
  std::array<Band, 16> bands_{};
  double sum_ = 0;
};

}  // namespace

Survey survey(const Terms& terms, const Frame& frame) {
  // Two bits below the top is below the largest term itself.
  constexpr slong dominant_bits = 2;
  const double d = relative_radius_of(frame);
  if (d >= 1) {  // The frame holds 0, and reaches no further than twice its radius.
    const auto outer = static_cast<double>(frame.exponent + 1) + log_slack;
    return {terms.window(outer, outer, dominant_bits).back().power == 0};
  }
  const double s = to_wide(frame.centre).log2_modulus();
  const double low = s + std::log2(1 - d) - log_slack;
  const double high = s + std::log2(1 + d) + log_slack;
  if (terms.window(low, high, dominant_bits).size() == 1) return {true};
  if (d > most_relative_radius) return {};
  const Window window = terms.window(low, high, model_bits);
  if (d * static_cast<double>(extent(window)) > most_spread) return {};
  return {false, window};
}

Model rounded_model(const Terms& terms, Window window, const Frame& frame) {
  const Wide centre = to_wide(frame.centre);
  const double d = relative_radius_of(frame);
  const double s = centre.log2_modulus();
  const slong middle = terms.central_power(s);
  const std::int64_t unit = std::llround(terms.top(s));
  const Majorant majorant(window, s, static_cast<double>(unit), middle, d);

  // The sums of b_j (j - h) (j - h - 1) ... (j - h - m + 1) step^m, for a power of two near |d|.
  const double step = scale(1.0, binary_exponent(d));
  std::vector<Complex> sums(majorant.length());
  Powers powers(frame.centre, window.back().power, window.size());
  double blocks = 0;
  for (Window rest = window; !rest.empty(); ++blocks) {
    const std::size_t count = std::min(BinomialBlock::capacity, rest.size());
    BinomialBlock block;
    for (const NonZeroTerm& t : rest.first(count))
      block.add(powers.term(t, unit), static_cast<double>(t.power - middle));
    add_binomial_sums(block, step, sums);
    rest = rest.subspan(count);
  }

  Model out;
  const std::int64_t shift = whole_bits - binary_exponent(majorant.sum());
  const Complex ratio = (Wide(frame.direction / step, frame.exponent) / centre).in_units(0);  // d / step
  Complex factor = 1;
  Integer whole;
  for (slong m = 0; m < std::ssize(sums); ++m) {
    const Complex c = scale(times(sums[static_cast<std::size_t>(m)], factor), shift);
    for (const auto& [part, value] : {std::pair(&out.q.re, c.real()), std::pair(&out.q.im, c.imag())}) {
      fmpz_set_d(whole, value);
      fmpz_poly_set_coeff_fmpz(*part, m, whole);
    }
    factor = times(factor, ratio) / static_cast<double>(m + 1);
  }
  // Shares of the majorant: the roundings; and 4 parts for the terms left out, 1 for the tail, and 1 to spare
  // for the cut to whole numbers, underflow, and the rounding of this bound.
  const double share = 2 * (1024 + blocks) * unit_roundoff + scale(6.0, -model_bits);
  out.error = upper_modulus(Wide(share * majorant.sum(), shift));
  return out;
}

}  // namespace tridroot::detail
