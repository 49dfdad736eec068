// Which parts of a list are its cells: the separator, the rows, and what a header says of them.
#pragma once

#include "read/pasted/list_frame.hpp"
#include "text/cells.hpp"
#include "text/reading.hpp"

namespace tridroot::detail {

struct Layout {
  Cells cells;
  char separator = ' ';
  bool paired = false;  ///< real and imaginary parts alternate
  bool is_row = false;  ///< whether the cells are several, on one line and without brackets
};

/// Throws InputError if the cells are not plainly one row or one column.
[[nodiscard]] Layout lay_out(const ListBody& body, const Reading& reading);

}  // namespace tridroot::detail
