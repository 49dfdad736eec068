// A matrix without brackets: its separator, the names of its rows and columns, and MATLAB's blocks.
#pragma once

#include <string_view>
#include <vector>

#include "pasted/matrix_frame.hpp"

namespace tridroot::detail {

/// Some columns of every row. A matrix has several blocks only where a display has wrapped it.
struct ColumnBlock {
  Cells rows;
  std::string_view label{};  ///< such as `Columns 1 through 6`
  long width = 0;            ///< what the label says
};

struct MatrixTable {
  std::vector<ColumnBlock> blocks;  ///< They all have the same height, and hold only entries.
  char separator = ' ';
};

/// Takes the labels off the lines of a table, with a remark.
[[nodiscard]] MatrixTable lay_out_table(const MatrixBody& body, const Reading& reading);

/// The cells of a row, as `split` gives them. Throws LimitError at far more than any matrix has.
[[nodiscard]] Cells split_matrix_row(std::string_view row, char separator);

}  // namespace tridroot::detail
