// The public functions of tridroot/tridiagonal.hpp, on top of Euclid's algorithm and the modular factors.
#include "tridroot/tridiagonal.hpp"

#include "algebra/rational_poly.hpp"
#include "arith/environment.hpp"
#include "arith/limits.hpp"
#include "exact/factors.hpp"
#include "tridroot/errors.hpp"

namespace tridroot {

using detail::PolynomialAccess;

namespace {

detail::GaussianPoly non_constant_primitive(const Polynomial& p) {
  if (p.degree() == 0) throw InputError("a constant has no roots, and so no matrix");
  return detail::primitive(p);
}

Tridiagonal publish(detail::EuclidRun run) {
  Tridiagonal t;
  for (detail::GaussianPoly& p : run.remainders)
    t.remainders.push_back(PolynomialAccess::wrap(monic(std::move(p))));
  for (detail::EuclidStep& step : run.steps) {
    step.quotient.push_back({1, 0});
    t.quotients.push_back(PolynomialAccess::wrap(detail::from_coefficients(step.quotient)));
    t.beta.push_back(std::move(step.beta));
  }
  t.beta.pop_back();
  return t;
}

}  // namespace

std::vector<int> Tridiagonal::block_sizes() const {
  std::vector<int> sizes;
  sizes.reserve(quotients.size());
  for (const Polynomial& q : quotients) sizes.push_back(static_cast<int>(q.degree()));
  return sizes;
}

ExactMatrix Tridiagonal::matrix() const {
  const detail::DefaultEnvironment environment;
  std::vector<detail::EuclidStep> steps(quotients.size());
  for (std::size_t k = 0; k < steps.size(); ++k) {
    for (std::size_t j = 0; std::cmp_less(j, quotients[k].degree()); ++j) {
      steps[k].quotient.push_back(quotients[k].coefficient(j));
    }
    if (k < beta.size()) steps[k].beta = beta[k];
  }
  return to_rows(recurrence_matrix(steps));
}

ExactMatrix Tridiagonal::basis() const {
  const auto n = static_cast<std::size_t>(remainders.at(0).degree());
  detail::require_dense_order(n, detail::max_exact_order);
  ExactMatrix v(n);
  for (std::size_t k = 0; k < quotients.size(); ++k) {
    for (auto shift = static_cast<std::size_t>(quotients[k].degree()); shift-- > 0;) {
      for (std::size_t power = 0; power < n; ++power) {
        v[n - 1 - power].push_back(power < shift ? GaussianRational{}
                                                 : remainders.at(k + 1).coefficient(power - shift));
      }
    }
  }
  return v;
}

Tridiagonal tridiagonalize(const Polynomial& p, const Control& control) {
  detail::Context context(control);
  context.enter("tridiagonal form");
  return publish(euclid(non_constant_primitive(p), true, context));
}

std::vector<Tridiagonal> gcd_chain(const Polynomial& p, const Control& control) {
  detail::Context context(control);
  context.enter("GCD chain");
  std::vector<Tridiagonal> levels;
  for (detail::GaussianPoly g = detail::primitive(p); g.degree() > 0;) {
    detail::EuclidRun run = euclid(g, true, context);
    g = run.gcd;
    levels.push_back(publish(std::move(run)));
  }
  return levels;
}

std::vector<SquareFreeFactor> square_free_factors(const Polynomial& p, const Control& control) {
  detail::Context context(control);
  context.enter("multiplicities");
  std::vector<SquareFreeFactor> factors;
  for (detail::Factor& f : factors_by_primes(detail::primitive(p), context)) {
    factors.push_back({PolynomialAccess::wrap(monic(std::move(f.polynomial))), f.multiplicity});
  }
  return factors;
}

ExactMatrix companion_matrix(const Polynomial& p) {
  const detail::DefaultEnvironment environment;
  ExactMatrix c = to_rows(companion_transpose(non_constant_primitive(p)));
  for (std::size_t row = 0; row < c.size(); ++row) {
    for (std::size_t column = 0; column < row; ++column) std::swap(c[row][column], c[column][row]);
  }
  return c;
}

}  // namespace tridroot
