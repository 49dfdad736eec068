#include "certify/rational.hpp"

#include <numeric>

#include "arith/pages.hpp"

namespace tridroot::detail {
namespace {

/// c is the leading coefficient of f. A disc whose radius is this many bits below 1 / c holds at most one
/// point of Z[i] / c, so one test decides it.
constexpr slong deciding_bits = 2;

/// The multiple of 1 / c within `radius` of x, if there is one.
std::optional<mpq_class> multiple_near(const arf_struct* x, const Magnitude& radius, const fmpz* c) {
  Float offset;
  Integer numerator;
  Magnitude reach;
  arf_mul_fmpz(offset, x, c, ARF_PREC_EXACT, ARF_RND_DOWN);
  arf_get_fmpz(numerator, offset, ARF_RND_NEAR);
  // The offset is rounded towards zero and the reach away from it, so no multiple is missed.
  arf_sub_fmpz(offset, offset, numerator, FLINT_BITS, ARF_RND_DOWN);
  mag_mul_fmpz(reach, radius, c);
  if (arf_cmpabs_mag(offset, reach) > 0) return std::nullopt;
  return to_mpq(numerator, c);
}

mpq_class simplest_within(const arf_struct* x, const Magnitude& radius) {
  Rational centre;
  Rational low;
  Rational high;
  Rational simplest;
  if (arf_cmpabs_mag(x, radius) <= 0) return 0;
  arf_get_fmpq(centre, x);
  mag_get_fmpq(high, radius);
  fmpq_sub(low, centre, high);
  fmpq_add(high, centre, high);
  fmpq_simplest_between(simplest, low, high);
  return to_mpq(fmpq_numref(simplest), fmpq_denref(simplest));
}

/// The simplest fraction within `radius` of x, if its denominator divides c.
std::optional<mpq_class> simplest_near(const arf_struct* x, const Magnitude& radius, const fmpz* c) {
  mpq_class simplest = simplest_within(x, radius);
  if (fmpz_divisible(c, to_integer(simplest.get_den())) == 0) return std::nullopt;
  return simplest;
}

/// The number that `near` finds in each part of the disc, for the leading coefficient c.
template <class Near>
std::optional<GaussianRational> candidate_in(const Disc& disc, const Near& near, const fmpz* c) {
  std::optional<mpq_class> real = near(re(disc.centre), disc.radius, c);
  if (!real) return std::nullopt;
  std::optional<mpq_class> imaginary = near(im(disc.centre), disc.radius, c);
  if (!imaginary) return std::nullopt;
  return GaussianRational{std::move(*real), std::move(*imaginary)};
}

/// Takes the candidate that `near` finds in the enclosure, and tests it by exact division. A true root, and
/// its conjugate if it is paired, is divided out of f.
template <class Near>
std::optional<GaussianRational> try_candidate(GaussianPoly& f, const Enclosure& e, const Near& near,
                                              Variable variable, Context& context) {
  std::optional<GaussianRational> root = candidate_in(e.disc, near, f.leading());
  if (!root) return std::nullopt;
  const auto divides = [&](const GaussianRational& z) {
    Division division = divide_by_root(f, z, variable, context);
    if (division.quotient) f = std::move(*division.quotient);
    return division.exact;
  };
  if (!divides(*root) || (e.place == Place::paired && !divides({root->re, -root->im}))) return std::nullopt;
  return root;
}

/// If most roots of a real f have real candidates, one division tests them all, far sooner than one for each.
/// On success they are divided out of f, and taken out of `open`.
void try_together(GaussianPoly& f, std::span<const Enclosure> enclosures, std::vector<std::size_t>& open,
                  RationalRoots& out) {
  constexpr slong least_together = 64;  // Fewer are as quick one at a time.
  const slong least = std::max(least_together, f.degree() / 2);
  if (!f.is_real() || std::ssize(open) < least) return;
  std::vector<std::pair<std::size_t, GaussianRational>> found;
  for (const std::size_t k : open) {
    if (enclosures[k].place != Place::on_axis) continue;
    if (auto z = candidate_in(enclosures[k].disc, multiple_near, f.leading()))
      found.emplace_back(k, std::move(*z));
  }
  if (std::ssize(found) < least) return;
  static_assert(sizeof(Rational) == sizeof(fmpq), "FLINT reads neighbouring fractions as an array");
  std::vector<Rational> roots(found.size());
  for (std::size_t i = 0; i < found.size(); ++i) fmpq_set_mpq(roots[i], found[i].second.re.get_mpq_t());
  IntegerPoly product;
  IntegerPoly quotient;
  fmpz_poly_product_roots_fmpq_vec(product, roots[0], std::ssize(roots));
  if (fmpz_poly_divides(quotient, f.re, product) == 0) return;
  f.re = std::move(quotient);
  for (auto& [k, z] : found) out.roots[k] = std::move(z);
  std::erase_if(open, [&](std::size_t k) { return out.roots[k].has_value(); });
}

}  // namespace

RationalRoots find_rational_roots(GaussianPoly f, std::span<const Enclosure> enclosures, Variable variable,
                                  Context& context) {
  RationalRoots out{long_vector<std::optional<GaussianRational>>(enclosures.size()), {}};
  std::vector<std::size_t> open(enclosures.size());
  std::iota(open.begin(), open.end(), 0);
  const auto is_sharp = [&](std::size_t k) {
    return top_exponent(enclosures[k].disc.radius) + bit_length(f.leading()) <= -deciding_bits;
  };
  // Few discs have a candidate, so all threads first look for those that have none. Dividing roots out of f
  // turns c into a divisor of c, which has no new candidates.
  std::vector<char> is_empty(enclosures.size());
  const auto decide_the_sharp = [&] {
    context.parallel_for(open.size(), 100, [&](std::size_t i) {
      const std::size_t k = open[i];
      is_empty[k] = is_sharp(k) && !candidate_in(enclosures[k].disc, multiple_near, f.leading()) ? 1 : 0;
    });
    std::erase_if(open, [&](std::size_t k) { return is_empty[k] != 0; });
    if (variable == Variable::plain && std::ranges::all_of(open, is_sharp))
      try_together(f, enclosures, open, out);
    std::erase_if(open, [&](std::size_t k) {
      context.poll();
      if (!is_sharp(k)) return false;
      out.roots[k] = try_candidate(f, enclosures[k], multiple_near, variable, context);
      return true;
    });
  };
  const auto may_have_more = [&](Primes primes) {
    return !open.empty() && may_have_rational_root(f, variable, primes, context);
  };
  decide_the_sharp();
  // A long c would need very sharp discs, so we first try two cheaper means. Most polynomials have no root
  // modulo some prime, which rules out rational roots; and most rational roots have short denominators.
  if (!may_have_more(Primes::small)) return out;
  const slong degree = f.degree();
  context.parallel_for(open.size(), 2000, [&](std::size_t i) {
    is_empty[open[i]] = candidate_in(enclosures[open[i]].disc, simplest_near, f.leading()) ? 0 : 1;
  });
  std::erase_if(open, [&](std::size_t k) {
    if (is_empty[k] != 0) return false;
    context.poll();
    out.roots[k] = try_candidate(f, enclosures[k], simplest_near, variable, context);
    return out.roots[k].has_value();
  });
  f = primitive(std::move(f));
  decide_the_sharp();
  // At a high degree, one large prime costs more than all the small ones, so a quotient tries those first.
  if ((f.degree() < degree && !may_have_more(Primes::small)) || !may_have_more(Primes::large)) return out;
  for (const std::size_t k : open) {
    out.undecided.emplace_back(
        k, top_exponent(enclosures[k].disc.centre) + bit_length(f.leading()) + 2 * deciding_bits);
  }
  return out;
}

RationalRoots place_known_roots(std::span<const GaussianRational> known,
                                std::span<const Enclosure> enclosures, Context& context) {
  RationalRoots out{std::vector<std::optional<GaussianRational>>(enclosures.size()), {}};
  for (const GaussianRational& z : known) {
    context.poll();
    Rational real;
    Rational imaginary;
    fmpq_set_mpq(real, z.re.get_mpq_t());
    fmpq_set_mpq(imaginary, z.im.get_mpq_t());
    for (std::size_t k = 0; k < enclosures.size(); ++k) {
      const Ball square = to_ball(enclosures[k].disc);
      if (arb_contains_fmpq(acb_realref(square), real) != 0 &&
          arb_contains_fmpq(acb_imagref(square), imaginary) != 0)
        out.roots[k] = z;
    }
  }
  return out;
}

std::optional<GaussianRational> short_fraction_in(const Disc& disc) {
  constexpr long largest = 1'000'000;
  constexpr slong beyond_largest = 22;  // a part of such a number is 0, or between 2^-22 and 2^22
  const auto is_short = [](const mpq_class& q) {
    return abs(q.get_num()) <= largest && q.get_den() <= largest;
  };
  if (std::abs(top_exponent(disc.centre)) > beyond_largest) return std::nullopt;
  GaussianRational z{simplest_within(re(disc.centre), disc.radius), 0};
  if (is_short(z.re)) z.im = simplest_within(im(disc.centre), disc.radius);
  return is_short(z.re) && is_short(z.im) ? std::optional(z) : std::nullopt;
}

}  // namespace tridroot::detail
