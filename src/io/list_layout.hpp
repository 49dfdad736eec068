// Which parts of a list are its cells: the separator, the rows, and what a header says of them.
#pragma once

#include "io/cells.hpp"
#include "io/list_frame.hpp"
#include "io/parser.hpp"

namespace tridroot::detail {

inline constexpr const char* empty_cell = "a cell is empty; write 0 for a coefficient that is zero";

struct Layout {
  Cells cells;
  char separator = ' ';
  bool paired = false;  ///< real and imaginary parts alternate
};

/// Throws InputError if the cells are not plainly one row or one column.
[[nodiscard]] Layout lay_out(const ListBody& body, const Reading& reading);

/// Throws InputError if the text is a formula in i or j, which would pass for a constant.
void refuse_unit_as_variable(std::string_view text, const Source& source);

}  // namespace tridroot::detail
