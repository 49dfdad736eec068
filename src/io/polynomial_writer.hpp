// Polynomials in the forms that are read.
#pragma once

#include <string>

#include "tridroot/polynomial.hpp"

namespace tridroot::detail {

/// The opening of a JSON answer, up to and with its "degree".
[[nodiscard]] std::string json_head(const Polynomial& p);

}  // namespace tridroot::detail
