// A local answer lists only the roots in its region, so by itself it cannot show that none there is missing.
#pragma once

#include <string>

#include "answer/problem.hpp"

namespace tridroot::detail {

/// What is wrong with the solution's claim to be local, or "" if nothing is or it makes none.
[[nodiscard]] std::string fault_in_locality(const Solution& solution);

/// Whether a local solve gives exactly these roots and counts, which proves them. False shows nothing.
[[nodiscard]] bool is_solved_alike(const Side& side, const Solution& local, const Control& control);

/// The local answer with all the roots that it does not list as `excluded`. They come from a fresh solve, and
/// are only a witness, which a checker must prove with the rest. Throws check::Fault at a listed disc that
/// does not have just one of the fresh roots in it. check::check_form must have passed.
[[nodiscard]] Solution with_other_roots(const Side& side, const Solution& local, const Control& control);

}  // namespace tridroot::detail
