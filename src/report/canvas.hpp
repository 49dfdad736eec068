// The window of a plot: its layout, its map from the plane to pixels, and its axes, in SVG. Coordinates are
// exact fractions, so roots of any size and clusters of any tightness can be drawn.
#pragma once

#include <string>
#include <string_view>

#include "tridroot/numbers.hpp"

namespace tridroot::detail::svg {

// The layout, in pixels. The plot area is `side` wide, and its top left corner is at (`left`, `top`).
constexpr long side = 560;
constexpr long left = 80;
constexpr long top = 64;

/// The text of a coordinate or a length, to a tenth of a pixel.
[[nodiscard]] std::string pixels(const mpq_class& x);
[[nodiscard]] std::string escaped(std::string_view text);
[[nodiscard]] std::string label(const mpq_class& x, const mpq_class& y, const std::string& style,
                                std::string_view text);

/// A pixel of the plot area, counted from its top left corner.
struct Pixel {
  long column = 0;
  long row = 0;
};

class Canvas {
 public:
  /// A window that holds these ranges of the real and the imaginary part.
  Canvas(Interval re, Interval im);

  [[nodiscard]] long height() const { return height_; }
  [[nodiscard]] mpq_class x(const mpq_class& re) const { return left + (re - re_.low) * scale_; }
  [[nodiscard]] mpq_class y(const mpq_class& im) const { return top + (im_.high - im) * scale_; }
  /// The pixel of a point in the window, or its neighbour if the point is on the edge between them.
  [[nodiscard]] Pixel pixel_of(const Decimal& re, const Decimal& im) const;

  /// The grid lines, tick labels and name of the real axis or the imaginary one.
  [[nodiscard]] std::string axis(bool real) const;

 private:
  Interval re_;
  Interval im_;
  mpq_class scale_;
  mpq_class step_;
  long unit_ = 0;
  long height_ = 0;
  /// The top left corner and the scale in double. The scale is 0 if doubles cannot tell the pixels apart.
  struct {
    double re = 0;
    double im = 0;
    double scale = 0;
  } rounded_;
};

}  // namespace tridroot::detail::svg
