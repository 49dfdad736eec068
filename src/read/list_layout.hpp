// Finds the cells of a list: its separator, its rows, and whether several rows are one wrapped list.
#pragma once

#include "pasted/list_frame.hpp"
#include "text/cells.hpp"
#include "text/reading.hpp"

namespace tridroot::detail {

struct Layout {
  Cells cells;
  char separator = ' ';
  bool paired = false;     ///< whether real and imaginary parts alternate
  bool is_row = false;     ///< whether the cells are several, on one line and without brackets
  bool in_matrix = false;  ///< whether they are a row of a matrix, where a lone cell is checked as any other
};

/// Splits a list into its cells. Throws InputError if they are not plainly one row or one column.
[[nodiscard]] Layout lay_out(const ListBody& body, Reading& reading);

/// Joins the words of one row of a matrix into cells, by the rules for a list. Only NumPy pads a complex
/// number as `1. +2.j`.
[[nodiscard]] Cells join_row_words(const Cells& words, const ListBody& row, bool may_be_numpy,
                                   Reading& reading);

}  // namespace tridroot::detail
