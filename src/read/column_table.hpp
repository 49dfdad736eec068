// A table with one coefficient a row, whose header names its columns: the coefficient or its two parts,
// perhaps its power, and any notes.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "read/list_layout.hpp"

namespace tridroot::detail {

/// Views into the text.
struct ColumnTable {
  std::string_view header;
  Cells names;
  char separator = ' ';  ///< of the rows
  std::vector<Cells> rows{};
  std::size_t value = 0;  ///< the column of the coefficients, or of their real parts
  std::optional<std::size_t> imaginary{};
  std::optional<std::size_t> power{};
  std::vector<long> named_powers{};  ///< from a column such as x^2, x, 1
  std::vector<std::size_t> skipped{};

  /// A note that suggests the power of its row.
  struct Label {
    std::size_t row = 0;
    long power = 0;
    std::string_view place;
  };
  std::vector<Label> labels{};
};

/// Nothing unless the text is such a table. Notes may hold anything, so they are blanked here, before any
/// clutter is looked for; so are those of a single row under its header.
[[nodiscard]] std::optional<ColumnTable> find_table(std::string& text, const Reading& reading);

struct TableCells {
  Layout layout;
  std::vector<long> powers;  ///< of each row; empty if the table does not say
};

/// Once the clutter is blanked. Throws InputError at a row that does not fit the header.
[[nodiscard]] TableCells lay_out(const ColumnTable& table, bool ascending, Reading& reading);

}  // namespace tridroot::detail
