// Approximate numbers written out, whatever their range and the locale.
#pragma once

#include <string>

#include "arith/wide.hpp"
#include "tridroot/numbers.hpp"

namespace tridroot::detail {

/// `1.728e9`, `-0.5+2i`, to that many significant digits.
[[nodiscard]] std::string approximate_text(const Wide& z, int digits);

/// As a decimal if it is a finite one, or else as a fraction.
[[nodiscard]] std::string exact_text(const mpq_class& x);

/// `0x1.8p+1`, `-inf`: as C and Python read it.
[[nodiscard]] std::string hex_text(double x);

}  // namespace tridroot::detail
