#include "small/bundle.hpp"

#include <limits>

#include "small/kernels.hpp"
#include "start/newton_polygon.hpp"

namespace tridroot::detail {
namespace {

constexpr double not_a_number = std::numeric_limits<double>::quiet_NaN();
/// The variable is scaled by at most 2^+-most_unit_bits, so that the scale is a normal double.
constexpr std::int64_t most_unit_bits = 1000;
/// This is added to a radius, since it and its centre may underflow as they are scaled back.
constexpr double least_radius = 0x1p-1000;

/// The bits of a positive double, read as an integer, are linear in log2 x to within 0.09.
constexpr auto bits_of_one = std::bit_cast<std::int64_t>(1.0);
double rough_log2(double x) {
  return static_cast<double>(std::bit_cast<std::int64_t>(x) - bits_of_one) * 0x1p-52;
}
double rough_exp2(double x) {
  constexpr double widest = 1000;  // keeps the result a normal double
  return std::bit_cast<double>(static_cast<std::int64_t>(std::clamp(x, -widest, widest) * 0x1p52) +
                               bits_of_one);
}

/// Unit vectors, each a golden angle from the last. Any run of them is spread almost evenly round the circle,
/// so they serve an edge of any width, and they share no symmetry with a polynomial.
constexpr std::array<Complex, most_small_roots> start_directions = [] {
  constexpr double cosine = -0.7373688780783197;
  constexpr double sine = 0.6754902942615238;
  std::array<Complex, most_small_roots> directions{Complex{0.6, 0.8}};
  for (std::size_t i = 1; i < directions.size(); ++i) {
    const Complex z = directions[i - 1];  // Clang cannot multiply a Complex at compile time.
    directions[i] = Complex(z.real() * cosine - z.imag() * sine, z.real() * sine + z.imag() * cosine);
  }
  return directions;
}();

}  // namespace

Bundle::Bundle(std::size_t degree, std::size_t lanes) {
  columns_.degree = degree;
  columns_.lanes = lanes;
}

/// Scales the variable by the power of two nearest the geometric mean of the moduli of the roots, and then
/// the polynomial, so that its largest part is in [1, 2). This is exact, but for underflow.
Bundle::Shape Bundle::normalise(std::size_t lane) {
  const std::size_t n = degree();
  const auto exponent = [&](std::size_t k) {
    return binary_exponent(max_norm(columns_.high[place(lane, k)]));
  };
  const double mean = static_cast<double>(exponent(0) - exponent(n)) / static_cast<double>(n);
  const auto unit_bits = static_cast<std::int64_t>(mean + std::copysign(0.5, mean));
  Shape shape{std::abs(unit_bits) <= most_unit_bits ? scale(1.0, unit_bits) : not_a_number, true, true};
  std::int64_t top = exponent(0);
  for (std::size_t k = 0; k <= n; ++k) {
    const Complex c = columns_.high[place(lane, k)];
    if (c == 0.0) continue;
    top = std::max(top, exponent(k) + unit_bits * static_cast<std::int64_t>(k));
    shape.real = shape.real && c.imag() == 0;
    shape.even = shape.even && shape.real && k % 2 == 0;
  }
  for (std::size_t k = 0; k <= n; ++k) {
    const std::size_t at = place(lane, k);
    const std::int64_t shift = unit_bits * static_cast<std::int64_t>(k) - top;
    set(lane, k, {scale(columns_.high[at], shift), scale(columns_.low[at], shift)});
    columns_.size[at] = std::abs(columns_.high.re[at]) + std::abs(columns_.high.im[at]);
  }
  return shape;
}

/// Puts the nodes on the circles of the Newton polygon.
void Bundle::choose_starts(std::size_t lane) {
  const std::size_t n = degree();
  Column heights;
  // A coefficient of 0 gets the height -1023. So the polygon has both its ends, even if one has underflowed.
  for (std::size_t k = 0; k <= n; ++k) heights[k] = rough_log2(columns_.size[place(lane, k)]);
  std::array<Edge, most_small_roots> room;
  for (const Edge& edge : newton_polygon(std::span(heights).first(n + 1), room)) {
    const double radius = rough_exp2(edge.log2_radius);
    for (std::size_t i = edge.first; i < edge.last; ++i)
      columns_.node.set(place(lane, i), radius * start_directions[i]);
  }
}

void Bundle::solve() {
  for (std::size_t lane = 0; lane < columns_.lanes; ++lane) {
    shapes_[lane] = normalise(lane);
    choose_starts(lane);
  }
  for (std::size_t spare = 0; spare < most_lanes; ++spare)
    columns_.node.set(place(spare, degree()), {not_a_number, not_a_number});
  rounds_ = search_and_prove(columns_);
}

bool Bundle::is_proved(std::size_t lane) const {
  double sum = 0;  // It is finite only if each term is, and scaling them back then overflows none.
  for (std::size_t i = 0; i < degree(); ++i) {
    const std::size_t at = place(lane, i);
    sum +=
        columns_.radius[at] + std::abs(columns_.centre_high.re[at]) + std::abs(columns_.centre_high.im[at]);
  }
  return std::isfinite(sum * shapes_[lane].unit);
}

SmallRoot Bundle::root(std::size_t lane, std::size_t i) const {
  const std::size_t at = place(lane, i);
  const auto& [unit, real, even] = shapes_[lane];
  const double gap = columns_.gap[at];
  SmallRoot root{{columns_.centre_high[at] * unit, columns_.centre_low[at] * unit},
                 columns_.radius[at] * unit + least_radius,
                 std::min(gap / 2 * unit, std::numeric_limits<double>::max())};
  // The reflection of a root in an axis of symmetry is a root. From a node this near the axis, the reflection
  // is too close to be another root. From any other node, the root cannot reach the axis.
  root.real = real && std::abs(columns_.node.im[at]) < gap / 4;
  root.imaginary = even && std::abs(columns_.node.re[at]) < gap / 4;
  for (Complex* word : {&root.centre.high, &root.centre.low})
    *word = {root.imaginary ? 0 : word->real(), root.real ? 0 : word->imag()};
  return root;
}

}  // namespace tridroot::detail
