#include "start/newton_polygon.hpp"

#include <algorithm>
#include <limits>
#include <numbers>

namespace tridroot::detail {

std::vector<Edge> newton_polygon(std::span<const Wide> coefficients) {
  std::vector<Edge> hull;
  hull.reserve(coefficients.size());
  std::size_t previous = 0;
  double previous_height = coefficients[0].log2_modulus();
  const auto width = [](const Edge& edge) { return static_cast<double>(edge.last - edge.first); };
  for (std::size_t k = 1; k < coefficients.size(); ++k) {
    if (coefficients[k].is_zero()) continue;
    const double height = coefficients[k].log2_modulus();
    Edge edge{previous, k, (previous_height - height) / static_cast<double>(k - previous)};
    // Edges whose radii agree this closely are merged. Otherwise points on their two circles could coincide.
    constexpr double same_radius = 1e-6;
    while (!hull.empty() && hull.back().log2_radius >= edge.log2_radius - same_radius) {
      const double drop = hull.back().log2_radius * width(hull.back()) + edge.log2_radius * width(edge);
      edge.first = hull.back().first;
      edge.log2_radius = drop / width(edge);
      hull.pop_back();
    }
    hull.push_back(edge);
    previous = k;
    previous_height = height;
  }
  return hull;
}

std::vector<Wide> circle_starts(std::span<const Edge> polygon) {
  // Each circle is turned by a further golden angle, so that narrow edges spread out too and no
  // symmetry of the polynomial is shared by the starts.
  constexpr double turn = 2 * std::numbers::pi;
  double phase = 0.11;
  std::vector<Wide> starts;
  starts.reserve(polygon.back().last - polygon.front().first);
  for (const Edge& edge : polygon) {
    const auto count = static_cast<double>(edge.last - edge.first);
    for (std::size_t k = 0; k < edge.last - edge.first; ++k) {
      starts.push_back(Wide::polar(edge.log2_radius, turn * (phase + static_cast<double>(k)) / count));
    }
    phase += std::numbers::phi - 1;
  }
  return starts;
}

void mend_moduli(std::vector<Point>& points, std::span<const Edge> polygon) {
  std::stable_sort(points.begin(), points.end(),
                   [](const Point& a, const Point& b) { return top_exponent(a) < top_exponent(b); });
  // A root is within a factor 2n of its circle (Ostrowski). Three more bits allow for comparing mere
  // exponents.
  const double allowed = std::log2(2 * static_cast<double>(points.size())) + 3;
  const std::vector<Wide> starts = circle_starts(polygon);
  for (std::size_t k = 0; k < points.size(); ++k) {
    if (static_cast<double>(std::abs(top_exponent(points[k]) - starts[k].exponent())) > allowed) {
      points[k] = to_double_point(starts[k]);
    }
  }
}

}  // namespace tridroot::detail
