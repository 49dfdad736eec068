// What the names in the header of a table, or the labels of its rows, say about the numbers.
#pragma once

#include <optional>

#include "text/cells.hpp"

namespace tridroot::detail {

enum class Column {
  real,
  imaginary,
  value,         ///< a whole coefficient, or a whole root
  multiplicity,  ///< only in a table of roots
  power,
  index,  ///< a column that numbers the rows
  note,   ///< anything that has no bearing on the polynomial, such as a comment or an error bar
  unknown
};

enum class TableOf { coefficients, roots };

/// What the column with this name holds.
[[nodiscard]] Column column_of(std::string_view name, TableOf table = TableOf::coefficients);

/// The names in a header line. There are none if the line is a sentence.
[[nodiscard]] Cells column_names(std::string_view header);
/// Whether the name is a symbol, such as `a`, `c10` or anything in quotes, and not a word of a sentence.
[[nodiscard]] bool is_symbol(std::string_view name);

/// Whether the names all look like terms, as `x^2,y,1` and `c[0],c[1]` do.
[[nodiscard]] bool are_terms(const Cells& names);
/// The powers that names such as `x^2`, `x` and `1` or `const` stand for. There are none unless the names
/// are all different powers of one variable.
[[nodiscard]] std::vector<long> powers_named(const Cells& names);
/// The powers that the cells of a header line stand for, by the same rule.
[[nodiscard]] std::vector<long> row_powers(std::string_view header);

enum class NameOrder {
  open,            ///< either order is possible, as with `a,b,c`, `a0,a1,a2` or `mass,damping`
  constant_first,  ///< as with `intercept,slope1,slope2` or `c,b,a`
  jumbled          ///< as with `b,a,c` or `a3,a1,a0`
};

/// The order of the coefficients that the names above them suggest.
[[nodiscard]] NameOrder order_of(const Cells& names);

/// The power that each label suggests, as `constant`, `linear` and `x^2` do, and `a2` if there is an `a0`.
[[nodiscard]] std::vector<std::optional<long>> powers_suggested(const Cells& labels);

/// A first column of notes may hold `#1`, which makes its row look like a comment. This is the message for
/// such a line if it ends with a number.
inline constexpr const char* comment_or_row =
    "this could be a comment or a row; put the note in quotes, or delete the line";
/// Whether the line has several cells, of which the last is a number.
[[nodiscard]] bool ends_with_number(std::string_view line, char separator);

}  // namespace tridroot::detail
