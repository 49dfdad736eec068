// The operations on a ChebyshevSeries that are exact. Those in double are in chebyshev/series.cpp.
#include "algebra/chebyshev_basis.hpp"
#include "arith/environment.hpp"
#include "arith/limits.hpp"
#include "tridroot/chebyshev.hpp"
#include "tridroot/errors.hpp"

namespace tridroot {

using namespace detail;

ChebyshevSeries::ChebyshevSeries(Polynomial coefficients, Interval domain)
    : coefficients_(std::move(coefficients)), domain_(checked_domain(std::move(domain))) {}

ChebyshevSeries ChebyshevSeries::from_powers(const Polynomial& p, const Interval& domain,
                                             const Control& control) {
  Context context(control);
  const Stretch x(checked_domain(domain));
  const RationalPoly in_y = substitute(PolynomialAccess::value(p), {x.centre, 0}, {x.half_width, 0}, context);
  return PolynomialAccess::wrap(powers_to_chebyshev(in_y, context), domain);
}

ChebyshevSeries ChebyshevSeries::derivative() const {
  const DefaultEnvironment environment;
  // The derivative in y has the coefficients b_(k-1) = b_(k+1) + 2k a_k, from k = n down, with b_0 then
  // halved. `twice` holds 2b, since dy/dx = 2 / (high - low).
  const RationalPoly& a = PolynomialAccess::value(*this);
  RationalPoly twice{{}, a.denominator};
  for (const auto& [from, to] :
       {std::pair(&a.numerator.re, &twice.numerator.re), std::pair(&a.numerator.im, &twice.numerator.im)}) {
    Integer b;
    for (slong k = (*from)->length - 1; k > 0; --k) {
      fmpz_poly_get_coeff_fmpz(b, *to, k + 1);
      fmpz_addmul_ui(b, (*from)->coeffs + k, 4 * static_cast<ulong>(k));
      if (k == 1) fmpz_divexact_ui(b, b, 2);
      fmpz_poly_set_coeff_fmpz(*to, k - 1, b);
    }
  }
  return PolynomialAccess::wrap(twice * detail::from_coefficients({{1 / (domain_.high - domain_.low), 0}}),
                                domain_);
}

long degree(const AnyPolynomial& p) { return coefficients_of(p).degree(); }

Polynomial to_powers(const AnyPolynomial& p, const Control& control) {
  const auto* series = std::get_if<ChebyshevSeries>(&p);
  if (series == nullptr) return std::get<Polynomial>(p);
  Context context(control);
  context.enter("change of basis");
  const Stretch x(series->domain());
  const RationalPoly in_y = chebyshev_to_powers(coefficients_of(p), context);
  return PolynomialAccess::wrap(
      substitute(in_y, {-x.centre / x.half_width, 0}, {1 / x.half_width, 0}, context));
}

ExactMatrix colleague_matrix(const ChebyshevSeries& series) {
  if (series.degree() < 1) throw InputError("a constant has no colleague matrix");
  const auto n = static_cast<std::size_t>(series.degree());
  require_dense_order(n, max_exact_order);
  // Row k is y T_k = (T_(k-1) + T_(k+1)) / 2, or y T_0 = T_1; at a root, T_n = -sum (a_k / a_n) T_k.
  const auto weight = [](std::size_t row) { return GaussianRational{mpq_class(1, row == 0 ? 1 : 2), 0}; };
  ExactMatrix rows(n, std::vector<GaussianRational>(n));
  for (std::size_t k = 1; k < n; ++k) {
    rows[k - 1][k] = weight(k - 1);
    rows[k][k - 1] = weight(k);
  }
  const GaussianRational share = weight(n - 1) / series.coefficient(n);
  for (std::size_t k = 0; k < n; ++k) rows[n - 1][k] = rows[n - 1][k] - share * series.coefficient(k);
  return rows;
}

}  // namespace tridroot
