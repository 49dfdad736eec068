// The lines above the data: titles, and the names of columns.
#pragma once

#include <optional>
#include <string_view>

#include "text/cells.hpp"
#include "text/text.hpp"

namespace tridroot::detail {

/// A title, a blank row, a header: more lines than this are not a heading.
constexpr int most_title_lines = 8;

/// Whether the cell is how some program writes a value that it lacks, such as `n/a`.
[[nodiscard]] bool is_missing_value(std::string_view cell);
/// A line of words, or a row of names; never one that holds data.
[[nodiscard]] bool is_title(std::string_view line);
/// Whether two words stand side by side, as they do in no formula.
[[nodiscard]] bool has_phrase(std::string_view line);
/// A title with such a phrase, or without operators or brackets, which cannot be the start of a formula.
[[nodiscard]] bool is_prose(std::string_view line);

/// The names in a header. There are none if it is a sentence.
[[nodiscard]] Cells column_names(std::string_view header);
/// `a`, `c10`, or anything in quotes.
[[nodiscard]] bool is_symbol(std::string_view name);
/// The powers that `x^2`, `x` and `1` or `const` stand for. There are none unless all the names are such, in
/// one variable, and differ.
[[nodiscard]] std::vector<long> powers_named(const Cells& names);
/// Those of a whole line.
[[nodiscard]] std::vector<long> row_powers(std::string_view header);

inline constexpr const char* comment_or_row =
    "this could be a comment or a row; put the note in quotes, or delete the line";
/// Whether the last of several cells is a number.
[[nodiscard]] bool ends_with_number(std::string_view line, char separator);

/// What the name of a column says of it.
enum class Role { real, imaginary, root, multiplicity, index, constant_term, unknown };

[[nodiscard]] Role role_of(std::string_view name);

/// The place of the first column with that role.
[[nodiscard]] std::optional<std::size_t> find_column(const Cells& names, Role role);

}  // namespace tridroot::detail
