// Runs the independent checker for as long as it is quick.
#pragma once

#include "arith/context.hpp"
#include "check/check.hpp"
#include "tridroot/verify.hpp"

namespace tridroot::detail {

/// Passes the checker's polls and progress on to the context.
[[nodiscard]] check::Watch watch_of(Context& context);

/// Runs a check by the independent checker, which throws at a fault, if `checker` names it. If `checker` is
/// empty, it is tried where `may_be_quick`, and dropped once it is on course to take over a second or so.
/// Returns whether it ran to its end; if not, the solver's own certifier must do the job.
[[nodiscard]] bool checks_independently(std::optional<Checker> checker, bool may_be_quick,
                                        const std::function<void(const check::Watch&)>& check,
                                        const check::Watch& watch);

}  // namespace tridroot::detail
