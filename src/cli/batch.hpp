// `solve --batch` reads one polynomial a line and writes one line of JSON for each, in order and in bounded
// memory.
#pragma once

#include <functional>
#include <string>
#include <string_view>

#include "cli/process.hpp"
#include "read/row_header.hpp"
#include "tridroot/problem.hpp"

namespace tridroot::cli {

/// Solves the polynomial on a decoded line, and passes on any remarks about how it was read. The header may
/// be null.
using LineSolver =
    std::function<Answer(std::string_view line, const detail::RowHeader* header, const detail::Note& note)>;

/// Answers each line of the file, and returns the worst status. `answer` is called on many threads at once.
[[nodiscard]] Status run_batch(const std::string& file, bool ascending, int threads,
                               const LineSolver& answer);

}  // namespace tridroot::cli
