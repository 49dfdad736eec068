// The questions with exact answers: which roots are in an interval or a disc, how they round to double, and
// how many lie on each side of the imaginary axis and of the unit circle.
#pragma once

#include <span>

#include "certify/boundaries.hpp"
#include "tridroot/options.hpp"
#include "tridroot/results.hpp"

namespace tridroot::detail {

/// Whether the answers need the binary discs. That a root is real can be read from its printed form.
[[nodiscard]] inline bool asks_of_discs(const Options& options) {
  return options.interval || options.within || options.doubles || options.counts;
}

/// The questions, one at a time. No reply may be trusted unless `are_decided` is true after the last.
class Questions {
 public:
  /// All three arguments must outlive it. The roots may be left out unless `asks_of_discs`.
  Questions(std::span<const IsolatedRoot> isolated, const Options& options, BoundaryTest& boundaries);

  /// Whether root i is among those that the options ask for.
  [[nodiscard]] bool selects(std::size_t i, bool is_real);
  [[nodiscard]] std::complex<double> rounded(std::size_t i);
  [[nodiscard]] Counts counts();
  /// If false, `boundaries.undecided()` marks the roots to sharpen.
  [[nodiscard]] bool are_decided() const;

 private:
  std::span<const IsolatedRoot> isolated_;
  const Options& options_;
  BoundaryTest& boundaries_;
  std::optional<Boundary> rim_;
};

/// Answers all that `options` asks, in `solution`, whose roots must be the `isolated` ones in the same order.
/// Those may be left out unless `asks_of_discs`. It returns false if some discs are too wide. The solution
/// must then be dropped, and `boundaries.undecided()` marks the roots to sharpen.
[[nodiscard]] bool answer_questions(Solution& solution, std::span<const IsolatedRoot> isolated,
                                    const Options& options, BoundaryTest& boundaries);

}  // namespace tridroot::detail
