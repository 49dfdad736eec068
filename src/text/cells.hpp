// Splitting a line into cells, outside quotes and brackets.
#pragma once

#include <optional>
#include <string_view>
#include <vector>

#include "text/text.hpp"

namespace tridroot::detail {

using Cells = std::vector<std::string_view>;

inline constexpr const char* empty_cell = "a cell is empty; write 0 for a coefficient that is zero";

/// Returns 1 for an opening bracket, -1 for a closing one, and 0 for any other character.
inline int depth_change(char c) {
  return c == '(' || c == '[' || c == '{' ? 1 : c == ')' || c == ']' || c == '}' ? -1 : 0;
}
inline bool are_brackets(char open, char close) {
  return (open == '(' && close == ')') || (open == '[' && close == ']') || (open == '{' && close == '}');
}
/// The trimmed inside of a pair of brackets that holds all of the text.
[[nodiscard]] std::optional<std::string_view> inside_brackets(std::string_view text);

/// Calls visit(offset) for each character outside quotes and brackets, other than a digit.
template <class Visit>
void for_each_outside(std::string_view text, const Visit& visit) {
  long depth = 0;
  bool quoted = false;
  for (std::size_t at = 0; (at = skip_digits(text, at)) < text.size(); ++at) {
    const char c = text[at];
    quoted = quoted != (c == '"' || c == '\'');
    depth += depth_change(c);
    if (depth <= 0 && !quoted) visit(at);
  }
}

[[nodiscard]] bool has_outside(std::string_view text, char c);

/// The cells of the text, trimmed, and without the empty ones at the end. The separator ' ' stands for any
/// run of white space.
[[nodiscard]] Cells split(std::string_view text, char separator);

/// Takes the first row from `rest`, and returns its cells, trimmed and with the empty ones. A cell may hold
/// any prose, so brackets mean nothing. As in CSV, a cell that starts with a double quote may hold separators
/// and span lines.
[[nodiscard]] Cells take_record(std::string_view& rest, char separator);

/// The first of semicolon, comma and tab that the text has, or else a space.
[[nodiscard]] char first_separator(std::string_view text);

/// Whether tabs separate the cells. They are mere white space unless a cell between them may be empty, or may
/// hold `1,5`, `1 234` or `1 1/2`.
[[nodiscard]] bool tabs_separate(std::string_view text);

[[nodiscard]] std::string_view unquoted(std::string_view cell);
[[nodiscard]] std::string_view without_trailing_separators(std::string_view text);

/// Whether the cell is how some program writes a value that it lacks, such as `n/a`.
[[nodiscard]] bool is_missing_value(std::string_view cell);

/// The text from the start of one view to the end of a later one.
[[nodiscard]] std::string_view join(std::string_view first, std::string_view last);

/// Whether brackets after the name hold arguments, as they do after `sqrt` and `binomial`.
[[nodiscard]] bool is_callable(std::string_view name);

/// Whether the text has an imaginary unit: an i, j or I that is no part of a longer name.
[[nodiscard]] bool has_imaginary_unit(std::string_view text);

/// Whether the character at `at` stands between digits, as a decimal comma does.
[[nodiscard]] bool is_between_digits(std::string_view text, std::size_t at);

}  // namespace tridroot::detail
