// A polynomial with its coefficients rounded to double, each with an exponent of its own. Its values have no
// proved error, so only the search may use them.
#pragma once

#include <optional>
#include <span>
#include <vector>

#include "evaluate/double_horner.hpp"

namespace tridroot::detail {

/// A polynomial q that has been scaled to fit the range of double.
class ScaledPoly {
 public:
  explicit ScaledPoly(std::vector<Term> ascending)
      : descending_(ascending.rbegin(), ascending.rend()), ascending_(std::move(ascending)) {}

  /// q and q' at points with |y| <= 1.
  [[nodiscard]] Derivatives at(const Batch& points) const { return horner(descending_, points); }
  /// r and r' at points with |w| <= 1, where r(w) = w^n q(1 / w). This serves |y| > 1 without overflow.
  [[nodiscard]] Derivatives reversed_at(const Batch& points) const { return horner(ascending_, points); }

 private:
  std::vector<Term> descending_;
  std::vector<Term> ascending_;
};

class RoundedPoly {
 public:
  /// The constant term comes first. Neither it nor the last may be zero.
  explicit RoundedPoly(std::vector<Wide> ascending) : c_(std::move(ascending)) {}

  [[nodiscard]] std::span<const Wide> coefficients() const { return c_; }

  /// A multiple of c_first + ... + c_last x^(last - first), as a polynomial in y = x / 2^log2_scale. There is
  /// none if its coefficients span more than double can hold.
  [[nodiscard]] std::optional<ScaledPoly> scaled(std::size_t first, std::size_t last,
                                                 double log2_scale) const;

  /// The exponent of the largest term |c_k| radius^k.
  [[nodiscard]] std::int64_t largest_term(const Wide& radius) const;
  /// The values of q(y) = p(radius y) / 2^largest_term at points y of the unit circle.
  [[nodiscard]] Derivatives on_circle(const Wide& radius, const Batch& directions) const;

 private:
  /// The terms c_k radius^k.
  [[nodiscard]] std::vector<Wide> terms_at(const Wide& radius) const;

  std::vector<Wide> c_;
};

}  // namespace tridroot::detail
