#include "algebra/chebyshev_basis.hpp"

#include "arith/limits.hpp"

namespace tridroot::detail {

RationalPoly chebyshev_to_powers(const RationalPoly& series, Context& context) {
  const GaussianPoly& c = series.numerator;
  const auto n = static_cast<double>(c.degree());
  constexpr double bits_per_degree = 1.28;  // the coefficients of T_n sum to about (1 + sqrt 2)^n
  const double bits = static_cast<double>(c.height()) + bits_per_degree * n;
  require_size(bits, bits * n);
  // Clenshaw: b_k = c_k + 2x b_(k+1) - b_(k+2), and the sum is c_0 + x b_1 - b_2.
  GaussianPoly next;
  GaussianPoly after;
  for (slong k = c.degree(); k >= 0; --k) {
    context.poll();
    after = constant_poly(c.re_at(k), c.im_at(k)) + shift_powers(next, 1) * integer(k > 0 ? 2 : 1) - after;
    std::swap(next, after);
  }
  RationalPoly result{std::move(next), series.denominator};
  cancel_content(result.numerator, result.denominator);
  return result;
}

}  // namespace tridroot::detail
