// What is pasted along with a polynomial or its roots, and is no part of them. It is overwritten with
// spaces, so that positions in messages stay true.
#pragma once

#include <string>

#include "text/comments.hpp"

namespace tridroot::detail {

/// Those, a program's prompt, ruled lines, and marks about the whole text.
void blank_prose(std::string& text, const Note& note = {});

/// What programming languages add to numbers and lists: np.float64(), 1.0f, R's [1], MATLAB's `Columns`.
/// True if that shows the lines to be one wrapped list. Throws InputError at a list that was cut short.
bool blank_notation(std::string& text);

}  // namespace tridroot::detail
