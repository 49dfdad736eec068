// The lines above the data: titles, and the names of columns.
#pragma once

#include <string_view>

#include "text/text.hpp"

namespace tridroot::detail {

/// A title, a blank row, a header: more lines than this are not a heading.
constexpr int most_title_lines = 8;

/// A line of words, or a row of names; never one that holds data.
[[nodiscard]] bool is_title(std::string_view line);
/// Whether two words stand side by side, as they do in no formula.
[[nodiscard]] bool has_phrase(std::string_view line);
/// A title with such a phrase, or without operators or brackets, which cannot be the start of a formula.
[[nodiscard]] bool is_prose(std::string_view line);

}  // namespace tridroot::detail
