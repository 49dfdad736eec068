// The values that are to be graded, from doubles or from text.
#pragma once

#include <span>
#include <string_view>

#include "arith/wide.hpp"
#include "grade/roots_reader.hpp"
#include "tridroot/grade.hpp"

namespace tridroot::detail {

[[nodiscard]] GivenRoots given_values(std::span<const Complex> roots);
[[nodiscard]] GivenRoots given_text(std::string_view roots, long degree, const GradeOptions& options);
/// The same for the eigenvalues of `a`, which may also be on the diagonal of a matrix, as MATLAB gives them.
[[nodiscard]] GivenRoots given_eigenvalues(std::string_view text, const SquareMatrix& a,
                                           const GradeOptions& options);

}  // namespace tridroot::detail
