// Runs a parsed command: it reads the input, calls the library, and prints the result.
#pragma once

#include "cli/arguments.hpp"
#include "cli/process.hpp"

namespace tridroot::cli {

[[nodiscard]] Status run(const Arguments& a);

}  // namespace tridroot::cli
