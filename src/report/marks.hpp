// The marks of a plot, in SVG. Their text stays short however many roots there are.
#pragma once

#include <span>
#include <string>

#include "report/canvas.hpp"
#include "tridroot/results.hpp"

namespace tridroot::detail::svg {

/// `given` is a value from the solver being graded. Zeros and poles are those of a quotient.
enum class Shape { root, given, zero, pole };

struct Kind {
  Shape shape = Shape::root;
  bool is_multiple = false;
};

/// Points that are drawn with one shape. Only the centre and the multiplicity of each are used.
struct Layer {
  std::span<const Root> roots;
  Shape shape = Shape::root;
};

/// A dot for a simple root and a larger ringed dot for a multiple one, a ring for a zero, and a cross for a
/// pole or a graded value. `dot` is the radius of the first.
[[nodiscard]] std::string symbol(const mpq_class& x, const mpq_class& y, Kind kind, const mpq_class& dot);

/// The symbols of all the points, which must be within the canvas, and the multiplicities if they are few.
[[nodiscard]] std::string marks(std::span<const Layer> layers, const Canvas& canvas);

}  // namespace tridroot::detail::svg
