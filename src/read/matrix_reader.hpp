// Tells the form of a matrix from its text, and reads it. SquareMatrix::parse is defined here.
#pragma once

#include <optional>
#include <string_view>

#include "tridroot/square_matrix.hpp"

namespace tridroot::detail {

/// A cheap guess at whether text that is no polynomial was meant as a matrix: it has a Matrix Market banner,
/// nested brackets, or several rows of which one has several entries. It throws no error of the library's.
[[nodiscard]] bool looks_like_matrix(std::string_view bytes);

/// The matrix, if the text looks like one and can be read as one.
[[nodiscard]] std::optional<SquareMatrix> read_if_matrix(std::string_view bytes, const ParseOptions& options);

}  // namespace tridroot::detail
