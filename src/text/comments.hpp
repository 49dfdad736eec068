// Comments, which every form of input may have, and text that only looks like one.
#pragma once

#include <string>
#include <string_view>

#include "text/text.hpp"

namespace tridroot::detail {

[[nodiscard]] bool starts_comment(std::string_view text);
/// The next line of `rest` that is neither blank nor a comment, or an empty one at the end.
[[nodiscard]] std::string_view take_data_line(std::string_view& rest);

/// From `marker` to the end of its line, wherever it stands.
void blank_comments(std::string& text, std::string_view marker);

/// Comments of every kind. Throws InputError at data or arithmetic that would pass for one. Any other that
/// could be mathematics gets a remark, unless it is above all the data.
void blank_every_comment(std::string& text, const Note& note);

}  // namespace tridroot::detail
