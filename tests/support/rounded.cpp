#include "support/rounded.hpp"

#include <algorithm>

#include "arith/gaussian.hpp"
#include "arith/rounding.hpp"

namespace tridroot::testing {
namespace {

using namespace detail;

template <class Round>
Polynomial round_parts(const Polynomial& p, const Round& round) {
  std::vector<GaussianRational> c;
  for (std::size_t k = 0; std::cmp_less_equal(k, p.degree()); ++k) {
    const GaussianRational exact = p.coefficient(k);
    c.push_back({round(exact.re), round(exact.im)});
  }
  return Polynomial::from_ascending(c);
}

}  // namespace

Polynomial with_roots(const Planted& roots) {
  Product product;
  for (const auto& [root, multiplicity] : roots)
    product.push_back({Polynomial::from_ascending({-root, 1}), multiplicity});
  return multiply_out(product);
}

Polynomial rounded_to_double(const Polynomial& p) { return round_parts(p, nearest_double); }

Polynomial rounded_to_digits(const Polynomial& p, long digits) {
  return round_parts(p, [&](const mpq_class& x) {
    return x == 0 ? x : nearest_decimal(x, decimal_exponent(Wide(x.get_d())) + 1 - digits).to_rational();
  });
}

double worst_error(const Solution& solution, const Planted& truth) {
  double worst = solution.roots.size() == truth.size() ? 0 : HUGE_VAL;
  for (const auto& [z, multiplicity] : truth) {
    double least = HUGE_VAL;
    for (const Root& root : solution.roots) {
      GaussianRational error = GaussianRational{root.re.to_rational(), root.im.to_rational()} - z;
      if (!is_zero(z)) error = error / z;
      if (root.multiplicity == multiplicity)
        least = std::min(least, std::hypot(error.re.get_d(), error.im.get_d()));
    }
    worst = std::max(worst, least);
  }
  return worst;
}

Planted random_structure(std::uint64_t seed) {
  Random random(seed);
  const long count = random.between(2, 12);
  Planted roots;
  while (std::ssize(roots) < count) {
    const bool pair = seed % 2 == 0 && std::ssize(roots) + 2 <= count && random.between(0, 1) == 0;
    const double re = random.uniform();
    const double im = pair || seed % 2 != 0 ? random.uniform() : 0;
    roots.emplace_back(GaussianRational{re, im}, random.between(1, 20));
    if (pair) roots.emplace_back(GaussianRational{re, -im}, long{roots.back().second});
  }
  return roots;
}

}  // namespace tridroot::testing
