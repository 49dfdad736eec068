// Models: short polynomials that stand for f on a small disc, with a proved error. docs/guarantee.md derives
// it.
#pragma once

#include <optional>

#include "algebra/gaussian_poly.hpp"
#include "arith/point.hpp"
#include "evaluate/terms.hpp"

namespace tridroot::detail {

/// The disc of the points z = centre + direction 2^exponent x, for |x| <= 1. The direction is 1 or -1.
struct Frame {
  Point centre;
  slong exponent = 0;
  int direction = 1;

  /// The point z for that x, exactly.
  [[nodiscard]] Point at(const Point& x) const;
};

/// There is a function g(x), which is f(z) times a function that is analytic and has no zero in the frame.
/// The moduli of the Taylor coefficients of g - q add up to at most `error`.
struct Model {
  GaussianPoly q;
  Magnitude error;
};

/// The point (right + i up) / 8 of a frame. `right` is from -3 to 3. `up` is 0, or else both are 2 or -2.
struct Eighths {
  int right = 0;
  int up = 0;
};

/// The frame, and the model, in which the old x is that point plus half the new x. A real model drops the
/// bits that are `guard_bits` below its values for a new x from 0 to 3/4.
[[nodiscard]] Frame zoom(const Frame& frame, Eighths to);
[[nodiscard]] Model zoom(const Model& model, Eighths to, slong guard_bits);

/// The model without error on a frame whose centre is 0.
[[nodiscard]] Model exact_model(const GaussianPoly& f, const Frame& frame);

/// What the sizes of the terms show of f on a frame.
struct Survey {
  bool is_empty = false;  ///< One term is larger than all the others together, so there is no root.
  /// The terms that matter, if the frame is small enough for `rounded_model`.
  std::optional<Window> window{};
};
/// The moduli in the frame must be within the range of Terms.
[[nodiscard]] Survey survey(const Terms& terms, const Frame& frame);

/// A model from sums in double over the window that `survey` gave. Its error is about 2^-35 of the sum of the
/// sizes of the terms.
[[nodiscard]] Model rounded_model(const Terms& terms, Window window, const Frame& frame);

}  // namespace tridroot::detail
