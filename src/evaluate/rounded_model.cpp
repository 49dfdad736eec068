// Models from sums in double. With z = c (1 + d x), b_j = a_j c^j, and h the middle power of the window,
//   f(z) (1 + d x)^-h = sum_m x^m d^m sum_j b_j C(j - h, m).
// If |j - h| <= H, term m is at most S C(H + m - 1, m) |d|^m, where S is the sum of the |b_j|. Those bounds
// add up to the *majorant* S (1 - |d|)^-H, of which each error is a share.
#include <bit>

#include "evaluate/binomial_sums.hpp"
#include "evaluate/model.hpp"

namespace tridroot::detail {
namespace {

/// The terms outside the window, and those past the degree of the model, are this many bits below the
/// majorant.
constexpr slong model_bits = 44;
/// A frame has a model if |d| and H |d| are at most these. The majorant is then below 100 S. Larger frames
/// would be fewer, but lose more bits.
constexpr double most_relative_radius = 0.25;
constexpr double most_spread = 4;
/// log2 of a modulus is moved by this to the safe side, which covers its rounding within the range of Terms.
constexpr double log_slack = 0x1p-28;
/// The unit of the whole numbers is this many bits below S.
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

/// The number of terms after which the bounds C(H + m - 1, m) |d|^m add up to less than 2^-model_bits of them
/// all.
std::size_t model_length(double spread, double d, double growth) {
  std::size_t m = 0;
  for (double bound = 1;; ++m) {  // The ratio falls towards |d| <= 1/4, so this ends, at about m = 40.
    const double ratio = d * (spread + static_cast<double>(m)) / static_cast<double>(m + 1);
    if (ratio < 0.5 && 2 * bound < scale(growth, -model_bits)) return m;
    bound *= ratio;
  }
}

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
  if (d * static_cast<double>(extent(window)) > 2 * most_spread) return {};
  return {false, window};
}

Model rounded_model(Window window, const Frame& frame) {
  const Wide centre = to_wide(frame.centre);
  const double d = relative_radius_of(frame);
  const double spread = std::max(1.0, static_cast<double>(extent(window)) / 2);
  const double growth = std::exp(-spread * std::log1p(-d));
  const slong middle = middle_power(window);
  const double s = centre.log2_modulus();
  double top = -HUGE_VAL;
  for (const NonZeroTerm& t : window) top = std::max(top, t.height(s));
  const std::int64_t unit = std::llround(top);

  // The sums of b_j (j - h) (j - h - 1) ... (j - h - m + 1) step^m, for a power of two near |d|.
  const double step = scale(1.0, binary_exponent(d));
  std::vector<Complex> sums(model_length(spread, d, growth));
  Powers powers(frame.centre, window.back().power, window.size());
  double size = 0;
  double blocks = 0;
  for (Window rest = window; !rest.empty(); ++blocks) {
    const std::size_t count = std::min(BinomialBlock::capacity, rest.size());
    BinomialBlock block;
    for (const NonZeroTerm& t : rest.first(count)) {
      const Complex b = powers.term(t, unit);
      block.add(b, static_cast<double>(t.power - middle));
      size += std::abs(b.real()) + std::abs(b.imag());
    }
    add_binomial_sums(block, step, sums);
    rest = rest.subspan(count);
  }

  Model out;
  const std::int64_t shift = whole_bits - binary_exponent(size);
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
  out.error = upper_modulus(Wide(share * size * growth, shift));
  return out;
}

}  // namespace tridroot::detail
