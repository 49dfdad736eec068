// From the value of a formula to a problem in lowest terms.
//
// With irrational coefficients, that means factors that are proved square-free and coprime. The proof is a
// trial solve: if it isolates as many roots as the degrees add up to, there was nothing for algebra to find.
// Algebra is asked only where the trial fails.
#pragma once

#include <string>

#include "answer/problem.hpp"
#include "symbolic/quotient.hpp"

namespace tridroot::detail {

struct LowestTerms {
  ProblemData problem;  ///< its formula is left empty
  /// What cancelled: x^power_of_x, a monic rational factor without the root 0, and the other roots.
  slong power_of_x = 0;
  RationalPoly factor{};
  std::vector<Wide> roots{};
};

/// Throws LimitError, naming the place and the question, if a multiplicity or realness cannot be decided.
[[nodiscard]] LowestTerms lowest_terms(Quotient q, Context& context);

}  // namespace tridroot::detail
