// Finds the cells of a list: its separator, its rows, and whether several rows are one wrapped list.
#pragma once

#include "pasted/list_frame.hpp"
#include "text/cells.hpp"
#include "text/reading.hpp"

namespace tridroot::detail {

struct Layout {
  Cells cells;
  char separator = ' ';
  bool paired = false;  ///< whether real and imaginary parts alternate
  bool is_row = false;  ///< whether the cells are several, on one line and without brackets
};

/// Splits a list into its cells. Throws InputError if they are not plainly one row or one column.
[[nodiscard]] Layout lay_out(const ListBody& body, Reading& reading);

}  // namespace tridroot::detail
