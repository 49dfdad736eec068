// What surrounds the rows of a matrix: titles, an assignment, wrappers, brackets.
#pragma once

#include <string>
#include <string_view>

#include "text/cells.hpp"
#include "text/reading.hpp"

namespace tridroot::detail {

struct MatrixBody {
  enum class Form {
    table,   ///< lines without brackets around them
    nested,  ///< each row in brackets of its own
    matlab,  ///< one pair of brackets, in which a semicolon or a line end starts a row
    latex
  };

  Form form = Form::table;
  Cells rows{};  ///< Those of a table are its lines, which may still have labels. No row is blank.
  std::string_view heading{};  ///< all the titles that were skipped
  std::string_view header{};   ///< the last of them, as a whole line
  std::string_view factor{};   ///< MATLAB's common factor, the 1.0e+03 of `1.0e+03 *`
};

/// Blanks the clutter in `text`, which reading.source views, and finds the rows.
[[nodiscard]] MatrixBody find_matrix(std::string& text, const Reading& reading);

/// Whether the cell is true or false, as Python, R or a spreadsheet writes it.
[[nodiscard]] inline bool is_truth_value(std::string_view cell) { return is_spelt(cell, {"true", "false"}); }

}  // namespace tridroot::detail
