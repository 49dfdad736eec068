// A whole input that is a formula: its title, its size, and whether its variable is what was meant.
#pragma once

#include "read/parser.hpp"

namespace tridroot::detail {

/// Parses all of reading.source, whose clutter must have been blanked.
[[nodiscard]] Expression read_formula(Reading& reading);

}  // namespace tridroot::detail
