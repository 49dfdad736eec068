// The real zeros of a smooth function on an interval. docs/zeros.md says what is proved.
#pragma once

#include <functional>
#include <string>
#include <string_view>

#include "tridroot/control.hpp"
#include "tridroot/export.hpp"
#include "tridroot/results.hpp"

namespace tridroot {

struct ZeroOptions {
  long digits = 16;      ///< the significant digits to prove for the zeros of a formula
  bool extrema = false;  ///< find the zeros of the derivative instead
  Control control{};
  /// Receives remarks on how a formula was read.
  std::function<void(const std::string&)> note{};
};

/// Finds the zeros of a formula in one variable between `low` and `high`, which are constant formulas such as
/// `2*pi`. Throws InputError if the function is undefined or identically zero on a stretch, and LimitError if
/// its zeros cannot be separated, as those of sin(1/x) at 0.
[[nodiscard]] TRIDROOT_API Zeros zeros(std::string_view formula, std::string_view low, std::string_view high,
                                       const ZeroOptions& options = {});

/// Finds the zeros of f in [low, high] by Chebyshev interpolation in double. Nothing is proved, and each
/// radius is an estimate. f is called on the calling thread only, and only within the interval.
[[nodiscard]] TRIDROOT_API Zeros zeros(const std::function<double(double)>& f, double low, double high,
                                       const ZeroOptions& options = {});

}  // namespace tridroot
