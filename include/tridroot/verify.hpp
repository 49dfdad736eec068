// Stored answers: read back, and proved again without solving.
#pragma once

#include <string>
#include <string_view>

#include "tridroot/control.hpp"
#include "tridroot/export.hpp"
#include "tridroot/solve.hpp"

namespace tridroot {

struct Verdict {
  /// Why the answer is rejected, naming the root where there is one; empty if all its claims are proved.
  std::string fault{};

  explicit operator bool() const { return fault.empty(); }
};

/// The JSON of a solve, as it stands: nothing is checked but its form. Throws InputError.
[[nodiscard]] TRIDROOT_API Solution read_solution(std::string_view json, const Control& control = {});

[[nodiscard]] TRIDROOT_API Verdict verify(const Solution& solution, const Control& control = {});
/// Any JSON answer, of solve or of zeros.
[[nodiscard]] TRIDROOT_API Verdict verify(std::string_view json, const Control& control = {});

}  // namespace tridroot
