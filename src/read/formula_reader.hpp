// A whole input that is a formula: its title, its size, and whether its variable is what was meant.
#pragma once

#include "read/parser.hpp"

namespace tridroot::detail {

/// Of all of reading.source, which has been cleared of clutter.
[[nodiscard]] Expression read_formula(Reading& reading);

}  // namespace tridroot::detail
