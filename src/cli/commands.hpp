// Each command: arguments in, library calls, text out.
#pragma once

#include "cli/arguments.hpp"
#include "cli/process.hpp"

namespace tridroot::cli {

[[nodiscard]] Status run(const Arguments& a);

}  // namespace tridroot::cli
