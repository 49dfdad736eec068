#include <set>
#include <sstream>

#include "support/test.hpp"

using namespace tridroot;
using namespace tridroot::testing;

namespace {

constexpr std::size_t largest_plot = 2'000'000;

/// Roots at the points of a square grid, or at every other one. `origin` and the step are 10^exponent times
/// whole numbers.
Solution grid_of_roots(long width, long stride, const mpz_class& origin = 0, long exponent = 0) {
  Solution solution{poly("x"), 16};
  for (long k = 0; k < width * width; k += stride)
    solution.roots.push_back({{origin + k % width, exponent}, {origin + k / width, exponent}, {}, 1});
  return solution;
}

long occurrences(const std::string& text, const std::string& part) {
  long count = 0;
  for (std::size_t at = text.find(part); at != std::string::npos; at = text.find(part, at + 1)) ++count;
  return count;
}

/// The pixels that the path of dots covers, counted from the corner of the plot area.
std::set<std::pair<long, long>> dotted_pixels(const std::string& svg) {
  const std::string start = "d=\"M80.5 64.5";
  std::istringstream path(svg.substr(svg.find(start) + start.size()));
  std::set<std::pair<long, long>> pixels;
  long x = 0;
  long y = 0;
  char command = 0;
  for (long right = 0, down = 0, length = 0; path >> command && command == 'm';) {
    path >> right >> down >> command >> length;
    pixels.emplace(x += right, y += down);
    for (; length > 0; --length) pixels.emplace(++x, y);
  }
  return pixels;
}

}  // namespace

TEST_CASE("a plot of many roots has a dot on the pixel of each, at any scale") {
  // The 150 steps of the grid take five sixths of 560 pixels, and a twelfth is spare before them.
  std::set<std::pair<long, long>> expected;
  for (long k = 0; k < 151L * 151; ++k)
    expected.emplace((15 + k % 151) * 560 / 180, (15 + k / 151) * 560 / 180);
  const mpz_class far("1000000000000000000000000000000");
  for (const auto& [origin, exponent] : {std::pair(mpz_class(-7), 0), {3, 400}, {3, -400}, {far, -30}}) {
    const std::string svg = plot(grid_of_roots(151, 1, origin, exponent));
    CHECK_HAS(svg, "22801 simple roots");
    const std::set<std::pair<long, long>> drawn = dotted_pixels(svg);
    // A point on the edge of a pixel may go to either side.
    const auto is_drawn = [&](const std::pair<long, long>& p) {
      return drawn.contains(p) || drawn.contains({p.first - 1, p.second}) ||
             drawn.contains({p.first, p.second - 1}) || drawn.contains({p.first - 1, p.second - 1});
    };
    CHECK(drawn.size() == expected.size());
    CHECK(std::ranges::all_of(expected, is_drawn));
  }
}

TEST_CASE("roots that fill the plane make a short plot, with multiple roots on top") {
  Solution solution = grid_of_roots(467, 2);
  solution.roots[5000].multiplicity = 7;
  const std::string svg = plot(solution);
  CHECK(svg.size() < largest_plot);
  CHECK_HAS(svg, "109044 simple roots");
  CHECK_HAS(svg, "1 multiple root");
  CHECK_HAS(svg, "\u00D77<");
  CHECK(svg.find("class=\"multiple\"") > svg.find("stroke-linecap"));
}

TEST_CASE("a crowd of zeros is thinned, and hides no pole") {
  Answer answer{Problem::parse("x / (x - 1)"), grid_of_roots(300, 1), grid_of_roots(10, 1)};
  const std::string svg = plot(answer);
  CHECK(svg.size() < largest_plot);
  CHECK_HAS(svg, "90000 zeros");
  CHECK(occurrences(svg, "class=\"zero\"") > 3000);
  CHECK(occurrences(svg, "class=\"pole\"") == 100 + 1);  // with that of the legend
  std::swap(answer.zeros, answer.poles.value());
  const std::string swapped = plot(answer);
  CHECK(swapped.find("class=\"zero\"") > swapped.find("class=\"pole\""));
}
