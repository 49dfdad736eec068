// Lists of numbers, as people type, export and paste them. What could mean two things is refused.
#pragma once

#include <string>
#include <vector>

#include "arith/gaussian.hpp"
#include "read/list_layout.hpp"

namespace tridroot::detail {

/// The numbers in the order written. Decimal commas are overwritten in `text`, which the body views.
[[nodiscard]] std::vector<GaussianFraction> read_list(std::string& text, const ListBody& body, Layout layout,
                                                      Reading& reading);

/// For text that is no formula: if it is mostly numbers, throws InputError at the first cell that is not.
void blame_cell(std::string_view text, const Source& source);

}  // namespace tridroot::detail
