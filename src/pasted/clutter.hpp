// Clutter is what gets pasted along with a polynomial or its roots, and is no part of them. It is overwritten
// with spaces, so that positions in messages stay true.
#pragma once

#include <string>

#include "text/comments.hpp"

namespace tridroot::detail {

inline constexpr const char* is_a_matrix =
    "this is a matrix; give one row or one column, or use eig for its eigenvalues";

/// Blanks a program's prompt, comments, ruled lines, and quotes or LaTeX's marks around the whole text.
void blank_prose(std::string& text, const Note& note = {});

/// Blanks the suffixes by which C, R and Fortran mark a type, and turns Julia's `im` into `i`.
void blank_suffixes(std::string& text);

/// Blanks what programming languages add to numbers and lists: np.float64(), 1.0f, R's [1], MATLAB's
/// `Columns`. Returns whether those show the lines to be one wrapped list. Throws InputError at a list that
/// was cut short.
bool blank_notation(std::string& text);

}  // namespace tridroot::detail
