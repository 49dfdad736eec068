// The real zeros of a smooth function on an interval. docs/chebyshev.md says what is proved.
#pragma once

#include <functional>
#include <string>
#include <string_view>
#include <vector>

#include "tridroot/control.hpp"
#include "tridroot/export.hpp"
#include "tridroot/numbers.hpp"

namespace tridroot {

struct ZeroOptions {
  long digits = 16;      ///< of a formula's zeros
  bool extrema = false;  ///< the zeros of the derivative instead
  Control control{};
  /// Receives remarks on how a formula was read.
  std::function<void(const std::string&)> note{};
};

enum class Extremum { none, minimum, maximum, inflection };

struct Zero {
  Decimal x{};
  Decimal radius{};
  long multiplicity = 0;
  /// It is proved that one distinct zero is within `radius`, that it has this multiplicity, and that the
  /// radius is at most 10^-digits |x|.
  bool certified = false;
  /// It cannot be told from an end of the interval, and so may lie just outside.
  bool at_end = false;
  Extremum kind = Extremum::none;  ///< with ZeroOptions::extrema

  [[nodiscard]] double value() const { return x.to_double(); }
};

/// A place where the function has a pole or is not smooth. Nothing is claimed within it.
struct Singularity {
  Decimal x{};
  Decimal radius{};
};

struct Zeros {
  std::string function{};  ///< as given; empty for a callable
  std::string low{};
  std::string high{};
  long digits = 0;
  bool extrema = false;
  /// Every zero is certified, there is no singularity, and the rest of the interval is proved free of zeros.
  bool certified = false;
  std::vector<Zero> roots{};  ///< rising
  std::vector<Singularity> singularities{};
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
