// Draws roots in the complex plane, as SVG. The coordinates are exact fractions, so roots of any size and
// clusters of any tightness can be drawn.
#include <algorithm>

#include "answer/solution.hpp"
#include "arith/environment.hpp"
#include "arith/gaussian.hpp"
#include "arith/rounding.hpp"
#include "report/polynomial_writer.hpp"
#include "text/table.hpp"
#include "tridroot/report.hpp"

namespace tridroot {
namespace detail {
namespace {

// The layout, in pixels. The plot area is `side` wide, and its top left corner is at (`left`, `top`).
constexpr long side = 560;
constexpr long least_height = 140;
constexpr long left = 80;
constexpr long top = 64;
constexpr long margin = 48;
/// Tick labels of more characters than this would collide, so the axis is then shifted and scaled to shorten
/// them.
constexpr std::size_t longest_label = 8;
/// Multiplicities are written beside at most this many roots, since more labels would hide the roots.
constexpr long most_labelled = 48;
/// A graded value is left off the plot if it is this many times further from 0 than every true root.
constexpr long outlier = 8;
/// The number of characters that fit above the plot area.
constexpr std::size_t longest_title = 66;

/// `given` is a value from the solver being graded. Zeros and poles are those of a quotient.
enum class Shape { root, given, zero, pole };

struct Mark {
  GaussianRational at;
  long multiplicity = 1;
  Shape shape = Shape::root;
};

std::string pixels(const mpq_class& x) { return nearest_decimal(x, -1).str(); }

std::string escaped(std::string_view text) {
  std::string out;
  for (const char c : text)
    out += c == '<' ? "&lt;" : c == '>' ? "&gt;" : c == '&' ? "&amp;" : std::string(1, c);
  return out;
}

std::string label(const mpq_class& x, const mpq_class& y, const std::string& style, std::string_view text) {
  return "<text x=\"" + pixels(x) + "\" y=\"" + pixels(y) + "\" " + style + ">" + escaped(text) + "</text>\n";
}

struct Axis {
  mpq_class low;
  mpq_class high;
};

/// Maps the plane to pixels, in a window that holds all the marks.
class Canvas {
 public:
  explicit Canvas(const std::vector<Mark>& marks) {
    if (!marks.empty()) {
      re_ = {marks[0].at.re, marks[0].at.re};
      im_ = {marks[0].at.im, marks[0].at.im};
    }
    for (const Mark& mark : marks) {
      re_ = {std::min(re_.low, mark.at.re), std::max(re_.high, mark.at.re)};
      im_ = {std::min(im_.low, mark.at.im), std::max(im_.high, mark.at.im)};
    }
    mpq_class span = std::max<mpq_class>(re_.high - re_.low, im_.high - im_.low);
    if (span == 0) span = 2 * std::max<mpq_class>(abs(re_.low), abs(im_.low));
    if (span == 0) span = 2;
    // Both axes have the same scale, which leaves a tenth of the span to spare at each end.
    scale_ = side / (span * mpq_class(6, 5));
    height_ = std::clamp<long>(std::lround(mpq_class((im_.high - im_.low) * scale_ + side / 6).get_d()),
                               least_height, side);
    for (const auto& [axis, length] : {std::pair(&re_, side), std::pair(&im_, height_)}) {
      const mpq_class middle = (axis->low + axis->high) / 2;
      *axis = {middle - length / scale_ / 2, middle + length / scale_ / 2};
    }
    // The grid step is 1, 2 or 5 times 10^unit_, whichever divides the span into about 4 to 8 parts.
    unit_ = decimal_exponent(to_wide(to_ball({span / 4, 0}, FLINT_BITS)));
    step_ = Decimal(1, unit_).to_rational();
    const mpq_class steps = span / step_;
    step_ *= steps > 17 ? 5 : steps > 7 ? 2 : 1;
  }

  [[nodiscard]] long height() const { return height_; }
  [[nodiscard]] mpq_class x(const mpq_class& re) const { return left + (re - re_.low) * scale_; }
  [[nodiscard]] mpq_class y(const mpq_class& im) const { return top + (im_.high - im) * scale_; }

  /// The grid lines, tick labels and name of the real axis or the imaginary one.
  [[nodiscard]] std::string axis(bool real) const {
    const Axis& range = real ? re_ : im_;
    std::vector<mpq_class> ticks;
    for (mpq_class t = (mpz_class(range.low / step_) - 1) * step_; t <= range.high; t += step_) {
      if (t >= range.low) ticks.push_back(t);
    }
    const auto text = [](const mpq_class& t) { return exact_decimal(t).value().str(); };
    const bool is_long = std::any_of(ticks.begin(), ticks.end(),
                                     [&](const mpq_class& t) { return text(t).size() > longest_label; });
    const auto is_shorter = [&](const mpq_class& a, const mpq_class& b) {
      return text(a).size() < text(b).size();
    };
    const mpq_class origin =
        is_long && range.low * range.high > 0 ? *std::min_element(ticks.begin(), ticks.end(), is_shorter) : 0;
    const mpq_class unit = is_long ? Decimal(1, unit_).to_rational() : 1;
    std::string svg;
    for (const mpq_class& t : ticks) {
      const std::string path = real ? "M" + pixels(x(t)) + " " + pixels(top) + "v" + pixels(height_)
                                    : "M" + pixels(left) + " " + pixels(y(t)) + "h" + pixels(side);
      svg += "<path d=\"" + path + "\" stroke=\"" + (t == 0 ? "#777" : "#e4e4e4") + "\"/>\n";
      svg += real ? label(x(t), top + height_ + 16, "text-anchor=\"middle\"", text((t - origin) / unit))
                  : label(left - 6, y(t) + 4, "text-anchor=\"end\"", text((t - origin) / unit));
    }
    std::string name = real ? "Re" : "Im";
    if (origin != 0) name = "(" + name + (origin < 0 ? " + " : " - ") + text(abs(origin)) + ")";
    if (unit != 1) name += " / " + text(unit);
    return svg +
           (real ? label(left + side / 2, top + height_ + 36, "text-anchor=\"middle\"", name)
                 : label(-top - height_ / 2, 16, "text-anchor=\"middle\" transform=\"rotate(-90)\"", name));
  }

