// Fits roots of fixed multiplicities to the coefficients by Gauss-Newton (Zeng's method). With the
// multiplicities fixed, multiple roots are usually well conditioned. Residuals are computed in
// multiprecision, and steps in double.
#pragma once

#include <optional>
#include <vector>

#include "inexact/distance.hpp"

namespace tridroot::detail {

/// The distinct roots of a polynomial, with their multiplicities.
using Structure = std::vector<MultipleRoot>;

/// A polynomial with p(0) != 0, and how near to it a fit must come.
struct Target {
  Target(const RationalPoly& p, const mpq_class& tolerance);

  Distance distance;
  Wide tolerance;
  slong bits;  ///< residuals are accurate to 2^-bits, which is well below the tolerance
};

/// The polynomial leading prod (x - root)^multiplicity.
struct Fitted {
  Structure roots;
  GaussianRational leading;
  /// For each root, about how far a change of the coefficients can move it, per unit of distance.
  std::vector<Wide> sensitivity{};
  /// For each root, a first-order bound on the distance that moving it causes, per unit of the move.
  std::vector<Wide> leverage{};
};

/// Fills in the sensitivities and leverages.
void measure(Fitted& fitted, const Target& target, Context& context);

/// Fits the roots from `start`, and returns nothing unless they come within the tolerance. For a real target
/// the start must be exactly closed under conjugation, and the result then is too.
[[nodiscard]] std::optional<Fitted> fit(Structure start, const Target& target, Context& context);

}  // namespace tridroot::detail
