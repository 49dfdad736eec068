// Approximate numbers written out, whatever their range and the locale.
#pragma once

#include <string>

#include "arith/wide.hpp"
#include "tridroot/numbers.hpp"

namespace tridroot::detail {

/// Writes z to that many significant digits, as in `1.728e9` or `-0.5+2i`.
[[nodiscard]] std::string approximate_text(const Wide& z, int digits);

/// Writes x as a decimal if it is a finite one, or else as a fraction.
[[nodiscard]] std::string exact_text(const mpq_class& x);
/// The same for the end of an interval, which may be `inf` or `-inf`.
[[nodiscard]] std::string end_text(const mpq_class& end);

/// Writes x in the hexadecimal form that C and Python read, as in `0x1.8p+1` or `-inf`.
[[nodiscard]] std::string hex_text(double x);

}  // namespace tridroot::detail
