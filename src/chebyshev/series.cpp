// The operations on a ChebyshevSeries in double. The exact ones are in algebra/chebyshev_series.cpp.
#include "algebra/chebyshev_basis.hpp"
#include "arith/environment.hpp"
#include "arith/limits.hpp"
#include "arith/rounding.hpp"
#include "chebyshev/interpolant.hpp"
#include "matrix/colleague.hpp"
#include "tridroot/chebyshev.hpp"
#include "tridroot/errors.hpp"

namespace tridroot {

using namespace detail;

ChebyshevSeries ChebyshevSeries::interpolate(const std::function<double(double)>& f, long degree,
                                             const Interval& domain) {
  const DefaultEnvironment environment;
  if (degree < 0) throw InputError("the degree of an interpolant cannot be negative");
  require_degree(static_cast<double>(degree));
  const auto n = static_cast<std::size_t>(degree);
  const double low = nearest_double(checked_domain(domain).low);
  const double high = nearest_double(domain.high);
  std::vector<double> values;
  for (std::size_t j = 0; j <= n; ++j) values.push_back(f(point_between(low, high, lobatto_point(j, n))));
  return from_coefficients(to_series(values), domain);
}

std::complex<double> ChebyshevSeries::operator()(std::complex<double> x) const {
  const DefaultEnvironment environment;
  const RationalPoly& exact = PolynomialAccess::value(*this);
  RoundedSeries rounded(exact.numerator);
  // A tiny leading coefficient has been raised for the colleague matrix, which would show far from the
  // domain.
  if (const slong n = exact.degree(); n >= 0)
    rounded.a.back() = to_wide(exact.numerator.re_at(n), exact.numerator.im_at(n)).in_units(rounded.unit);
  const Stretch stretch(domain_);
  const Complex y = (x - nearest_double(stretch.centre)) / nearest_double(stretch.half_width);
  return (Wide(clenshaw(rounded.a, y).value, rounded.unit) / to_wide(exact.denominator, Integer()))
      .in_units(0);
}

std::vector<std::complex<double>> colleague_roots(const ChebyshevSeries& series, const Control& control) {
  require_non_zero(series.degree());
  Context context(control);
  context.enter("QR");
  std::vector<Complex> roots =
      colleague_eigenvalues(RoundedSeries(PolynomialAccess::value(series).numerator).a, context);
  const Stretch stretch(series.domain());
  const double centre = nearest_double(stretch.centre);
  const double half_width = nearest_double(stretch.half_width);
  for (Complex& root : roots) root = centre + half_width * root;
  return roots;
}

}  // namespace tridroot
