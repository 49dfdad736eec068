// A table with one coefficient a row. Its header names the columns: the coefficient or its two parts, and
// perhaps its power and any notes.
#pragma once

#include "read/list_layout.hpp"

namespace tridroot::detail {

struct ColumnTable {
  std::string_view header;
  Layout layout;
  std::vector<long> powers;  ///< one for each row, or none if the table does not give them
  bool by_index = false;  ///< whether they are numbers, which may also index a series, and not names like x^2
};

/// The cells of the coefficients, if the text is such a table. Notes may hold anything, so they are blanked
/// before the clutter is; those in a single row under its header are blanked even though that is no table.
/// Throws InputError at a row that does not fit the header.
[[nodiscard]] std::optional<ColumnTable> find_table(std::string& text, bool ascending, Reading& reading);

}  // namespace tridroot::detail
