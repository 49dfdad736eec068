// Matrix Market files, after R. F. Boisvert, R. Pozo and K. A. Remington, "The Matrix Market exchange
// formats: initial design", NIST, 1996. docs/matrix-input.md says what happens where a file departs from it.
#pragma once

#include <string_view>

#include "text/reading.hpp"
#include "tridroot/square_matrix.hpp"

namespace tridroot::detail {

/// The line `%%MatrixMarket ...`, or an empty view. It is found on any line and with one % too, since the
/// numbers below it must never be taken for a table under a comment.
[[nodiscard]] std::string_view find_market_banner(std::string_view text);

/// Reads all of reading.source, which must have a banner.
[[nodiscard]] SquareMatrix read_matrix_market(Reading& reading);

}  // namespace tridroot::detail
