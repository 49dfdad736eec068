// Approximate numbers written out, whatever their range and the locale.
#pragma once

#include <string>

#include "arith/wide.hpp"

namespace tridroot::detail {

/// `1.728e9`, `-0.5+2i`, to that many significant digits.
[[nodiscard]] std::string approximate_text(const Wide& z, int digits);

}  // namespace tridroot::detail
