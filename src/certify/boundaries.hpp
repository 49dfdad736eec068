// On which side of a line or of the unit circle a root lies, decided exactly even when it lies on it.
//
// Let s be the reflection. The number of roots z for which s(z) is a root too is known from an exact GCD.
// Each such z has a disc whose image meets a disc. Once no more discs than that do, they are those roots,
// and one whose image meets only itself has s(z) = z.
#pragma once

#include <map>
#include <optional>
#include <span>
#include <vector>

#include "algebra/gaussian_poly.hpp"
#include "arith/context.hpp"
#include "certify/enclosure.hpp"
#include "tridroot/chebyshev.hpp"

namespace tridroot::detail {

/// Re z = level, Im z = level, or |z| = 1.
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
  /// It tests the roots of p. All three arguments must outlive it.
  BoundaryTest(const AnyPolynomial& p, const Control& control, Context& context)
      : p_(p), control_(control), context_(context) {}

  /// Starts afresh on all the distinct roots, which must outlive the questions about them.
  void look_at(std::span<const IsolatedRoot> roots);

  /// The sign of Re z - level, Im z - level or |z| - 1 for root i. The exact test, which is costly, waits
  /// until the disc has `suspect_bits` of accuracy and still touches the mirror.
  [[nodiscard]] std::optional<int> side(std::size_t i, const Boundary& boundary, slong suspect_bits = 0);

  /// The roots that must be known better before the answers that were withheld can be given.
  [[nodiscard]] const std::vector<bool>& undecided() const { return undecided_; }
  void withhold(std::size_t i) { undecided_[i] = true; }

 private:
  [[nodiscard]] std::optional<int> by_position(std::size_t i, const Boundary& boundary) const;
  [[nodiscard]] slong symmetric_count(const Boundary& boundary);
  [[nodiscard]] std::vector<bool> fixed_roots(const Boundary& boundary);

  const AnyPolynomial& p_;
  const Control& control_;
  Context& context_;
  std::optional<GaussianPoly> radical_;
  std::map<Boundary, slong> symmetric_counts_;
  std::span<const IsolatedRoot> roots_;
  std::map<Boundary, std::vector<bool>> fixed_;
  std::vector<bool> undecided_;
};

}  // namespace tridroot::detail
