// Verifying by a checker that is named, which the public calls choose for themselves.
#pragma once

#include "tridroot/verify.hpp"

namespace tridroot::detail {

/// With no checker named, the independent one is taken if it is quick.
[[nodiscard]] Verdict verify_by(std::optional<Checker> checker, const Solution& solution,
                                const Control& control = {});
[[nodiscard]] Verdict verify_by(std::optional<Checker> checker, std::string_view json,
                                const Control& control = {});

}  // namespace tridroot::detail
