// Splits a Chebyshev series into its Laurent form and the roots that this form handles badly. Those are the
// ends of the domain, where z and 1/z meet, and x = 0, which a disc in z cannot give to relative accuracy.
#pragma once

#include <utility>
#include <vector>

#include "algebra/gaussian_poly.hpp"
#include "arith/context.hpp"
#include "tridroot/chebyshev.hpp"

namespace tridroot::detail {

struct SeriesParts {
  /// The roots x at 0 and at the ends of the domain, with their multiplicities.
  std::vector<std::pair<mpq_class, slong>> special;
  /// The primitive Laurent form of what is left. Each remaining root of the series gives it two roots, z and
  /// 1/z, of the same multiplicity.
  GaussianPoly laurent;
};

/// Throws InputError if the series is zero.
[[nodiscard]] SeriesParts split_series(const ChebyshevSeries& series, Context& context);

}  // namespace tridroot::detail
