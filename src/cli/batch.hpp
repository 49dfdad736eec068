// solve --batch: one polynomial a line in, one JSON line out, in order and in flat memory.
#pragma once

#include <functional>
#include <string>
#include <string_view>

#include "cli/process.hpp"

namespace tridroot::cli {

/// `answer` turns a line into JSON, on many threads at once. The status is the worst of any line.
[[nodiscard]] Status run_batch(const std::string& file, int threads,
                               const std::function<std::string(std::string_view)>& answer);

}  // namespace tridroot::cli
