#include "support/cases.hpp"

#include "arith/gaussian.hpp"

namespace tridroot::testing {
namespace {

using namespace detail;

Polynomial constant(const GaussianRational& c) { return Polynomial::from_ascending({c}); }
Polynomial linear(const GaussianRational& root) { return Polynomial::from_ascending({-root, 1}); }
Polynomial x_to(long power) { return linear({}).pow(static_cast<unsigned long>(power)); }

/// Tight clusters about one or two centres. Each is made of factors (x - centre)^k - c 10^-e, whose roots
/// form a ring, or are a single root if k = 1.
Product clusters(Random& random, bool complex) {
  Product product{{random.polynomial(random.between(1, 4), 9, complex), 1}};
  for (long count = random.between(1, 2); count > 0; --count) {
    const GaussianRational centre = random.fraction(9, complex);
    for (long layer = random.between(1, 3); layer > 0; --layer) {
      const auto k = static_cast<unsigned long>(random.between(1, 4));
      const GaussianRational offset =
          random.fraction(9, complex) * GaussianRational{power_of_ten(-random.between(2, 70)), 0};
      product.push_back({linear(centre).pow(k) - constant(offset), std::max(1L, random.between(-1, 3))});
    }
  }
  return product;
}

/// A polynomial with a run of zero coefficients, which makes a remainder in Euclid's algorithm drop several
/// degrees: a breakdown. A tiny `filling` in that gap makes it a near breakdown.
Product gapped(Random& random, bool complex, const mpq_class& filling) {
  const long gap = random.between(3, 8);
  const long tail = random.between(0, 2);
  Polynomial p = random.polynomial(random.between(0, 3), 5, complex) * x_to(gap + tail) +
                 random.polynomial(tail, 5, complex);
  p = p + constant({filling, 0}) * random.polynomial(gap + tail - 1, 5, complex);
  return {{p, random.between(1, 3)}};
}

Product wide_range(Random& random, bool complex) {
  const long spread = random.between(0, 1) == 0 ? 30 : 400;
  std::vector<GaussianRational> c(static_cast<std::size_t>(random.between(3, 8)));
  for (GaussianRational& term : c) {
    term = random.fraction(99, complex) * GaussianRational{power_of_ten(random.between(-spread, spread)), 0};
  }
  return {{Polynomial::from_ascending(c), random.between(1, 2)}};
}

/// Roots on and just off both axes, powers of x, and fractions with long denominators.
Product on_the_axes(Random& random, bool complex) {
  const GaussianRational tiny{power_of_ten(-random.between(1, 60)), 0};
  const GaussianRational a = random.fraction(9, false);
  Product product{{linear(a).pow(2) + constant(tiny * random.fraction(9, complex)), random.between(1, 2)},
                  {x_to(random.between(2, 5)) + constant(random.fraction(9, complex)), random.between(1, 2)},
                  {linear(random.fraction(1L << 60, complex)), 1},
                  {random.polynomial(2, 9, false), 1}};
  if (random.between(0, 1) == 0) product.push_back({x_to(1), random.between(1, 4)});
  if (random.between(0, 1) == 0) product.push_back({linear(a), random.between(1, 2)});
  return product;
}

Product multiple_roots(Random& random, bool complex) {
  Product product;
  for (long count = random.between(1, 4); count > 0; --count) {
    product.push_back({random.polynomial(random.between(1, 4), 20, complex && random.between(0, 2) > 0),
                       random.between(1, 6)});
  }
  return product;
}

Product draw(Kind kind, Random& random, bool complex) {
  switch (kind) {
    case Kind::clusters:
      return clusters(random, complex);
    case Kind::breakdowns:
      return gapped(random, complex, 0);
    case Kind::near_breakdowns:
      return gapped(random, complex, power_of_ten(-random.between(3, 60)));
    case Kind::wide_range:
      return wide_range(random, complex);
    case Kind::on_the_axes:
      return on_the_axes(random, complex);
    case Kind::multiple_roots:
      break;
  }
  return multiple_roots(random, complex);
}

/// Converts p to a series by Horner's rule in the Chebyshev basis, with x = centre + 2 quarter y:
///   y T_0 = T_1,  y T_k = (T_(k-1) + T_(k+1)) / 2.
ChebyshevSeries to_series(const Polynomial& p, const Interval& domain) {
  const GaussianRational centre{(domain.low + domain.high) / 2, 0};
  const GaussianRational quarter{(domain.high - domain.low) / 4, 0};
  std::vector<GaussianRational> a;
  for (long power = p.degree(); power >= 0; --power) {
    std::vector<GaussianRational> next(a.size() + 1);
    next[0] = p.coefficient(static_cast<std::size_t>(power));
    for (std::size_t k = 0; k < a.size(); ++k) {
      next[k] = next[k] + centre * a[k];
      for (const std::size_t j : {k + 1, k == 0 ? 1 : k - 1}) next[j] = next[j] + quarter * a[k];
    }
    a = std::move(next);
  }
  return ChebyshevSeries::from_coefficients(a, domain);
}

/// A series with decaying coefficients, of which all, every second or every third is not zero. It comes with
/// the same polynomial in powers, which is summed by T_(k+1) = 2y T_k - T_(k-1).
std::pair<ChebyshevSeries, Product> decaying_series(Random& random, bool complex, const Interval& domain) {
  const long step = random.between(1, 3);
  const long decay = random.between(0, 3);
  const long degree = random.between(1, 24);
  const Polynomial y =
      linear({(domain.low + domain.high) / 2, 0}) * constant({2 / (domain.high - domain.low), 0});
  Polynomial t = x_to(0);
  Polynomial before = y;
  Polynomial sum;
  std::vector<GaussianRational> a;
  for (long k = 0; k <= degree; ++k) {
    a.push_back(random.fraction(99, complex) *
                GaussianRational{(degree - k) % step == 0 ? power_of_ten(-decay * k) : 0, 0});
    sum = sum + constant(a.back()) * t;
    before = std::exchange(t, (y + y) * t - before);
  }
  return {ChebyshevSeries::from_coefficients(a, domain), {{sum, 1}}};
}

}  // namespace

GaussianRational Random::fraction(long size, bool complex) {
  const auto part = [&] {
    const long sign = between(0, 1) == 0 ? 1 : -1;
    const long numerator = between(1, size);
    return mpq_class(mpq_class(sign * numerator) / between(1, size));
  };
  return {part(), complex ? part() : mpq_class(0)};
}

Polynomial Random::polynomial(long degree, long size, bool complex) {
  std::vector<GaussianRational> c;
  for (long k = 0; k <= degree; ++k) {
    c.push_back({between(k == degree ? 1 : -size, size), complex ? between(-size, size) : 0});
  }
  return Polynomial::from_ascending(c);
}

Product seeded_case(Kind kind, std::uint64_t seed) {
  Random random(seed * kind_count + static_cast<std::uint64_t>(kind));
  for (int attempt = 0; attempt < 100; ++attempt) {
    Product product = draw(kind, random, seed % 2 == 1);
    if (has_distinct_roots(product)) return product;
  }
  throw std::logic_error("no case with distinct roots");
}

std::pair<ChebyshevSeries, Product> seeded_series(std::uint64_t seed) {
  Random random(seed);
  for (int attempt = 0; attempt < 100; ++attempt) {
    Interval domain{-1, 1};
    if (random.between(0, 2) > 0) {
      domain.low = random.fraction(9, false).re;
      domain.high = domain.low + abs(random.fraction(9, false).re) * power_of_ten(random.between(-6, 6) / 2);
    }
    if (seed % 3 == 0) {
      auto drawn = decaying_series(random, seed % 2 == 1, domain);
      if (has_distinct_roots(drawn.second)) return drawn;
      continue;
    }
    Product product = draw(static_cast<Kind>(random.between(0, kind_count - 1)), random, seed % 2 == 1);
    // The solver substitutes y = (z + 1/z) / 2, and z meets 1/z at the ends of the domain. So roots on an
    // end, or just beside one, are the hard case.
    for (const mpq_class& end : {domain.low, domain.high}) {
      if (random.between(0, 3) > 0) continue;
      const long side = random.between(-1, 1);
      const mpq_class root = end + side * power_of_ten(-random.between(5, 60));
      product.push_back({linear({root, 0}), random.between(1, 2)});
    }
    if (has_distinct_roots(product)) return {to_series(multiply_out(product), domain), product};
  }
  throw std::logic_error("no series with distinct roots");
}

mpq_class power_of_ten(long exponent) {
  mpz_class power;
  mpz_ui_pow_ui(power.get_mpz_t(), 10, static_cast<unsigned long>(std::abs(exponent)));
  return exponent < 0 ? mpq_class(1, power) : mpq_class(power);
}

}  // namespace tridroot::testing
