// A whole input that is a formula: its title, its size, and whether its variable is what was meant.
#pragma once

#include "read/parser.hpp"

namespace tridroot::detail {

/// Parses all of reading.source, whose clutter must have been blanked.
[[nodiscard]] Expression read_formula(Reading& reading);

/// Finds a better message for text that failed as a formula. Throws InputError at a fault in its frame, at an
/// unknown function or wrapper, or at a doubtful underscore.
void blame_name(const Source& source);

}  // namespace tridroot::detail
