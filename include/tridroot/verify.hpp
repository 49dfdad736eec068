// Stored answers: read back, and proved again. docs/testing.md says which keys are proved.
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

  explicit operator bool() const { return fault.empty(); }
};

/// The JSON of a solve, as it stands: nothing is checked but its form. Throws InputError.
[[nodiscard]] TRIDROOT_API Solution read_solution(std::string_view json, const Control& control = {});

/// By the independent checker if that takes about a second or less, and otherwise by the solver's.
[[nodiscard]] TRIDROOT_API Verdict verify(const Solution& solution, const Control& control = {});
/// Any JSON answer, of solve or of zeros.
[[nodiscard]] TRIDROOT_API Verdict verify(std::string_view json, const Control& control = {});

/// By the independent checker, however long it takes. It has no proof for an answer of zeros, at which this
/// throws InputError.
[[nodiscard]] TRIDROOT_API Verdict verify_strict(const Solution& solution, const Control& control = {});
[[nodiscard]] TRIDROOT_API Verdict verify_strict(std::string_view json, const Control& control = {});

}  // namespace tridroot
