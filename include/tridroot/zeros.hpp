// The real zeros of a smooth function on an interval. docs/chebyshev.md says what is proved.
#pragma once

#include <functional>
#include <string>
#include <string_view>

#include "tridroot/control.hpp"
#include "tridroot/export.hpp"
#include "tridroot/results.hpp"

namespace tridroot {

struct ZeroOptions {
  long digits = 16;      ///< of a formula's zeros
  bool extrema = false;  ///< the zeros of the derivative instead
  Control control{};
  /// Receives remarks on how a formula was read.
  std::function<void(const std::string&)> note{};
};

/// For a formula in one variable. The ends are formulas without one, such as `2*pi`. Throws InputError where
/// the function is undefined or identically zero, and LimitError where it will not resolve.
[[nodiscard]] TRIDROOT_API Zeros zeros(std::string_view formula, std::string_view low, std::string_view high,
                                       const ZeroOptions& options = {});

/// The same by Chebyshev interpolation in double. Nothing is proved, and each radius is an estimate.
/// f is called on the calling thread only, and only within the interval.
[[nodiscard]] TRIDROOT_API Zeros zeros(const std::function<double(double)>& f, double low, double high,
                                       const ZeroOptions& options = {});

}  // namespace tridroot
