// A certificate turns points that the search proposes into discs that hold roots of one polynomial.
//
// The rest of the proof takes its discs from this class alone, and does not care which theorem gave them.
// Each theorem is a subclass in this folder, which checks all the hypotheses of its theorem itself.
#pragma once

#include <span>
#include <utility>
#include <vector>

#include "evaluate/evaluator.hpp"

namespace tridroot::detail {

/// Whether the point is exact, finite and in range, as the error analysis of an evaluator assumes.
[[nodiscard]] bool is_usable(const Point& z);

class Certificate {
 public:
  Certificate(const Certificate&) = delete;
  Certificate& operator=(const Certificate&) = delete;

  /// The polynomial whose roots the discs hold.
  [[nodiscard]] const Evaluator& polynomial() const { return f_; }

  /// Each disc has a radius above zero, and holds at least one root. Two of them may hold the same root.
  /// There are none until a proof has succeeded.
  [[nodiscard]] std::span<const Disc> discs() const { return discs_; }

  /// Null if the discs are meant to hold all the roots. Otherwise these are the rooms of a Census, one for
  /// each disc.
  [[nodiscard]] virtual const std::vector<Disc>* rooms() const { return nullptr; }

 protected:
  explicit Certificate(const Evaluator& f) : f_(f) {}
  ~Certificate() = default;

  /// Replaces the discs by these, which the caller has proved. Throws LimitError unless each is finite, with
  /// an exact centre and a radius above zero: the later steps take their working precision from the radius.
  void issue(std::vector<Disc> discs);
  /// Takes the discs back, and leaves none.
  [[nodiscard]] std::vector<Disc> withdraw() { return std::exchange(discs_, {}); }

 private:
  const Evaluator& f_;
  std::vector<Disc> discs_;
};

}  // namespace tridroot::detail
