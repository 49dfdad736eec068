#include "check/root.hpp"

#include <algorithm>
#include <sstream>

#include "tridroot/errors.hpp"

namespace tridroot::check {
namespace {

/// The first working precision is this many bits more than the relative accuracy of the disc.
constexpr slong spare_bits = 64;
/// The cap on the working precision, which is the same as the solver's.
constexpr slong most_bits = slong{1} << 28;
/// A value of f with fewer correct bits than this is mostly rounding error, so the precision is doubled.
constexpr slong least_signal_bits = 16;
/// The cap on steps. Near a simple root each one doubles the correct bits or the precision, so 56 reach
/// `most_bits`.
constexpr int most_steps = 100;
/// The proof gives up on a root within 2^-rim_bits radii of the rim. It may be on the rim, where no ball can
/// show it to be in the disc.
constexpr slong rim_bits = 4096;

std::string of_multiplicity(long m) { return " of multiplicity " + std::to_string(m); }

/// The message for a factor that has just one root in no disc. The roots of the monic f add up to -f_(n-1),
/// so the missing one is near -(f_(n-1) + the sum of the centres).
std::string missing_root(const Factor& factor, long m, std::span<const ProvedRoot> roots) {
  GaussianRational sum = factor.f.coefficient(factor.f.degree() - 1);
  bool lacks_zero = vanishes_at(factor.f, {});
  for (const ProvedRoot& root : roots) {
    if (root.factor != &factor) continue;
    sum = {sum.re + root.disc.centre.re, sum.im + root.disc.centre.im};
    lacks_zero = lacks_zero && !root.disc.meets({});
  }
  if (lacks_zero) return "the root 0 is in no disc";
  std::ostringstream text;
  text.imbue(std::locale::classic());
  text << "a root" << of_multiplicity(m) << " is missing, near " << mpf_class(-sum.re);
  if (sum.im != 0) text << std::showpos << mpf_class(-sum.im) << 'i';
  return text.str();
}

}  // namespace

Factor::Factor(const Poly& polynomial) : f(monic(polynomial)) {
  fmpz_lcm(denominator, fmpq_poly_denref(f.re), fmpq_poly_denref(f.im));
  Poly scaled = f;
  detail::IntegerPoly re;
  detail::IntegerPoly im;
  for (FractionPoly* part : {&scaled.re, &scaled.im}) fmpq_poly_scalar_mul_fmpz(*part, *part, denominator);
  fmpq_poly_get_numerator(re, scaled.re);
  fmpq_poly_get_numerator(im, scaled.im);
  acb_poly_set2_fmpz_poly(integer_multiple, re, im, ARF_PREC_EXACT);
}

ProvedRoot::ProvedRoot(const Root& claimed, const Factor* its_factor, const Watch& watch)
    : claim(claimed), factor(its_factor), disc(claimed), exact(claimed.exact), watch_(watch) {
  if (disc.radius == 0) exact = disc.centre;
  if (exact) return;
  Ball rough;
  acb_get_mid(rough, to_ball(disc.centre, spare_bits));
  acb_add_error_arb(rough, to_ball(disc.radius, spare_bits));
  precision_ = std::max<slong>(acb_rel_accuracy_bits(rough), 0) + spare_bits;
}

void ProvedRoot::step() {
  watch_.poll();
  if (precision_ > most_bits) throw LimitError("the check needs a precision above the limit");
  // Some root lies within reach = n |f(point) / f'(point)| of the point.
  Ball value;
  Ball derivative;
  Ball ratio;
  Magnitude reach;
  acb_poly_evaluate2(value, derivative, factor->integer_multiple, point_, precision_);
  acb_div(ratio, value, derivative, precision_);
  acb_get_mag(reach, ratio);
  mag_mul_ui(reach, reach, static_cast<ulong>(factor->f.degree()));
  ball_ = point_;
  acb_add_error_mag(ball_, reach);

  // Nothing below is part of the proof. The step should double the bits that are known, so the precision is
  // doubled if it is too low for that.
  const slong known = std::clamp<slong>(acb_rel_accuracy_bits(ball_), least_signal_bits, most_bits);
  const slong signal = acb_rel_accuracy_bits(value);
  if (signal < known || precision_ < 2 * known) precision_ *= 2;
  // Aberth's step is point -= f / (f' - f repulsion). It is Newton's while the repulsion is 0.
  acb_submul(derivative, value, repulsion_, precision_);
  acb_div(ratio, value, derivative, precision_);
  if (acb_contains_zero(ratio) != 0) return;
  acb_sub(point_, point_, ratio, precision_);
  acb_get_mid(point_, point_);
}

RealBall ProvedRoot::past_rim(const Ball& z) const {
  Ball offset;
  RealBall distance;
  acb_sub(offset, z, to_ball(disc.centre, precision_), precision_);
  acb_abs(distance, offset, precision_);
  arb_sub(distance, distance, to_ball(disc.radius, precision_), precision_);
  return distance;
}

bool ProvedRoot::covers(const Ball& z) const { return arb_is_nonpositive(past_rim(z)) != 0; }

bool ProvedRoot::converges() {
  Magnitude finest;
  arb_get_mag(finest, to_ball(disc.radius, spare_bits));
  mag_mul_2exp_si(finest, finest, -rim_bits);
  acb_get_mid(point_, to_ball(disc.centre, precision_));
  for (int count = 0; count < most_steps; ++count) {
    step();
    const RealBall past = past_rim(ball_);
    if (arb_is_nonpositive(past) != 0) return true;
    if (arb_is_positive(past) != 0 || mag_cmp(arb_radref(past), finest) < 0) break;
  }
  return false;
}

bool ProvedRoot::prove_in_disc(std::span<const ProvedRoot> all) {
  if (exact) return vanishes_at(factor->f, *exact);
  const slong first_precision = precision_;
  if (converges()) return true;
  // From a centre with few digits, the other roots can draw Newton's iteration away. Try again with Aberth's
  // step, which subtracts their terms 1 / (z - root) from f' / f.
  for (const ProvedRoot& other : all) {
    if (&other == this || other.factor != factor) continue;
    const GaussianRational& c = other.disc.centre;
    Ball share = to_ball({disc.centre.re - c.re, disc.centre.im - c.im}, spare_bits);
    acb_inv(share, share, spare_bits);
    acb_add(repulsion_, repulsion_, share, spare_bits);
  }
  acb_get_mid(repulsion_, repulsion_);
  precision_ = first_precision;
  return converges();
}

void ProvedRoot::sharpen() {
  Magnitude goal;
  mag_mul_2exp_si(goal, arb_radref(acb_realref(ball_)), -1);
  for (int count = 0; count < most_steps; ++count) {
    step();
    if (mag_cmp(arb_radref(acb_realref(ball_)), goal) < 0 && covers(ball_)) return;
  }
  throw LimitError("a root could not be made sharp enough to check the answer");
}

std::optional<GaussianRational> ProvedRoot::rational_value() {
  if (exact) return exact;
  // The denominator times any root is an algebraic integer, so if it is in Q(i) then it is in Z[i]. Sharpen
  // until that multiple's ball holds no Gaussian integer, or just one, which is then tested exactly.
  for (;; sharpen()) {
    Ball multiple;
    acb_mul_fmpz(multiple, ball_, factor->denominator, precision_);
    if (arb_contains_int(acb_realref(multiple)) == 0 || arb_contains_int(acb_imagref(multiple)) == 0)
      return std::nullopt;
    Integer re;
    Integer im;
    if (arb_get_unique_fmpz(re, acb_realref(multiple)) == 0 ||
        arb_get_unique_fmpz(im, acb_imagref(multiple)) == 0) {
      continue;
    }
    GaussianRational z;
    for (const auto& [part, numerator] : {std::pair(&z.re, &re), std::pair(&z.im, &im)}) {
      fmpz_get_mpz(part->get_num_mpz_t(), *numerator);
      fmpz_get_mpz(part->get_den_mpz_t(), factor->denominator);
      part->canonicalize();
    }
    return disc.meets(z) && vanishes_at(factor->f, z) ? std::optional(z) : std::nullopt;
  }
}

std::vector<ProvedRoot> prove_roots(const Solution& answer, std::map<long, Factor>& factors,
                                    const Watch& watch) {
  const std::vector<const Root*> claims = claims_of(answer);
  const Poly p = in_powers(answer.polynomial, watch);
  // If n disjoint discs each hold a root, all n roots are simple, and p need not be split into square-free
  // factors.
  const bool simple = p.degree() > 0 && std::ssize(claims) == p.degree() &&
                      std::ranges::all_of(claims, [](const Root* r) { return r->multiplicity == 1; });
  for (const auto& [m, f] : simple ? std::map<long, Poly>{{1, p}} : by_multiplicity(p, watch))
    factors.emplace(m, f);

  std::vector<ProvedRoot> roots;
  std::map<long, slong> discs;  // the number of discs that claim each multiplicity
  roots.reserve(claims.size());
  for (const Root* claim : claims) {
    const long m = claim->multiplicity;
    if (!factors.contains(m)) throw Fault("holds no root" + of_multiplicity(m), roots.size());
    roots.emplace_back(*claim, &factors.at(m), watch);
    ++discs[m];
  }
  for (std::size_t i = 0; i < roots.size(); ++i) {
    watch.advance(i, roots.size());
    if (roots[i].prove_in_disc(roots)) continue;
    throw Fault((roots[i].exact ? "is not exactly a root" : "cannot be proved to hold a root") +
                    of_multiplicity(claims[i]->multiplicity),
                i);
  }
  // The discs are disjoint, so if each factor has as many discs as its degree, they hold all its roots, one
  // each.
  for (const auto& [m, factor] : factors) {
    const slong lack = factor.f.degree() - discs[m];
    if (lack == 1) throw Fault(missing_root(factor, m, roots));
    if (lack != 0) throw Fault(std::to_string(lack) + " roots" + of_multiplicity(m) + " are missing");
  }
  for (std::size_t i = 0; i < roots.size(); ++i) {
    watch.advance(i, roots.size());
    if (!claims[i]->exact && roots[i].rational_value()) throw Fault("is rational, but has no exact value", i);
  }
  return roots;
}

}  // namespace tridroot::check
