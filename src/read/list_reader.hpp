// Lists of numbers, as people type, export and paste them. What could mean two things is refused.
#pragma once

#include <string>
#include <vector>

#include "arith/gaussian.hpp"
#include "read/list_layout.hpp"

namespace tridroot::detail {

/// Reads the numbers in the order written. Decimal commas are overwritten in `text`, which the body views.
[[nodiscard]] std::vector<GaussianFraction> read_list(std::string& text, const ListBody& body, Layout layout,
                                                      Reading& reading);

/// Finds a better message for text that failed as a formula. If it is mostly numbers, throws InputError at
/// the first cell that is not one.
void blame_cell(std::string_view text, const Source& source);

}  // namespace tridroot::detail
