#include "report/marks.hpp"

#include <algorithm>
#include <cmath>
#include <vector>

namespace tridroot::detail::svg {
namespace {

/// Multiplicities are written beside at most this many roots, since more labels would hide the roots.
constexpr long most_labelled = 48;
/// A plot of up to this many points has a symbol for each, in about 60 bytes.
constexpr std::size_t most_drawn_in_full = 10'000;
/// A larger plot has at most this many symbols of each kind.
constexpr std::size_t most_of_a_kind = 5000;
/// Cells this many pixels wide are few enough for each to have a symbol.
constexpr long widest_cell = 8;
static_assert((side / widest_cell) * (side / widest_cell) <= most_of_a_kind);

/// The points of one kind.
struct Crowd {
  Kind kind;
  std::vector<const Root*> roots{};

  [[nodiscard]] bool is_of_dots() const { return kind.shape == Shape::root && !kind.is_multiple; }
};

/// Simple roots come first, and then the larger crowds, so that nothing rare is drawn over.
std::vector<Crowd> crowds_of(std::span<const Layer> layers) {
  std::vector<Crowd> crowds;
  for (const auto& [roots, shape] : layers) {
    Crowd simple{{shape, false}};
    Crowd multiple{{shape, true}};
    for (const Root& root : roots) (root.multiplicity > 1 ? multiple : simple).roots.push_back(&root);
    crowds.push_back(std::move(simple));
    crowds.push_back(std::move(multiple));
  }
  std::ranges::stable_sort(crowds, std::greater(),
                           [](const Crowd& c) { return std::pair(c.is_of_dots(), c.roots.size()); });
  return crowds;
}

/// The first root in each square cell of that many pixels, or null, row after row. A row has `side` entries.
std::vector<const Root*> occupants(std::span<const Root* const> roots, long cell, const Canvas& canvas) {
  std::vector<const Root*> grid(side * side);
  for (const Root* root : roots) {
    const auto [column, row] = canvas.pixel_of(root->re, root->im);
    const Root*& first = grid.at(static_cast<std::size_t>(row / cell * side + column / cell));
    if (first == nullptr) first = root;
  }
  return grid;
}

/// Keeps one root in each cell, with the smallest cells that leave few enough.
void thin(std::vector<const Root*>& roots, const Canvas& canvas) {
  for (long cell = 1; cell <= widest_cell && roots.size() > most_of_a_kind; cell *= 2) {
    roots = occupants(roots, cell, canvas);
    std::erase(roots, nullptr);
  }
}

/// One path with a dot on each pixel that holds a root. A run of dots in a row is one stroke with round ends.
std::string dotted_path(std::span<const Root* const> roots, const mpq_class& dot, const Canvas& canvas) {
  const std::vector<const Root*> grid = occupants(roots, 1, canvas);
  const mpq_class half(1, 2);
  std::string path = "M" + pixels(left + half) + " " + pixels(top + half);
  Pixel pen;
  for (long row = 0; row < side; ++row) {
    const auto is_taken = [&](long column) {
      return column < side && grid[static_cast<std::size_t>(row * side + column)] != nullptr;
    };
    for (long column = 0; column < side; ++column) {
      if (!is_taken(column)) continue;
      const long first = column;
      while (is_taken(column + 1)) ++column;
      path += (row == pen.row ? "m" : "\nm") + std::to_string(first - pen.column) + " " +
              std::to_string(row - pen.row) + "h" + std::to_string(column - first);
      pen = {column, row};
    }
  }
  return R"(<path fill="none" stroke="#0b5cad" stroke-linecap="round" stroke-width=")" + pixels(2 * dot) +
         R"(" d=")" + path + "\"/>\n";
}

}  // namespace

std::string symbol(const mpq_class& x, const mpq_class& y, Kind kind, const mpq_class& dot) {
  const bool is_small = kind.shape == Shape::given || (kind.shape == Shape::root && !kind.is_multiple);
  const mpq_class size = is_small ? dot : dot * 3 / 2;
  if (kind.shape == Shape::given || kind.shape == Shape::pole) {
    const std::string across = pixels(2 * size);
    return std::string("<path class=\"") + (kind.shape == Shape::given ? "given" : "pole") + "\" d=\"M" +
           pixels(x - size) + " " + pixels(y - size) + "l" + across + " " + across + "m0 -" + across + "l-" +
           across + " " + across + "\"/>\n";
  }
  return std::string("<circle class=\"") +
         (kind.shape == Shape::zero ? "zero"
          : kind.is_multiple        ? "multiple"
                                    : "simple") +
         "\" cx=\"" + pixels(x) + "\" cy=\"" + pixels(y) + "\" r=\"" + pixels(size) + "\"/>\n";
}

std::string marks(std::span<const Layer> layers, const Canvas& canvas) {
  std::size_t count = 0;
  long multiple = 0;
  for (const Layer& layer : layers) {
    count += layer.roots.size();
    multiple += std::ranges::count_if(layer.roots, [](const Root& root) { return root.multiplicity > 1; });
  }
  const mpq_class dot = std::clamp(40 / std::sqrt(static_cast<double>(count + 1)), 1.2, 4.0);
  std::string text;
  const auto mark = [&](const Root& root, Shape shape) {
    const mpq_class x = canvas.x(root.re.to_rational());
    const mpq_class y = canvas.y(root.im.to_rational());
    text += symbol(x, y, {shape, root.multiplicity > 1}, dot);
    if (root.multiplicity <= 1 || multiple > most_labelled) return;
    const std::string times = std::to_string(root.multiplicity);
    text += label(x + 7, y - 8, "", shape == Shape::root ? "\u00D7" + times : "(" + times + ")");
  };
  if (count <= most_drawn_in_full) {
    for (const auto& [roots, shape] : layers) {
      for (const Root& root : roots) mark(root, shape);
    }
    return text;
  }
  for (Crowd& crowd : crowds_of(layers)) {
    if (crowd.is_of_dots() && crowd.roots.size() > most_of_a_kind) {
      text += dotted_path(crowd.roots, dot, canvas);
      continue;
    }
    thin(crowd.roots, canvas);
    for (const Root* root : crowd.roots) mark(*root, crowd.kind.shape);
  }
  return text;
}

}  // namespace tridroot::detail::svg
