// tridroot::parse, with what the command needs beside it.
#pragma once

#include "read/row_header.hpp"
#include "tridroot/chebyshev.hpp"

namespace tridroot::detail {

struct Input {
  AnyPolynomial polynomial;
  /// Whether its coefficients are numbers that were typed, and some of those look rounded.
  bool looks_rounded = false;
};

/// With a `header`, the text is one line of a batch.
[[nodiscard]] Input read_text(std::string_view text, const ParseOptions& options,
                              const RowHeader* header = nullptr);

}  // namespace tridroot::detail
