// The parts of the text and the CSV of a list of roots that several reports share.
#pragma once

#include <functional>
#include <span>
#include <string>

#include "answer/problem.hpp"
#include "arith/joined.hpp"

namespace tridroot::detail {

/// A further column of a table of roots. `cell` takes the index of a root.
struct RootColumn {
  std::string name;
  std::function<std::string(std::size_t)> cell;
};

[[nodiscard]] inline bool has_doubles(const std::vector<Root>& roots) {
  return !roots.empty() && roots[0].rounded;
}

/// Appends all the text after the heading, for the roots of that part of a problem. `noun` is what a root is
/// called.
void add_roots_text(std::string& text, const Solution& solution, const Side& part, const std::string& noun,
                    std::span<const RootColumn> more = {});

/// Append the line of names, and a line for each root.
void add_csv_header(Joiner& text, bool doubles, std::span<const RootColumn> more);
void add_csv_rows(Joiner& text, const std::vector<Root>& roots, std::span<const RootColumn> more);
/// Both together.
[[nodiscard]] std::string roots_csv(const std::vector<Root>& roots, std::span<const RootColumn> more);

}  // namespace tridroot::detail
