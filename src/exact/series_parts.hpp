// A Chebyshev series as its Laurent form, without the roots that the form handles badly: the ends of the
// domain, where z and 1/z meet, and 0, which has no relative accuracy.
#pragma once

#include <utility>
#include <vector>

#include "algebra/gaussian_poly.hpp"
#include "arith/context.hpp"
#include "tridroot/chebyshev.hpp"

namespace tridroot::detail {

struct SeriesParts {
  std::vector<std::pair<mpq_class, slong>> special;  ///< those roots in x, with their multiplicities
  /// Primitive. Every other root gives it two, z and 1/z, of the same multiplicity.
  GaussianPoly laurent;
};

/// Throws InputError if the series is zero.
[[nodiscard]] SeriesParts split_series(const ChebyshevSeries& series, Context& context);

}  // namespace tridroot::detail
