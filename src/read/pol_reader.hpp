// MPSolve's .pol files, in the keyword and the legacy form.
#pragma once

#include "algebra/rational_poly.hpp"
#include "text/reading.hpp"

namespace tridroot::detail {

/// Whether the text starts as one, after any comments.
[[nodiscard]] bool is_pol(std::string_view text);
/// Throws InputError if the title of a list shows it to be a legacy file that `is_pol` could not take.
void refuse_pol_code(std::string_view title, std::string_view list, const Source& source);
/// `text` is what reading.source views. `domain` is for a Chebyshev series.
[[nodiscard]] AnyPolynomial read_pol(std::string& text, const Interval& domain, Reading& reading);

}  // namespace tridroot::detail
