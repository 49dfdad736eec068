// Tells the form of a matrix from its text, and reads it. SquareMatrix::parse is defined here.
#pragma once

#include <string_view>

namespace tridroot::detail {

/// A cheap guess at whether text that is no polynomial was meant as a matrix: it has a Matrix Market banner,
/// nested brackets, or several rows of which one has several entries. It throws no error of the library's.
[[nodiscard]] bool looks_like_matrix(std::string_view bytes);

}  // namespace tridroot::detail
