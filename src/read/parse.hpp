// Reads an input as tridroot::parse and Problem::parse do, with the extras that the command needs.
#pragma once

#include <variant>

#include "read/row_header.hpp"
#include "tridroot/problem.hpp"

namespace tridroot::detail {

struct Input {
  Problem problem;
  /// Whether its coefficients are numbers that were typed, and some of those look rounded.
  bool looks_rounded = false;
  /// Whether a change of basis or of variable has replaced the coefficients that were given.
  bool converted = false;
};

/// What a caller can work on. With `polynomial`, Problem::polynomial is set in the result.
enum class Wanted { polynomial, problem };

/// Reads an input in any form and any encoding.
[[nodiscard]] Input read_text(std::string_view bytes, const ParseOptions& options, Wanted wanted);

/// Reads a problem if the text is one, and otherwise a matrix if it looks like one. A stored answer of eig is
/// its matrix.
[[nodiscard]] std::variant<Problem, SquareMatrix> read_problem_or_matrix(std::string_view bytes,
                                                                         const ParseOptions& options);

/// Reads text that has been decoded, such as a line of a batch. `header` is that of the batch, or null.
[[nodiscard]] Input read_decoded(std::string decoded, const ParseOptions& options, Wanted wanted,
                                 const RowHeader* header);

}  // namespace tridroot::detail
