// What is pasted along with a polynomial or its roots, and is no part of them. It is overwritten with
// spaces, so that positions in messages stay true.
#pragma once

#include <string>
#include <string_view>

namespace tridroot::detail {

/// From `marker` to the end of its line, wherever it stands.
void blank_comments(std::string& text, std::string_view marker);

/// Comments, a program's prompt, ruled lines, and marks about the whole text. Throws InputError at data that
/// would pass for a comment.
void blank_prose(std::string& text);

/// What programming languages add to numbers and lists: np.float64(), 1.0f, R's [1], MATLAB's `Columns`.
/// True if that shows the lines to be one wrapped list. Throws InputError at a list that was cut short.
bool blank_notation(std::string& text);

}  // namespace tridroot::detail
