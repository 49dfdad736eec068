// solve --batch: one polynomial a line in, one JSON line out, in order and in flat memory.
#pragma once

#include <functional>
#include <string>
#include <string_view>

#include "cli/process.hpp"
#include "read/row_header.hpp"
#include "tridroot/results.hpp"

namespace tridroot::cli {

/// Solves the polynomial on a line, and passes on any remarks about how it was read. The header may be null.
using Answer =
    std::function<Solution(std::string_view line, const detail::RowHeader* header, const detail::Note& note)>;

/// `answer` is called on many threads at once. The status is the worst of any line.
[[nodiscard]] Status run_batch(const std::string& file, bool ascending, int threads, const Answer& answer);

}  // namespace tridroot::cli
