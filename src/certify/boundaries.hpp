// On which side of a line or of a circle a root lies, decided exactly even when it lies on it.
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
#include <tuple>
#include <vector>

#include "answer/problem.hpp"
#include "arith/context.hpp"
#include "certify/enclosure.hpp"

namespace tridroot::detail {

/// The line Re z = level, the line Im z = level, or the circle |z - centre| = level.
struct Boundary {
  enum class Kind { vertical, horizontal, circle };
  Kind kind = Kind::vertical;
  mpq_class level{};
  GaussianRational centre{};

  friend bool operator<(const Boundary& a, const Boundary& b) {
    return std::tie(a.kind, a.level, a.centre.re, a.centre.im) <
           std::tie(b.kind, b.level, b.centre.re, b.centre.im);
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

  /// From now on `look_at` may be given just some of the roots. The exact test needs them all, so it is no
  /// longer used, and a root whose disc touches a boundary stays undecided unless it has an exact value.
  void know_only_some_roots() { knows_all_ = false; }

  /// The sign of Re z - level, Im z - level or |z - centre| - level for root i. If the disc is too wide to
  /// tell, there is none, and the root is marked as undecided. The exact test is costly, so it waits until a
  /// disc with `suspect_bits` of accuracy still touches the boundary. Throws LimitError if that test has no
  /// answer, and the disc is as sharp as we try.
  [[nodiscard]] std::optional<int> side(std::size_t i, const Boundary& boundary, slong suspect_bits = 0);

  /// Entry i is true if root i needs a sharper disc before all the questions about it can be answered.
  [[nodiscard]] const std::vector<bool>& undecided() const { return undecided_; }
  void mark_undecided(std::size_t i) { undecided_[i] = true; }

 private:
  /// The side, if the exact value or the disc alone shows it.
  [[nodiscard]] std::optional<int> by_position(std::size_t i, const Boundary& boundary) const;
  /// The side of a line, or of a circle of positive radius, by the exact test if its time has come.
  [[nodiscard]] std::optional<int> by_reflection(std::size_t i, const Boundary& boundary, slong suspect_bits);
  /// The number of distinct roots whose reflection is a root too.
  [[nodiscard]] slong symmetric_count(const Boundary& boundary);
  /// Entry i is true if root i is proved to be its own reflection.
  [[nodiscard]] std::vector<bool> fixed_roots(const Boundary& boundary);

  const Side& side_;
  const Control& control_;
  Context& context_;
  bool knows_all_ = true;
  std::optional<GaussianPoly> radical_;
  std::map<Boundary, slong> symmetric_counts_;
  std::map<Boundary, std::string> doubts_;  // why a count could not be found
  std::span<const IsolatedRoot> roots_;
  std::map<Boundary, std::vector<bool>> fixed_;
  std::vector<bool> undecided_;
};

}  // namespace tridroot::detail
