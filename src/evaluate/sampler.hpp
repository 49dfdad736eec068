// Values of f at a list of points, round after round, from any evaluator. It reuses a value whose point has
// not moved, if that is accurate enough, and it evaluates only one point of each conjugate pair.
#pragma once

#include <span>
#include <vector>

#include "evaluate/evaluator.hpp"

namespace tridroot::detail {

class Sampler {
 public:
  /// f must outlive this.
  explicit Sampler(Evaluator& f) : f_(f) {}

  /// A sample at each point that meets its tolerance. `conjugate_of[i] = j` is a hint that point i is the
  /// conjugate of point j. Hints may be left out, and a false one is ignored.
  [[nodiscard]] std::span<const Sample> sample(std::span<const Point> points,
                                               std::span<const slong> tolerance,
                                               std::span<const std::size_t> conjugate_of = {});

  /// The highest working precision so far.
  [[nodiscard]] slong bits() const { return bits_; }

 private:
  Evaluator& f_;
  std::vector<Sample> samples_;
  slong bits_ = 0;
};

}  // namespace tridroot::detail
