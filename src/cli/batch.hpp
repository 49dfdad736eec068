// solve --batch: one polynomial a line in, one JSON line out, in order and in flat memory.
#pragma once

#include <functional>
#include <string>
#include <string_view>

#include "cli/process.hpp"

namespace tridroot::cli {

/// Each line of the output starts so.
inline constexpr std::string_view record_start = "{\"line\": ";

using Note = std::function<void(const std::string&)>;
/// Turns a line into JSON, and passes on any remarks about how it was read.
using Answer = std::function<std::string(std::string_view line, const Note& note)>;

/// `answer` is called on many threads at once. The status is the worst of any line.
[[nodiscard]] Status run_batch(const std::string& file, bool ascending, int threads, const Answer& answer);

}  // namespace tridroot::cli
