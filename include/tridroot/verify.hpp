// Reads stored answers back, and proves them again. docs/testing.md says which keys are proved.
#pragma once

#include <string>
#include <string_view>

#include "tridroot/control.hpp"
#include "tridroot/export.hpp"
#include "tridroot/solve.hpp"

namespace tridroot {

enum class Checker {
  independent,  ///< plain ball arithmetic, which shares no mathematics with the solver
  solver,       ///< the solver's own certifier, which is far faster on a large answer
};

struct Verdict {
  /// Why the answer is rejected, naming the root where there is one; empty if all its claims are proved.
  std::string fault{};
  Checker checker = Checker::independent;  ///< the one that gave this verdict

  /// Whether the answer was accepted.
  explicit operator bool() const { return fault.empty(); }
};

/// Reads the JSON answer of a solve without proving its claims. Throws InputError if it is malformed.
[[nodiscard]] TRIDROOT_API Solution read_solution(std::string_view json, const Control& control = {});
/// The same for the answer to any Problem, which `read_solution` refuses unless it is a polynomial.
[[nodiscard]] TRIDROOT_API Answer read_answer(std::string_view json, const Control& control = {});
/// The same for the answers of `eig` and of `gauss`.
[[nodiscard]] TRIDROOT_API Spectrum read_spectrum(std::string_view json, const Control& control = {});
[[nodiscard]] TRIDROOT_API GaussRule read_gauss_rule(std::string_view json, const Control& control = {});

/// Proves the claims of an answer again. It uses the independent checker if that takes about a second or
/// less, and otherwise the solver's.
[[nodiscard]] TRIDROOT_API Verdict verify(const Solution& solution, const Control& control = {});
[[nodiscard]] TRIDROOT_API Verdict verify(const Answer& answer, const Control& control = {});
[[nodiscard]] TRIDROOT_API Verdict verify(const Spectrum& spectrum, const Control& control = {});
[[nodiscard]] TRIDROOT_API Verdict verify(const GaussRule& rule, const Control& control = {});
/// Proves again the claims of a JSON answer of `solve`, `eig`, `gauss` or `zeros`.
[[nodiscard]] TRIDROOT_API Verdict verify(std::string_view json, const Control& control = {});

/// These verify with the independent checker, however long it takes. That checker cannot prove an answer of
/// `zeros`, or one with irrational coefficients or partial fractions, so such an answer throws InputError.
[[nodiscard]] TRIDROOT_API Verdict verify_strict(const Solution& solution, const Control& control = {});
[[nodiscard]] TRIDROOT_API Verdict verify_strict(const Answer& answer, const Control& control = {});
[[nodiscard]] TRIDROOT_API Verdict verify_strict(const Spectrum& spectrum, const Control& control = {});
[[nodiscard]] TRIDROOT_API Verdict verify_strict(const GaussRule& rule, const Control& control = {});
[[nodiscard]] TRIDROOT_API Verdict verify_strict(std::string_view json, const Control& control = {});

}  // namespace tridroot
