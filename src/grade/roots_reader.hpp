// The roots that another solver printed.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "text/reading.hpp"
#include "tridroot/numbers.hpp"

namespace tridroot::detail {

struct GivenRoots {
  std::vector<std::optional<GaussianRational>> values;  ///< a value is missing for NaN or infinity
  long digits = 0;                                      ///< at least as many as the longest number has
};

/// Reads the roots in `text`, which reading.source views. `degree` tells whether a lone `1 2` is one root or
/// two.
[[nodiscard]] GivenRoots read_roots(std::string& text, long degree, Reading& reading);

}  // namespace tridroot::detail
