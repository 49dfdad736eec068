// On which side of a line or of the unit circle a root lies, decided exactly even when it lies on it.
//
// Let s be the reflection. The number of roots z for which s(z) is a root too is known from an exact GCD.
// Each such z has a disc whose image meets a disc. Once no more discs than that do, they are those roots,
// and one whose image meets only itself has s(z) = z.
#pragma once

#include <functional>
#include <map>
#include <optional>
#include <span>
#include <vector>

#include "algebra/gaussian_poly.hpp"
#include "arith/context.hpp"
#include "arith/point.hpp"

namespace tridroot::detail {

/// A distinct root of the input, in a disc that holds no other.
struct Located {
  Disc disc;
  slong multiplicity = 0;
  bool real = false;
  std::optional<GaussianRational> exact{};
};

/// Re z = level, Im z = level, or |z| = 1.
struct Mirror {
  enum class Kind { vertical, horizontal, circle };
  Kind kind = Kind::vertical;
  mpq_class level{};

  friend bool operator<(const Mirror& a, const Mirror& b) {
    return a.kind != b.kind ? a.kind < b.kind : a.level < b.level;
  }
};

class Sides {
 public:
  /// `polynomial` gives the input in powers, primitive; it is only called for a root that touches a mirror.
  Sides(std::function<GaussianPoly()> polynomial, Context& context)
      : polynomial_(std::move(polynomial)), context_(context) {}

  /// Starts afresh on all the distinct roots, which must outlive the questions about them.
  void look_at(std::span<const Located> roots);

  /// The sign of Re z - level, Im z - level or |z| - 1 for root i. The exact test, which is costly, waits
  /// until the disc has `suspect_bits` of accuracy and still touches the mirror.
  [[nodiscard]] std::optional<int> side(std::size_t i, const Mirror& mirror, slong suspect_bits = 0);

  /// The roots that must be known better before the answers that were withheld can be given.
  [[nodiscard]] const std::vector<bool>& undecided() const { return undecided_; }
  void withhold(std::size_t i) { undecided_[i] = true; }

 private:
  [[nodiscard]] std::optional<int> by_position(std::size_t i, const Mirror& mirror) const;
  [[nodiscard]] slong symmetric_count(const Mirror& mirror);
  [[nodiscard]] std::vector<bool> fixed_roots(const Mirror& mirror);

  std::function<GaussianPoly()> polynomial_;
  Context& context_;
  std::optional<GaussianPoly> radical_;
  std::map<Mirror, slong> symmetric_counts_;
  std::span<const Located> roots_;
  std::map<Mirror, std::vector<bool>> fixed_;
  std::vector<bool> undecided_;
};

}  // namespace tridroot::detail
