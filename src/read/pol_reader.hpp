// MPSolve's .pol files, in the keyword and the legacy form.
#pragma once

#include "algebra/rational_poly.hpp"
#include "text/reading.hpp"

namespace tridroot::detail {

/// Whether the text starts as a .pol file does, after any comments.
[[nodiscard]] bool is_pol(std::string_view text);
/// Throws InputError if the title of a list is the code of a legacy file, such as `DRI`, in a form that
/// `is_pol` rejects. The precision and the degree would otherwise be read as coefficients.
void refuse_pol_code(std::string_view title, std::string_view list, const Source& source);
/// Reads a .pol file. `text` is what reading.source views, and `domain` is used if it is a Chebyshev series.
[[nodiscard]] AnyPolynomial read_pol(std::string& text, const Interval& domain, Reading& reading);

}  // namespace tridroot::detail
