// Reads a polynomial as tridroot::parse does, with the extras that the command needs.
#pragma once

#include "read/row_header.hpp"
#include "tridroot/chebyshev.hpp"

namespace tridroot::detail {

struct Input {
  AnyPolynomial polynomial;
  /// Whether its coefficients are numbers that were typed, and some of those look rounded.
  bool looks_rounded = false;
};

/// Reads a polynomial in any form and any encoding.
[[nodiscard]] Input read_text(std::string_view bytes, const ParseOptions& options);

/// Reads text that has been decoded, such as a line of a batch. `header` is that of the batch, or null.
[[nodiscard]] Input read_decoded(std::string decoded, const ParseOptions& options, const RowHeader* header);

}  // namespace tridroot::detail
