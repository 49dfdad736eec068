// The independent checker: a second proof of an answer, in plain calls to GMP, FLINT and Arb.
//
// It shares no mathematics with the solver, so that a wrong bound there cannot pass here. This folder
// includes only the public types and the owners of FLINT's values. docs/checker.md is the proof in prose.
#pragma once

#include <functional>
#include <optional>
#include <stdexcept>
#include <string>
#include <vector>

#include "tridroot/results.hpp"

namespace tridroot::check {

/// Thrown at the first claim that fails. If it is about one root, `root` is its index in `claims_of`.
struct Fault : std::runtime_error {
  explicit Fault(const std::string& what, std::optional<std::size_t> index = {})
      : runtime_error(what), root(index) {}

  std::optional<std::size_t> root;
};

/// Callbacks through which the caller follows the progress. Either may throw to stop the check.
struct Watch {
  std::function<void()> poll;
  std::function<void(std::size_t done, std::size_t total)> advance;  ///< progress of one pass over the roots
};

/// All the roots that the answer states: the listed ones, and then the excluded ones.
[[nodiscard]] std::vector<const Root*> claims_of(const Solution& answer);
/// Names a root for a message, as in `root 2 '1.414'`, given its index in `claims_of`.
[[nodiscard]] std::string name_of(const Solution& answer, std::size_t root);

/// Checks what the printed numbers show by themselves: the discs are small, disjoint, and centred on the real
/// axis or clear of it, and the fields agree with one another. The polynomial must not be zero, and `digits`
/// must be positive.
void check_form(const Solution& answer, const Watch& watch);

/// Proves everything that the answer claims about its polynomial. `check_form` must have passed first. A
/// local answer must have been given all its other roots, as `excluded`.
void check_claims(const Solution& answer, const Watch& watch);

/// Checks the order of the roots, and that those of a `real` polynomial come in conjugate pairs. Call it
/// last: a wrong root can put a right one out of order, and the fault should name the wrong one.
void check_order(const Solution& answer, bool real, const Watch& watch);

}  // namespace tridroot::check
