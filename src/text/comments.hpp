// Comments, which every form of input may have, and text that only looks like one.
#pragma once

#include <string>
#include <string_view>

#include "text/text.hpp"

namespace tridroot::detail {

[[nodiscard]] bool starts_comment(std::string_view text);
/// Takes lines from `rest` up to the first that is neither blank nor a comment, and returns that one. At the
/// end of the text it returns an empty line.
[[nodiscard]] std::string_view take_data_line(std::string_view& rest);

/// Blanks from each `marker` to the end of its line, whatever stands before it.
void blank_comments(std::string& text, std::string_view marker);

/// Blanks comments of every kind. Throws InputError where the marker could be an operator or part of the
/// data, as in `10 % 7` and `#DIV/0!`. Remarks on the first comment that could be mathematics, unless it is
/// above all the data.
void blank_every_comment(std::string& text, const Note& note);

}  // namespace tridroot::detail
