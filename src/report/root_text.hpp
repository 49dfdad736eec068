// The parts of the text and the CSV of a Solution that the report of an Answer uses too.
#pragma once

#include <string>

#include "answer/problem.hpp"
#include "arith/joined.hpp"

namespace tridroot::detail {

[[nodiscard]] inline bool has_doubles(const Solution& solution) {
  return !solution.roots.empty() && solution.roots[0].rounded;
}

/// Appends all the text after the heading, for the roots of that part of a problem. `noun` is what a root is
/// called.
void add_roots_text(std::string& text, const Solution& solution, const Side& part, const std::string& noun);

/// The names of the columns that every root has, without a line end.
[[nodiscard]] std::string csv_header(bool doubles);
/// Appends a line for each root, which ends in `tail`.
void add_csv_rows(Joiner& text, const Solution& solution, std::string_view tail);

}  // namespace tridroot::detail
