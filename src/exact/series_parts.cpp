#include "exact/series_parts.hpp"

#include <set>

#include "algebra/chebyshev_basis.hpp"
#include "exact/rational_roots.hpp"
#include "tridroot/errors.hpp"

namespace tridroot::detail {

SeriesParts split_series(const ChebyshevSeries& series, Context& context) {
  require_non_zero(series.degree());
  SeriesParts parts{{}, primitive(to_laurent(PolynomialAccess::value(series).numerator))};
  const Stretch stretch(series.domain());
  for (const mpq_class& x : std::set<mpq_class>{series.domain().low, series.domain().high, 0}) {
    // z + 1/z = 2y, where x = centre + half_width y.
    const GaussianRational folded{2 * (x - stretch.centre) / stretch.half_width, 0};
    slong multiplicity = 0;
    for (; parts.laurent.degree() > 0; ++multiplicity) {
      Division division = divide_by_root(parts.laurent, folded, Variable::folded, context);
      if (!division.exact) break;
      if (!division.quotient)
        throw LimitError("the series is too large once the root " + x.get_str() + " is taken out");
      parts.laurent = primitive(std::move(*division.quotient));
    }
    if (multiplicity > 0) parts.special.emplace_back(x, multiplicity);
  }
  return parts;
}

}  // namespace tridroot::detail
