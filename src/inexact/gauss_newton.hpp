// Fitting roots of fixed multiplicities to the coefficients (Zeng). With the multiplicities fixed, multiple
// roots are usually well conditioned. Residuals are in multiprecision, and steps in double.
#pragma once

#include <optional>
#include <vector>

#include "inexact/distance.hpp"

namespace tridroot::detail {

using Structure = std::vector<MultipleRoot>;

/// A polynomial with p(0) != 0, and how near to it a fit must come.
struct Target {
  Target(const RationalPoly& p, const mpq_class& tolerance);

  Distance distance;
  Wide tolerance;
  slong bits;  ///< well below the tolerance
};

struct Fitted {
  Structure roots;
  GaussianRational leading;
  /// For each root: how far a unit distance can move it, and what distance a unit move of it makes.
  std::vector<Wide> sensitivity{};
  std::vector<Wide> leverage{};
};

/// Fills in the sensitivities and leverages.
void measure(Fitted& fitted, const Target& target, Context& context);

/// Nothing unless the fit comes within the tolerance. For a real target the start must be its own exact
/// mirror image, and so is the result.
[[nodiscard]] std::optional<Fitted> fit(Structure start, const Target& target, Context& context);

}  // namespace tridroot::detail
