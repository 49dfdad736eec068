// The questions with exact answers: which roots are in an interval, how they round to double, and how many
// lie on each side of the imaginary axis and of the unit circle.
#pragma once

#include <span>

#include "certify/boundaries.hpp"
#include "tridroot/options.hpp"
#include "tridroot/results.hpp"

namespace tridroot::detail {

[[nodiscard]] inline bool asks_questions(const Options& options) {
  return options.real || options.interval || options.doubles || options.counts;
}

/// Answers all that `options` asks, in `solution`, whose roots must be the `isolated` ones in the same order.
/// It returns false if some discs are too wide. The solution must then be dropped, and
/// `boundaries.undecided()` marks the roots to sharpen.
[[nodiscard]] bool answer_questions(Solution& solution, std::span<const IsolatedRoot> isolated,
                                    const Options& options, BoundaryTest& boundaries);

}  // namespace tridroot::detail
