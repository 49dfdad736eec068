// The parts of the text and the CSV of a Solution that the report of an Answer uses too.
#pragma once

#include <string>

#include "answer/problem.hpp"

namespace tridroot::detail {

[[nodiscard]] inline bool has_doubles(const Solution& solution) {
  return !solution.roots.empty() && solution.roots[0].rounded;
}

/// All the text after the heading, for the roots of that part of a problem. `noun` is what a root is called.
[[nodiscard]] std::string roots_text(const Solution& solution, const Side& part, const std::string& noun);

/// The names of the columns that every root has, without a line end.
[[nodiscard]] std::string csv_header(bool doubles);
/// A line for each root, which ends in `tail`.
[[nodiscard]] std::string csv_rows(const Solution& solution, const std::string& tail);

}  // namespace tridroot::detail
