// The classic test polynomials. The table `recipes` at the end defines each family.
#include "tridroot/families.hpp"

#include <algorithm>
#include <array>
#include <bit>
#include <numeric>
#include <random>
#include <set>

#include "algebra/rational_poly.hpp"
#include "arith/context.hpp"
#include "arith/limits.hpp"
#include "tridroot/errors.hpp"

namespace tridroot {
namespace detail {
namespace {

/// A request for the member of degree n of some family.
struct Request {
  long n;
  Context& context;
  std::mt19937_64 engine;

  void require(bool condition, const std::string& what) const {
    if (!condition)
      throw InputError("this family has no member of degree " + std::to_string(n) + "; the degree must be " +
                       what);
  }
  /// Throws LimitError if n coefficients of about that many bits each would be too large.
  void require_bits(double bits) const { require_size(bits, bits * static_cast<double>(n)); }
  /// An upper bound on log2(n!).
  [[nodiscard]] double factorial_bits() const {
    return static_cast<double>(n) * std::log2(static_cast<double>(n) + 1);
  }

  /// A random integer in [-size, size]. It uses the engine's raw output, since the standard fixes that but
  /// not the distributions, and a seed must give the same polynomial everywhere.
  long draw(long size) {
    return static_cast<long>(engine() % static_cast<std::uint64_t>(2 * size + 1)) - size;
  }
};

Polynomial linear(const mpz_class& root) { return Polynomial::from_ascending({-root, 1}); }
Polynomial x_to(long power) { return linear(0).pow(static_cast<ulong>(power)); }

/// The product of x - root over the roots, by a balanced tree of multiplications.
Polynomial with_roots(std::span<const mpz_class> roots, Context& context) {
  context.poll();
  if (roots.size() == 1) return linear(roots[0]);
  return with_roots(roots.first(roots.size() / 2), context) *
         with_roots(roots.subspan(roots.size() / 2), context);
}

/// The polynomial of degree n with c_n = leading and c_(k - stride) = ratio(k) c_k. Its other coefficients
/// are 0.
template <class Ratio>
Polynomial by_ratios(Request& r, mpq_class leading, long stride, const Ratio& ratio) {
  std::vector<mpq_class> c(static_cast<std::size_t>(r.n) + 1);
  for (long k = r.n; k >= 0; k -= stride) {
    r.context.poll();
    c[static_cast<std::size_t>(k)] = leading;
    if (k >= stride) leading *= ratio(mpq_class(k));
  }
  return Polynomial::from_ascending(c);
}

mpz_class two_to(long power) { return mpz_class(1) << static_cast<ulong>(power); }

/// Random integer coefficients. The first and last are not zero, so the degree is exact and 0 is not a root.
Polynomial random_integers(Request& r, long degree) {
  constexpr long size = 1 << 16;
  std::vector<long> c(static_cast<std::size_t>(degree) + 1);
  for (long& term : c) term = r.draw(size);
  for (long* end : {&c.front(), &c.back()}) *end = *end == 0 ? size : *end;
  return Polynomial::from_ascending(c);
}

Polynomial wilkinson(Request& r) {
  r.require_bits(r.factorial_bits());
  std::vector<mpz_class> roots;
  for (long k = 1; k <= r.n; ++k) roots.emplace_back(k);
  return with_roots(roots, r.context);
}

Polynomial chebyshev(Request& r) {
  r.require_bits(static_cast<double>(r.n));
  return by_ratios(r, two_to(r.n - 1), 2, [&](const mpq_class& k) {
    return mpq_class(-k * (k - 1) / ((r.n + k - 2) * (r.n - k + 2)));
  });
}

Polynomial legendre(Request& r) {
  r.require_bits(2 * static_cast<double>(r.n));
  // The leading coefficient is binomial(2n, n) / 2^n.
  mpz_class middle;
  mpz_bin_uiui(middle.get_mpz_t(), 2 * static_cast<ulong>(r.n), static_cast<ulong>(r.n));
  return by_ratios(r, mpq_class(middle) / two_to(r.n), 2, [&](const mpq_class& k) {
    return mpq_class(-k * (k - 1) / ((r.n + k - 1) * (r.n - k + 2)));
  });
}

Polynomial hermite(Request& r) {
  r.require_bits(r.factorial_bits() / 2);
  return by_ratios(r, two_to(r.n), 2,
                   [&](const mpq_class& k) { return mpq_class(-k * (k - 1) / (2 * (r.n - k + 2))); });
}

Polynomial laguerre(Request& r) {
  r.require_bits(r.factorial_bits());
  return by_ratios(r, mpq_class(r.n % 2 == 0 ? 1 : -1, mpz_class::factorial(r.n)), 1,
                   [&](const mpq_class& k) { return mpq_class(-k * k / (r.n - k + 1)); });
}

Polynomial exponential(Request& r) {
  r.require_bits(r.factorial_bits());
  return by_ratios(r, mpq_class(1, mpz_class::factorial(r.n)), 1, [](const mpq_class& k) { return k; });
}

Polynomial mandelbrot(Request& r) {
  r.require(std::has_single_bit(static_cast<ulong>(r.n) + 1), "2^k - 1");
  r.require_bits(static_cast<double>(r.n));
  const Polynomial one = x_to(0);
  Polynomial p = one;
  for (; p.degree() < r.n; r.context.poll()) p = x_to(1) * p.pow(2) + one;
  return p;
}

Polynomial mignotte(Request& r) {
  r.require(r.n >= 3, "at least 3");
  return x_to(r.n) - Polynomial::from_ascending({2}) * Polynomial::from_descending({1000, -1}).pow(2);
}

Polynomial cluster(Request& r) {
  constexpr long size = 31;
  r.require(r.n > size, "at least 32");
  return x_to(r.n) + Polynomial::from_descending({100, 1}).pow(size);
}

Polynomial unity(Request& r) { return x_to(r.n) - x_to(0); }

Polynomial geometric(Request& r) {
  r.require_bits(static_cast<double>(r.n) * static_cast<double>(r.n) / 2);
  std::vector<mpz_class> roots;
  for (long k = 1; k <= r.n; ++k) roots.push_back(two_to(k));
  return with_roots(roots, r.context);
}

Polynomial ramp(Request& r) {
  std::vector<long> c(static_cast<std::size_t>(r.n) + 1);
  std::iota(c.begin(), c.end(), 1);
  return Polynomial::from_ascending(c);
}

Polynomial random(Request& r) { return random_integers(r, r.n); }

Polynomial scattered(Request& r) {
  constexpr long spread = 50;
  r.require_bits(2 * r.factorial_bits());
  std::set<long> drawn;
  while (std::ssize(drawn) < r.n) drawn.insert(r.draw(spread * r.n));  // 99% of the draws are new
  return with_roots(std::vector<mpz_class>(drawn.begin(), drawn.end()), r.context);
}

Polynomial one_root(Request& r) { return linear(1).pow(static_cast<ulong>(r.n)); }

Polynomial four_roots(Request& r) {
  r.require(r.n % 10 == 0, "a multiple of 10");
  return (linear(1).pow(4) * linear(2).pow(3) * linear(3).pow(2) * linear(4))
      .pow(static_cast<ulong>(r.n / 10));
}

Polynomial repeated(Request& r) {
  r.require(r.n >= 12, "at least 12");
  const Polynomial h = random_integers(r, r.n / 12);
  const Polynomial g = random_integers(r, r.n / 6);
  return random_integers(r, r.n - 2 * g.degree() - 5 * h.degree()) * g.pow(2) * h.pow(5);
}

Polynomial random_power(Request& r) {
  constexpr long base_degree = 20;
  r.require(r.n % base_degree == 0, "a multiple of 20");
  return random_integers(r, base_degree).pow(static_cast<ulong>(r.n / base_degree));
}

struct Recipe {
  const char* name;
  Polynomial (*make)(Request&);
  const char* definition;
};

constexpr std::array recipes{
    Recipe{"wilkinson", wilkinson, "(x - 1)(x - 2)...(x - N)"},
    Recipe{"chebyshev", chebyshev, "T_N, of the first kind"},
    Recipe{"legendre", legendre, "P_N"},
    Recipe{"hermite", hermite, "H_N, the physicists'"},
    Recipe{"laguerre", laguerre, "L_N"},
    Recipe{"mandelbrot", mandelbrot, "p -> x p^2 + 1 from p = 1; N = 2^k - 1"},
    Recipe{"mignotte", mignotte, "x^N - 2(1000x - 1)^2, with two very close roots"},
    Recipe{"cluster", cluster, "x^N + (100x + 1)^31"},
    Recipe{"exponential", exponential, "the sum of x^k / k! up to k = N"},
    Recipe{"unity", unity, "x^N - 1"},
    Recipe{"geometric", geometric, "(x - 2)(x - 4)...(x - 2^N)"},
    Recipe{"ramp", ramp, "1 + 2x + ... + (N + 1) x^N"},
    Recipe{"random", random, "random integer coefficients within +-2^16"},
    Recipe{"scattered", scattered, "N distinct random integer roots within +-50 N"},
    Recipe{"one-root", one_root, "(x - 1)^N"},
    Recipe{"four-roots", four_roots, "(x - 1)^4k (x - 2)^3k (x - 3)^2k (x - 4)^k; N = 10k"},
    Recipe{"repeated", repeated, "f g^2 h^5 for random f, g, h; deg g = N / 6, deg h = N / 12"},
    Recipe{"random-power", random_power, "f^k for a random f of degree 20; N = 20k"},
};

}  // namespace
}  // namespace detail

std::vector<Family> families() {
  std::vector<Family> all;
  all.reserve(detail::recipes.size());
  for (const detail::Recipe& recipe : detail::recipes) all.push_back({recipe.name, recipe.definition});
  return all;
}

Polynomial generate(std::string_view family, long degree, const GenerateOptions& options) {
  using namespace detail;
  std::string names;
  for (const Recipe& recipe : recipes) {
    names += (names.empty() ? "" : ", ") + std::string(recipe.name);
    if (recipe.name != family) continue;
    Context context(options.control);
    context.enter("generating");
    Request request{degree, context, std::mt19937_64(options.seed)};
    request.require(degree >= 1, "at least 1");
    require_degree(static_cast<double>(degree));
    return recipe.make(request);
  }
  throw InputError("there is no such family; the families are " + names);
}

}  // namespace tridroot
