// INPUT on the command line: standard input, a file, or the polynomial itself.
#pragma once

#include <string>

#include "tridroot/polynomial.hpp"

namespace tridroot::cli {

/// All of a file, or of standard input for `-`.
[[nodiscard]] std::string read_file(const std::string& name);

[[nodiscard]] Polynomial read_polynomial(const std::string& input, const ParseOptions& options);

}  // namespace tridroot::cli
