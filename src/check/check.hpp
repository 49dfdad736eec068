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

/// Thrown at a claim that fails. `root` counts through the answer's roots, and then its excluded ones.
struct Fault : std::runtime_error {
  explicit Fault(const std::string& what, std::optional<std::size_t> index = {})
      : runtime_error(what), root(index) {}

  std::optional<std::size_t> root;
};

/// How the caller follows the work, and ends it by throwing.
struct Watch {
  std::function<void()> poll;
  std::function<void(std::size_t done, std::size_t total)> advance;  ///< within one pass over the roots
};

/// The roots and then the excluded ones.
[[nodiscard]] std::vector<const Root*> claims_of(const Solution& answer);
/// `root 2 '1.414'`
[[nodiscard]] std::string name_of(const Solution& answer, std::size_t root);

/// What the printed numbers show by themselves: the discs are small, disjoint, and on or clear of the real
/// axis, and the keys agree with one another. The polynomial is not zero, and the digits are positive.
void check_form(const Solution& answer, const Watch& watch);

/// All that they claim of the polynomial. The form must have been checked.
void check_claims(const Solution& answer, const Watch& watch);

/// The order of the roots, and the pairs of conjugates. It comes last, since a root that is wrong also
/// spoils the order of one that is right.
void check_order(const Solution& answer);

}  // namespace tridroot::check
