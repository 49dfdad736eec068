#include "certify/rational.hpp"

#include <algorithm>
#include <cmath>
#include <limits>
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

/// Whether x is, to about its last bit, a fraction with a denominator of at most `largest`. Such a fraction
/// ends the continued fraction of x. In double that is far cheaper than `simplest_within`.
bool is_nearly_fraction(double x, double largest) {
  constexpr double rounding = 16 * unit_roundoff;  // of x itself, of its disc, and of a product
  double before = 0;
  double rest = x - std::round(x);
  for (double q = 1; std::abs(q) <= largest;) {  // Each whole part is at least 2 in size, so |q| grows.
    if (std::abs(q * x - std::round(q * x)) <= rounding * std::abs(q * x)) return true;
    const double whole = std::round(1 / rest);
    rest = 1 / rest - whole;
    before = std::exchange(q, whole * q + before);
  }
  return false;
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

/// Decides of each enclosure whether it holds a Gaussian rational. The roots that are found are divided out
/// of f. That turns c into a divisor of c, so more discs become sharp, and none gets a new candidate.
class Recogniser {
 public:
  Recogniser(GaussianPoly f, std::span<const Enclosure> enclosures, Variable variable, Context& context)
      : f_(std::move(f)),
        enclosures_(enclosures),
        variable_(variable),
        context_(context),
        open_(enclosures.size()),
        out_{long_vector<std::optional<GaussianRational>>(enclosures.size()), {}} {
    std::iota(open_.begin(), open_.end(), 0);
  }

  /// A long c would need very sharp discs, so we first try two cheaper means. Most polynomials have no root
  /// modulo some prime, which rules out rational roots; and most rational roots have short denominators.
  RationalRoots run() && {
    close_the_empty();
    if (!are_all_sharp() && !sample_has_candidate() && !may_have_more(Primes::few)) return std::move(out_);
    test_candidates(Guess::yes);
    // Each round closes a disc, and may make others sharp.
    while (std::ranges::any_of(open_, [&](std::size_t k) { return is_sharp(k); })) test_candidates(Guess::no);
    if (may_have_more(Primes::small) && may_have_more(Primes::large)) ask_for_sharper_discs();
    return std::move(out_);
  }

 private:
  /// Whether a disc that is not sharp has its simplest fraction as a candidate, or has none.
  enum class Guess { no, yes };

  /// The radius of disc k is below 2^-places.
  [[nodiscard]] slong places(std::size_t k) const { return -top_exponent(enclosures_[k].disc.radius); }
  [[nodiscard]] bool is_sharp(std::size_t k) const {
    return places(k) >= bit_length(f_.leading()) + deciding_bits;
  }
  [[nodiscard]] bool are_all_sharp() const {
    return std::ranges::all_of(open_, [&](std::size_t k) { return is_sharp(k); });
  }
  [[nodiscard]] bool may_have_more(Primes primes) const {
    return !open_.empty() && may_have_rational_root(f_, variable_, primes, context_);
  }
  [[nodiscard]] std::optional<GaussianRational> candidate(std::size_t k, Guess guess) const {
    if (is_sharp(k)) return candidate_in(enclosures_[k].disc, multiple_near, f_.leading());
    return guess == Guess::yes ? candidate_in(enclosures_[k].disc, simplest_near, f_.leading())
                               : std::nullopt;
  }

  /// Whether one of a few discs has a candidate. It is then most likely a root, and primes would be wasted.
  [[nodiscard]] bool sample_has_candidate() const {
    constexpr std::size_t sample = 4;
    constexpr std::size_t least_step = 8;  // With fewer discs, the primes are as cheap as the sample.
    const std::size_t step = open_.size() / sample;
    for (std::size_t i = 0; i < sample && step >= least_step; ++i) {
      if (candidate(open_[i * step + step / 2], Guess::yes)) return true;
    }
    return false;
  }

  /// Closes the sharp discs that have no candidate, which are usually all.
  void close_the_empty() {
    if (open_.empty()) return;
    std::vector<char> is_empty(enclosures_.size());
    context_.parallel_for(open_.size(), 100, [&](std::size_t i) {
      is_empty[open_[i]] = is_sharp(open_[i]) && !candidate(open_[i], Guess::no) ? 1 : 0;
    });
    std::erase_if(open_, [&](std::size_t k) { return is_empty[k] != 0; });
  }

  /// Tests the candidates by exact division. That closes each disc that is sharp, or whose candidate is a
  /// root.
  void test_candidates(Guess guess) {
    std::vector<std::optional<GaussianRational>> found(open_.size());
    context_.parallel_for(open_.size(), guess == Guess::yes && !are_all_sharp() ? 10'000 : 500,
                          [&](std::size_t i) { found[i] = candidate(open_[i], guess); });
    std::vector<Candidate> candidates;
    std::vector<std::size_t> owners;
    for (std::size_t i = 0; i < open_.size(); ++i) {
      if (!found[i]) continue;
      candidates.push_back({std::move(*found[i]), enclosures_[open_[i]].place == Place::paired});
      owners.push_back(open_[i]);
    }
    // This comes before the division, after which a disc may be sharp that has only had a guess.
    std::erase_if(open_, [&](std::size_t k) { return is_sharp(k); });
    const std::vector<bool> is_root = divide_out_roots(f_, candidates, variable_, context_);
    for (std::size_t i = 0; i < owners.size(); ++i) {
      if (is_root[i]) out_.roots[owners[i]] = std::move(candidates[i].value);
    }
    std::erase_if(open_, [&](std::size_t k) { return out_.roots[k].has_value(); });
  }

  /// The denominators of the rational roots multiply to about c at most, and a disc shows a fraction once it
  /// has twice the bits of the denominator. So if that is far cheaper than to make the discs sharp, we first
  /// ask for enough to show a denominator of four times the mean length.
  void ask_for_sharper_discs() {
    constexpr slong mean_lengths = 8;
    constexpr slong least_saving = 4;
    const slong length = bit_length(f_.leading());
    const auto ask = [&](slong wanted) {
      for (const std::size_t k : open_) {
        if (places(k) >= wanted) continue;
        out_.undecided.emplace_back(k, top_exponent(enclosures_[k].disc.centre) + wanted + deciding_bits);
      }
    };
    if (f_.degree() >= least_saving * mean_lengths) ask(mean_lengths * length / f_.degree());
    if (out_.undecided.empty()) ask(length + deciding_bits);
  }

  GaussianPoly f_;
  std::span<const Enclosure> enclosures_;
  Variable variable_;
  Context& context_;
  std::vector<std::size_t> open_;  // the enclosures that are not yet decided
  RationalRoots out_;
};

}  // namespace

RationalRoots find_rational_roots(GaussianPoly f, std::span<const Enclosure> enclosures, Variable variable,
                                  Context& context) {
  return Recogniser(std::move(f), enclosures, variable, context).run();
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
  const bool is_sharp = arf_cmpabs_2exp_si(re(disc.centre), top_exponent(disc.radius) +
                                                                std::numeric_limits<double>::digits) > 0;
  if (is_sharp && !is_nearly_fraction(arf_get_d(re(disc.centre), ARF_RND_NEAR), largest)) return std::nullopt;
  GaussianRational z{simplest_within(re(disc.centre), disc.radius), 0};
  if (is_short(z.re)) z.im = simplest_within(im(disc.centre), disc.radius);
  return is_short(z.re) && is_short(z.im) ? std::optional(z) : std::nullopt;
}

}  // namespace tridroot::detail
