// Draws roots in the complex plane, as SVG.
#include <algorithm>

#include "arith/environment.hpp"
#include "arith/rounding.hpp"
#include "report/marks.hpp"
#include "report/polynomial_writer.hpp"
#include "text/table.hpp"
#include "tridroot/report.hpp"

namespace tridroot {
namespace detail::svg {
namespace {

/// The pixels below the plot area. Half as many are to its right.
constexpr long margin = 48;
/// A graded value is left off the plot if it is this many times further from 0 than every true root.
constexpr long outlier = 8;
/// The number of characters that fit above the plot area.
constexpr std::size_t longest_title = 66;

/// The range of one part of all the points, which is 0 alone if there are none.
Interval range_of(std::span<const Layer> layers, Decimal Root::* part, bool with_zero) {
  const Decimal zero;
  const Decimal* low = with_zero ? &zero : nullptr;
  const Decimal* high = low;
  for (const Layer& layer : layers) {
    for (const Root& root : layer.roots) {
      if (low == nullptr || root.*part < *low) low = &(root.*part);
      if (high == nullptr || root.*part > *high) high = &(root.*part);
    }
  }
  return low == nullptr || high == nullptr ? Interval{} : Interval{low->to_rational(), high->to_rational()};
}

/// The styles of zeros and poles, and the unit circle if it has a size that can be drawn.
std::string quotient_backdrop(const Canvas& canvas) {
  constexpr long least_radius = 4;
  const mpq_class radius = canvas.x(1) - canvas.x(0);
  std::string svg =
      "<style>.zero{fill:none;stroke:#0b5cad;stroke-width:1.6}.pole{stroke:#d1331c;stroke-width:1.6}</"
      "style>\n";
  if (radius < least_radius || radius > 2 * side) return svg;
  return svg + "<svg x=\"" + pixels(left) + "\" y=\"" + pixels(top) + "\" width=\"" + pixels(side) +
         "\" height=\"" + pixels(canvas.height()) + "\"><circle cx=\"" + pixels(canvas.x(0) - left) +
         "\" cy=\"" + pixels(canvas.y(0) - top) + "\" r=\"" + pixels(radius) +
         "\" fill=\"none\" stroke=\"#777\" stroke-dasharray=\"4 4\"/></svg>\n";
}

std::string legend(std::span<const Layer> layers, long left_off) {
  std::string svg;
  long at = left + 6;
  const auto key = [&](Kind kind, const char* noun) {
    long number = kind.shape == Shape::given ? left_off : 0;
    for (const Layer& layer : layers) {
      if (layer.shape != kind.shape) continue;
      number += std::ranges::count_if(layer.roots, [&](const Root& root) {
        return kind.shape != Shape::root || (root.multiplicity > 1) == kind.is_multiple;
      });
    }
    if (number == 0) return;
    std::string text =
        kind.shape == Shape::given ? std::to_string(number) + " " + noun : counted(number, noun);
    if (kind.shape == Shape::given && left_off > 0) text += ", " + std::to_string(left_off) + " not shown";
    svg += symbol(at, top - 18, kind, 4) + label(at + 12, top - 14, "", text);
    at += 40 + 7 * std::ssize(text);
  };
  key({Shape::root}, "simple root");
  key({Shape::root, true}, "multiple root");
  key({Shape::zero}, "zero");
  key({Shape::pole}, "pole");
  key({Shape::given}, "given");
  return svg;
}

/// `title` is a heading. The plot of a quotient always shows the origin, since stability is read from there.
std::string draw(std::string title, const std::vector<Layer>& layers, long left_off, bool is_quotient) {
  const Canvas canvas(range_of(layers, &Root::re, is_quotient), range_of(layers, &Root::im, is_quotient));
  const std::string width = std::to_string(left + side + margin / 2);
  const std::string height = std::to_string(top + canvas.height() + margin);
  title = title.size() > longest_title
              ? title.substr(0, std::min(title.rfind(' ', longest_title), longest_title)) + " ..."
              : title.substr(0, title.size() - 1);
  std::string svg = R"(<svg xmlns="http://www.w3.org/2000/svg" width=")" + width + R"(" height=")" + height +
                    R"(" viewBox="0 0 )" + width + " " + height +
                    R"(" font-family="sans-serif" font-size="12">)" + "\n<title>" + escaped(title) +
                    R"(</title>
<style>.simple{fill:#0b5cad}.multiple{fill:#111;stroke:#f0b429;stroke-width:2}.given{stroke:#d1331c;stroke-width:1.3}</style>
<rect width="100%" height="100%" fill="white"/>
)" + label(left, 22, "font-size=\"13\"", title) +
                    canvas.axis(true) + canvas.axis(false) + "<path d=\"M" + pixels(left) + " " +
                    pixels(top) + "h" + pixels(side) + "v" + pixels(canvas.height()) + "h-" + pixels(side) +
                    "z\" fill=\"none\" stroke=\"#333\"/>\n";
  if (is_quotient) svg += quotient_backdrop(canvas);
  return svg + marks(layers, canvas) + legend(layers, left_off) + "</svg>\n";
}

}  // namespace
}  // namespace detail::svg

std::string plot(const Solution& solution) {
  using namespace detail;
  const DefaultEnvironment environment;
  return svg::draw(heading(Problem::of(solution.polynomial)), {{solution.roots}}, 0, false);
}

std::string plot(const Answer& answer) {
  using namespace detail;
  const DefaultEnvironment environment;
  std::vector<svg::Layer> layers{{answer.zeros.roots, answer.poles ? svg::Shape::zero : svg::Shape::root}};
  if (answer.poles) layers.push_back({answer.poles->roots, svg::Shape::pole});
  return svg::draw(heading(answer.problem), layers, 0, answer.poles.has_value());
}

std::string plot(const Spectrum& spectrum) {
  using namespace detail;
  const DefaultEnvironment environment;
  return svg::draw("Eigenvalues of a " + heading(spectrum.matrix), {{spectrum.eigenvalues.roots}}, 0, false);
}

std::string plot(const Grade& grade) {
  using namespace detail;
  const DefaultEnvironment environment;
  std::vector<svg::Layer> layers{{grade.truth.roots}};
  mpq_class reach;
  for (const auto part : {&Root::re, &Root::im}) {
    const auto [low, high] = svg::range_of(layers, part, true);
    reach = std::max<mpq_class>({reach, -svg::outlier * low, svg::outlier * high});
  }
  std::vector<Root> given;
  for (const Complex z : grade.given) {
    if (is_finite(z) && (reach == 0 || max_norm(z) <= reach))
      given.push_back({exact_decimal(z.real()).value(), exact_decimal(z.imag()).value()});
  }
  layers.push_back({given, svg::Shape::given});
  return svg::draw(heading(grade.truth.polynomial), layers, std::ssize(grade.given) - std::ssize(given),
                   false);
}

}  // namespace tridroot
