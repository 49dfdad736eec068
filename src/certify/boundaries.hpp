// On which side of a line or of the unit circle a root lies, decided exactly even when it lies on it.
//
// Let s be the reflection in that boundary, so that z lies on it if and only if s(z) = z. An exact GCD gives
// the number of roots z for which s(z) is a root too. The disc of each such root, when reflected, meets a
// disc. Once no other discs do, we know which roots they are, and one whose reflection meets only its own
// disc has s(z) = z.
#pragma once

#include <map>
#include <optional>
#include <span>
#include <string>
#include <vector>

#include "answer/problem.hpp"
#include "arith/context.hpp"
#include "certify/enclosure.hpp"

namespace tridroot::detail {

/// The line Re z = level, the line Im z = level, or the circle |z| = 1.
struct Boundary {
  enum class Kind { vertical, horizontal, circle };
  Kind kind = Kind::vertical;
  mpq_class level{};

  friend bool operator<(const Boundary& a, const Boundary& b) {
    return a.kind != b.kind ? a.kind < b.kind : a.level < b.level;
  }
};

class BoundaryTest {
 public:
  /// It tests the roots of that side. All three arguments must outlive it.
  BoundaryTest(const Side& side, const Control& control, Context& context)
      : side_(side), control_(control), context_(context) {}

  /// Takes all the distinct roots, and forgets what was undecided. The roots must outlive the calls to
  /// `side`.
  void look_at(std::span<const IsolatedRoot> roots);

  /// The sign of Re z - level, Im z - level or |z| - 1 for root i. If the disc is too wide to tell, there is
  /// none, and the root is marked as undecided. The exact test is costly, so it waits until a disc with
  /// `suspect_bits` of accuracy still touches the boundary. Throws LimitError if that test has no answer, and
  /// the disc is as sharp as we try.
  [[nodiscard]] std::optional<int> side(std::size_t i, const Boundary& boundary, slong suspect_bits = 0);

  /// Entry i is true if root i needs a sharper disc before all the questions about it can be answered.
  [[nodiscard]] const std::vector<bool>& undecided() const { return undecided_; }
  void mark_undecided(std::size_t i) { undecided_[i] = true; }

 private:
  /// The side, if the exact value or the disc alone shows it.
  [[nodiscard]] std::optional<int> by_position(std::size_t i, const Boundary& boundary) const;
  /// The number of distinct roots whose reflection is a root too.
  [[nodiscard]] slong symmetric_count(const Boundary& boundary);
  /// Entry i is true if root i is proved to be its own reflection.
  [[nodiscard]] std::vector<bool> fixed_roots(const Boundary& boundary);

  const Side& side_;
  const Control& control_;
  Context& context_;
  std::optional<GaussianPoly> radical_;
  std::map<Boundary, slong> symmetric_counts_;
  std::map<Boundary, std::string> doubts_;  // why a count could not be found
  std::span<const IsolatedRoot> roots_;
  std::map<Boundary, std::vector<bool>> fixed_;
  std::vector<bool> undecided_;
};

}  // namespace tridroot::detail
