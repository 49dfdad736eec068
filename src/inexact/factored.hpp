// A polynomial given by its roots, for products of distances to them. These never cancel.
#pragma once

#include <span>
#include <vector>

#include "arith/point.hpp"
#include "tridroot/results.hpp"

namespace tridroot::detail {

/// A centre, to far below its last digit and its radius.
[[nodiscard]] Ball centre_ball(const Decimal& re, const Decimal& im, const Decimal& radius = {});

/// base^exponent for exponent >= 0, within 3u times the exponent.
[[nodiscard]] Wide power(Wide base, slong exponent);

class Factored {
 public:
  Factored(const GaussianRational& leading, std::span<const Root> roots);

  [[nodiscard]] std::size_t size() const { return discs_.size(); }
  /// It holds root j.
  [[nodiscard]] const Disc& disc(std::size_t j) const { return discs_[j]; }
  [[nodiscard]] slong multiplicity(std::size_t j) const { return multiplicities_[j]; }
  [[nodiscard]] const Wide& leading() const { return leading_; }

  /// Each centre less z, within `offset_error` of itself.
  [[nodiscard]] std::vector<Wide> offsets(const Point& z) const;
  /// One of those; `rounded` is to_wide(z).
  [[nodiscard]] Wide offset(std::size_t j, const Point& z, const Wide& rounded) const;
  static constexpr double offset_error = 0x1p-36;

  /// About |p^(m)(root j)| / m!, for its multiplicity m.
  [[nodiscard]] Wide steepness(std::size_t j) const;

 private:
  Wide leading_;
  std::vector<Disc> discs_;
  std::vector<Wide> rounded_;
  std::vector<slong> multiplicities_;
};

}  // namespace tridroot::detail