 private:
  Axis re_;
  Axis im_;
  mpq_class scale_;
  mpq_class step_;
  long unit_ = 0;
  long height_ = 0;
};

/// A dot for a simple root and a larger ringed dot for a multiple one, a ring for a zero, and a cross for a
/// pole or a graded value.
std::string symbol(const mpq_class& x, const mpq_class& y, const Mark& mark, const mpq_class& dot) {
  const bool is_multiple = mark.multiplicity > 1;
  const bool is_small = mark.shape == Shape::given || (mark.shape == Shape::root && !is_multiple);
  const mpq_class size = is_small ? dot : dot * 3 / 2;
  if (mark.shape == Shape::given || mark.shape == Shape::pole) {
    const std::string across = pixels(2 * size);
    return std::string("<path class=\"") + (mark.shape == Shape::given ? "given" : "pole") + "\" d=\"M" +
           pixels(x - size) + " " + pixels(y - size) + "l" + across + " " + across + "m0 -" + across + "l-" +
           across + " " + across + "\"/>\n";
  }
  return std::string("<circle class=\"") +
         (mark.shape == Shape::zero ? "zero"
          : is_multiple             ? "multiple"
                                    : "simple") +
         "\" cx=\"" + pixels(x) + "\" cy=\"" + pixels(y) + "\" r=\"" + pixels(size) + "\"/>\n";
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

std::string legend(const std::vector<Mark>& marks, long left_off) {
  std::string svg;
  long at = left + 6;
  const auto key = [&](const Mark& kind, const char* noun) {
    const long number =
        (kind.shape == Shape::given ? left_off : 0) + std::ranges::count_if(marks, [&](const Mark& m) {
          return m.shape == kind.shape &&
                 (m.shape != Shape::root || (m.multiplicity > 1) == (kind.multiplicity > 1));
        });
    if (number == 0) return;
    std::string text =
        kind.shape == Shape::given ? std::to_string(number) + " " + noun : counted(number, noun);
    if (kind.shape == Shape::given && left_off > 0) text += ", " + std::to_string(left_off) + " not shown";
    svg += symbol(at, top - 18, kind, 4) + label(at + 12, top - 14, "", text);
    at += 40 + 7 * std::ssize(text);
  };
  key({{}, 1}, "simple root");
  key({{}, 2}, "multiple root");
  key({{}, 1, Shape::zero}, "zero");
  key({{}, 1, Shape::pole}, "pole");
  key({{}, 1, Shape::given}, "given");
  return svg;
}

/// `title` is a heading. The plot of a quotient always shows the origin, since stability is read from there.
std::string draw(std::string title, const std::vector<Mark>& marks, long left_off, bool is_quotient) {
  std::vector<Mark> shown = marks;
  if (is_quotient) shown.push_back({});
  const Canvas canvas(shown);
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
  const long multiple = std::ranges::count_if(marks, [](const Mark& m) { return m.multiplicity > 1; });
  const mpq_class size = std::clamp(40 / std::sqrt(static_cast<double>(marks.size() + 1)), 1.2, 4.0);
  for (const Mark& mark : marks) {
    const mpq_class x = canvas.x(mark.at.re);
    const mpq_class y = canvas.y(mark.at.im);
    svg += symbol(x, y, mark, size);
    if (mark.multiplicity > 1 && multiple <= most_labelled)
      svg += label(x + 7, y - 8, "",
                   is_quotient ? "(" + std::to_string(mark.multiplicity) + ")"
                               : "\u00D7" + std::to_string(mark.multiplicity));
  }
  return svg + legend(marks, left_off) + "</svg>\n";
}

std::vector<Mark> marks_of(const Solution& solution, Shape shape = Shape::root) {
  std::vector<Mark> marks;
  for (const Root& root : solution.roots) marks.push_back({centre_of(root), root.multiplicity, shape});
  return marks;
}

}  // namespace
}  // namespace detail

std::string plot(const Solution& solution) {
  return plot(Answer{Problem::of(solution.polynomial), solution});
}

std::string plot(const Answer& answer) {
  using namespace detail;
  const DefaultEnvironment environment;
  std::vector<Mark> marks = marks_of(answer.zeros, answer.poles ? Shape::zero : Shape::root);
  if (answer.poles) std::ranges::move(marks_of(*answer.poles, Shape::pole), std::back_inserter(marks));
  return draw(heading(answer.problem), marks, 0, answer.poles.has_value());
}

std::string plot(const Grade& grade) {
  using namespace detail;
  const DefaultEnvironment environment;
  std::vector<Mark> marks = marks_of(grade.truth);
  mpq_class reach;
  for (const Mark& mark : marks)
    reach = std::max<mpq_class>({reach, outlier * abs(mark.at.re), outlier * abs(mark.at.im)});
  long left_off = 0;
  for (const Complex z : grade.given) {
    if (is_finite(z) && (reach == 0 || max_norm(z) <= reach)) {
      marks.push_back({{z.real(), z.imag()}, 1, Shape::given});
    } else {
      ++left_off;
    }
  }
  return draw(heading(grade.truth.polynomial), marks, left_off, false);
}

}  // namespace tridroot
