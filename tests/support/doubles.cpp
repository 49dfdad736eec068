#include "support/doubles.hpp"

#include <algorithm>
#include <bit>

#include "solve/solve.hpp"

namespace tridroot::testing {
namespace {

using detail::Complex;
using detail::scale;

Complex uniform_number(Random& random, bool complex) {
  return {random.uniform(), complex ? random.uniform() : 0};
}

Doubles uniform_numbers(std::size_t count, bool complex, Random& random) {
  Doubles c(count);
  for (Complex& z : c) z = uniform_number(random, complex);
  return c;
}

/// The product, rounded.
Doubles times(const Doubles& a, const Doubles& b) {
  Doubles product(a.size() + b.size() - 1);
  for (std::size_t i = 0; i < a.size(); ++i) {
    for (std::size_t j = 0; j < b.size(); ++j) product[i + j] += a[i] * b[j];
  }
  return product;
}

/// From 2 to 4 roots, or pairs of them, are 2^-5 to 2^-70 apart before the coefficients are rounded.
Doubles nearly_multiple(std::size_t degree, bool complex, Random& random) {
  const bool paired = !complex && degree >= 4 && random.between(0, 1) == 0;
  Complex centre = uniform_number(random, complex || paired);
  if (random.between(0, 3) == 0) centre = std::round(8 * centre.real()) / 8;  // Then little is rounded.
  const long bits = random.between(5, 70);
  Doubles p{1};
  for (long left = random.between(2, 4); left > 0 && p.size() + (paired ? 1 : 0) <= degree; --left) {
    const Complex z = centre + scale(uniform_number(random, complex || paired), -bits);
    p = times(p, paired ? Doubles{1, -2 * z.real(), std::norm(z)} : Doubles{1, -z});
  }
  return times(p, uniform_numbers(degree + 2 - p.size(), complex, random));
}

/// Doubles {a, b} such that b / a is about 2^-106 of itself, or a multiple of that, from a tie m / 2^54.
std::pair<double, double> quotient_near_tie(Random& random) {
  const mpz_class modulus = mpz_class(1) << 54;
  for (;;) {  // Half of the tries succeed.
    const mpz_class m = 2 * random.between(1L << 52, (1L << 53) - 1) + 1;
    const long size = 1L << random.between(0, 30);
    const long miss = random.between(0, 1) == 0 ? size + 1 : -size - 1;
    mpz_class a;
    mpz_invert(a.get_mpz_t(), m.get_mpz_t(), modulus.get_mpz_t());
    a = ((a * miss) % modulus + modulus) % modulus;  // a m = miss + b 2^54
    const mpz_class b = (a * m - miss) / modulus;
    if (a < modulus / 2) return {scale(a.get_d(), -53), scale(b.get_d(), -53)};
  }
}

/// Two roots, or two pairs, share a real part m / 2^k. At 16 digits that is often a decimal tie, and the way
/// in which it is printed then decides their order.
Doubles decimal_ties(std::size_t degree, bool complex, Random& random) {
  const double re = scale(static_cast<double>(2 * random.between(-8, 8) + 1), -random.between(17, 18));
  Doubles p{1};
  for (const long quarters : {random.between(1, 4), random.between(5, 8)}) {
    const Complex z(re, static_cast<double>(quarters) / 4);
    p = times(p, complex ? Doubles{1, -z} : Doubles{1, -2 * re, std::norm(z)});
  }
  return times(p, Doubles(degree + 2 - p.size(), 1));
}

/// The lowest terms have a root with a part on a tie or next to one, and the others move it by 2^-50 to
/// 2^-130.
Doubles near_ties(std::size_t degree, bool complex, Random& random) {
  if (degree >= (complex ? 2 : 4) && random.between(0, 7) == 0) return decimal_ties(degree, complex, random);
  const auto [a, b] = quotient_near_tie(random);
  Doubles low{a, -b};
  if (complex) {
    // The parts of this root are (u + v) / 2 and (v - u) / 2. The first is a tie half of the time.
    const double u = 1 + std::abs(random.uniform());
    low = {{1, 1}, {-u, -1 - std::abs(random.uniform())}};
  } else if (degree > 1 && random.between(0, 1) == 0) {
    low = {a, -2 * b, 2 + random.uniform()};  // The real part of both roots is b / a.
  }
  Doubles p = uniform_numbers(degree + 1 - low.size(), complex, random);
  const long bits = random.between(50, 130);
  for (Complex& c : p) c = scale(c, -bits);
  p.insert(p.end(), low.begin(), low.end());
  return p;
}

/// Roots on the axes, at 0, and with equal real parts; even polynomials; and leading zeros.
Doubles zero_parts(std::size_t degree, bool complex, Random& random) {
  const auto whole = [&](long size) { return static_cast<double>(random.between(-size, size)); };
  const long kind = random.between(0, 3);
  if (kind == 0) {
    Doubles p = uniform_numbers(degree + 1, complex, random);
    for (std::size_t k = 1; k <= degree; k += 2) p[k] = 0;
    return p;
  }
  const std::array<Doubles, 4> planted{Doubles{1, 0, whole(30)}, Doubles{3, whole(9)},
                                       Doubles{1, -2, whole(9)},
                                       Doubles{1, Complex(complex ? 0 : 1, complex ? whole(9) : 0)}};
  Doubles p{1};
  for (long count = 0; count < kind - 1; ++count) {
    const Doubles& factor = planted.at(random.between(0, 3));
    if (p.size() + factor.size() <= degree + 2) p = times(p, factor);
  }
  Doubles rest(degree + 2 - p.size());
  const long size = kind == 1 ? 1 : 20;
  for (Complex& c : rest) c = {whole(size), complex ? whole(size) : 0};
  return times(p, rest);
}

/// The exponents of the coefficients start near one end of the range, and are level, sloped or scattered. At
/// times the imaginary parts have exponents of their own.
Doubles at_the_end(long end, std::size_t degree, bool complex, Random& random) {
  constexpr long lowest = -1073;
  constexpr long highest = 1023;
  const long kind = random.between(0, 4);
  const long inwards = end > 0 ? -1 : 1;
  const long slope = kind == 0 ? 0 : random.between(0, kind == 1 ? 60 : 2096) / static_cast<long>(degree);
  Doubles p = uniform_numbers(degree + 1, complex, random);
  long exponent = end + inwards * random.between(0, 60);
  for (Complex& c : p) {
    const long own = exponent + (kind == 3 ? inwards * random.between(0, 300) : 0);
    const long imaginary = own - (kind == 4 ? random.between(0, 200) : 0);
    c = {scale(c.real(), std::clamp(own, lowest, highest)),
         scale(c.imag(), std::clamp(imaginary, lowest, highest))};
    exponent += inwards * slope;
  }
  if (random.between(0, 1) == 0) std::ranges::reverse(p);
  return p;
}

}  // namespace

Doubles seeded_doubles(Strain strain, std::size_t degree, bool complex, Random& random) {
  switch (strain) {
    case Strain::nearly_multiple:
      return nearly_multiple(degree, complex, random);
    case Strain::near_ties:
      return near_ties(degree, complex, random);
    case Strain::zero_parts:
      return zero_parts(degree, complex, random);
    case Strain::subnormal:
      return at_the_end(-1073, degree, complex, random);
    case Strain::huge:
      return at_the_end(1023, degree, complex, random);
    case Strain::random:
      break;
  }
  return uniform_numbers(degree + 1, complex, random);
}

Solution by_general_road(const Polynomial& p, const Options& options) {
  detail::Context context({.threads = 1});
  return detail::solve_on_general_road({p}, options, context);
}

bool same_bits(std::span<const Complex> a, std::span<const Complex> b) {
  return std::ranges::equal(a, b, [](Complex x, Complex y) {
    using Bits = std::array<std::uint64_t, 2>;
    return std::bit_cast<Bits>(x) == std::bit_cast<Bits>(y);
  });
}

}  // namespace tridroot::testing
