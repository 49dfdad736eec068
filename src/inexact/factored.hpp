// A polynomial held as leading prod (x - root)^multiplicity. Its values are products of distances to the
// roots, which suffer no cancellation.
#pragma once

#include <span>
#include <vector>

#include "arith/point.hpp"
#include "tridroot/results.hpp"

namespace tridroot::detail {

/// The number re + i im as a ball whose error is far below both its last digit and `radius`.
[[nodiscard]] Ball centre_ball(const Decimal& re, const Decimal& im, const Decimal& radius = {});

/// A binary disc that holds the printed one, and is barely larger.
[[nodiscard]] Disc disc_about(const Root& root);

/// base^exponent for exponent >= 0, with a relative error of at most 3u times the exponent.
[[nodiscard]] Wide power(Wide base, slong exponent);

class Factored {
 public:
  Factored(const GaussianRational& leading, std::span<const Root> roots);

  [[nodiscard]] std::size_t size() const { return discs_.size(); }
  /// A disc that holds root j.
  [[nodiscard]] const Disc& disc(std::size_t j) const { return discs_[j]; }
  [[nodiscard]] slong multiplicity(std::size_t j) const { return multiplicities_[j]; }
  [[nodiscard]] const Wide& leading() const { return leading_; }

  /// The differences centre_j - z for all j, each with a relative error of at most `offset_error`.
  [[nodiscard]] std::vector<Wide> offsets(const Point& z) const;
  /// The difference centre_j - z for one j; `rounded` must be to_wide(z).
  [[nodiscard]] Wide offset(std::size_t j, const Point& z, const Wide& rounded) const;
  static constexpr double offset_error = 0x1p-36;

  /// An estimate of |p^(m)(z_j)| / m! at the root z_j of multiplicity m: |leading| times the product of
  /// |z_i - z_j|^m_i over the other roots.
  [[nodiscard]] Wide steepness(std::size_t j) const;

 private:
  Wide leading_;
  std::vector<Disc> discs_;
  std::vector<Wide> rounded_;
  std::vector<slong> multiplicities_;
};

}  // namespace tridroot::detail
