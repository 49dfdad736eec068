// Matrices that are drawn with characters, as by SymPy's pprint.
#pragma once

#include <string>

namespace tridroot::detail {

/// Rewrites a drawing as one row in square brackets on each line. Lines keep their numbers, and so do columns
/// except beside a stacked fraction. Throws InputError at a drawing that is wrapped, or has any other entry
/// of several lines.
void flatten_drawing(std::string& text);

}  // namespace tridroot::detail
