// From a formula to a problem in lowest terms, with a remark on what cancelled.
#pragma once

#include "algebra/bases.hpp"
#include "read/expand.hpp"
#include "tridroot/problem.hpp"

namespace tridroot::detail {

/// `formula` is what was expanded. An irrational problem keeps it as text.
[[nodiscard]] Problem to_problem(Expansion expansion, const Expression& formula, Reading& reading);

/// Reads a formula that tridroot wrote itself, so that none of the checks for slips is needed.
[[nodiscard]] Problem read_own_formula(std::string_view text, Context& context, const Note& note = {});

/// The sum of c_k P_k(y), as `from_series` gives it, for coefficients that are constant formulas. Null stands
/// for 0.
[[nodiscard]] Problem irrational_series(std::span<const Expression* const> c, Basis basis, const AffineMap& y,
                                        Reading& reading);

/// Writes the formula with x as its variable, and with the exact value of each number.
[[nodiscard]] std::string formula_text(const Expression& formula, std::string_view variable);

}  // namespace tridroot::detail
