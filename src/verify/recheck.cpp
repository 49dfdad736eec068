#include "verify/recheck.hpp"

#include <algorithm>
#include <numeric>

#include "answer/solution.hpp"
#include "arith/number_text.hpp"
#include "certify/overlaps.hpp"
#include "certify/printing.hpp"
#include "certify/questions.hpp"
#include "check/check.hpp"
#include "check/disc.hpp"
#include "inexact/nearby.hpp"
#include "solve/solve.hpp"

namespace tridroot::detail {
namespace {

using check::Fault;

/// A double, the cheapest start, proves this many bits if no other is within 2^-crowded_bits of its size.
constexpr slong bits_from_double = 76;
constexpr slong crowded_bits = 16;
/// A root that is this many bits nearer to the rim than the radius is taken to be on it, where no disc can
/// prove it to be inside.
constexpr slong rim_bits = 4096;

bool same_doubles(std::complex<double> a, std::complex<double> b) {
  return a == b && std::signbit(a.real()) == std::signbit(b.real()) &&
         std::signbit(a.imag()) == std::signbit(b.imag());
}

/// The quick test, which most roots pass. `outer` holds a stored disc of radius above 0. It exceeds that by
/// two roundings of a magnitude and far less for its centre, so a thousandth less of it is inside.
bool is_well_inside(const Disc& disc, const Disc& outer) {
  Magnitude reach = upper_modulus(difference(disc.centre, outer.centre));
  mag_add(reach, reach, disc.radius);
  return smaller(to_wide(reach), to_wide(outer.radius) * 0.999);
}

class Recheck {
 public:
  Recheck(const Side& side, const Solution& stored, const Control& control, Context& context)
      : side_(side),
        stored_(stored),
        claims_(check::claims_of(stored)),
        boundaries_(side, control, context),
        context_(context) {
    discs_.reserve(2 * claims_.size());
    discs_.resize(claims_.size());
    constexpr double nanoseconds = 1000;
    context.parallel_for(claims_.size(), nanoseconds,
                         [&](std::size_t i) { discs_[i] = disc_about(*claims_[i]); });
  }

  void check_roots() {
    if (stored_.fit && stored_.fit->merged) {
      std::vector<std::size_t> places(claims_.size());
      std::iota(places.begin(), places.end(), 0);
      check_questions(centres_as_roots(all_roots(stored_)), places);  // Exact roots leave no question open.
      return;
    }
    const KnownStarts known = [&](const Factor& f) { return starts(f); };
    with_search(side_, {.digits = stored_.digits}, known, context_, [&](Search& search) {
      std::vector<Demand> demands;
      for (bool decided = false; !decided;) {  // Search caps the passes
        const Isolation isolation = search.isolate(demands);
        const std::vector<bool> too_wide = compare(isolation.roots());
        decided = std::find(too_wide.begin(), too_wide.end(), true) == too_wide.end();
        demands = isolation.sharper(too_wide);
      }
    });
  }

  void check_fit(const Fit& fit) const {
    const Distance distance(coefficients_of(stored_.polynomial));
    const std::vector<Root> roots = all_roots(stored_);
    const Factored factored(fit.leading, roots);
    Magnitude claimed;
    acb_get_mag_lower(claimed, centre_ball(fit.backward_error, {}));
    if (fit.merged &&
        mag_cmp(distance_to_centres(distance, fit.leading, roots, fit.tolerance, context_), claimed) > 0) {
      throw Fault("the polynomial with these roots is further from the input than the backward error");
    }
    for (std::size_t k = 0; k < fit.clusters.size(); ++k) {
      if (!holds(fit.clusters[k], {factored, distance, reach_of(fit)}, context_))
        throw Fault("cluster " + std::to_string(k + 1) + " cannot be proved to hold its count");
    }
  }

 private:
  /// The centres that claim the factor's multiplicity, if they are as many as its roots.
  [[nodiscard]] std::vector<Point> starts(const Factor& f) const {
    std::vector<Disc> rooms;
    for (std::size_t i = 0; i < claims_.size(); ++i) {
      const Point& z = discs_[i].centre;
      if (claims_[i]->multiplicity != f.multiplicity || acb_is_zero(z) != 0) continue;
      mag_set_ui_2exp_si(rooms.emplace_back(Disc{z, {}}).radius, 1, top_exponent(z) - crowded_bits);
    }
    if (std::ssize(rooms) != f.polynomial.degree()) return {};
    std::vector<bool> is_long(rooms.size(), bits_to_print(stored_.digits) > bits_from_double);
    for_each_overlap(rooms, context_, [&](std::size_t i, std::size_t j) { is_long[i] = is_long[j] = true; });
    std::vector<Point> points;
    for (const Disc& room : rooms)
      points.push_back(is_long[points.size()] ? room.centre : to_double_point(to_wide(room.centre)));
    return points;
  }

  /// Whether the disc of claim i holds the root; nothing if the root's own disc is too wide to tell.
  [[nodiscard]] std::optional<bool> holds_root(std::size_t i, const IsolatedRoot& root) const {
    const Root& claim = *claims_[i];
    if (root.exact) return check::Disc(claim).meets(*root.exact);
    if (claim.radius.is_zero()) return false;
    const Disc& outer = discs_[i];
    if (is_well_inside(root.disc, outer)) return true;
    const slong bits = std::max(working_bits(root.disc), working_bits(outer));
    Ball offset = to_ball(centre_of(claim), bits);
    RealBall past_rim;
    acb_sub(offset, offset, root.disc.centre, bits);
    acb_abs(past_rim, offset, bits);
    arb_add_error_mag(past_rim, root.disc.radius);
    arb_sub(past_rim, past_rim, acb_realref(to_ball({claim.radius.to_rational(), 0}, bits)), bits);
    if (arb_is_nonpositive(past_rim) != 0) return true;
    if (arb_is_positive(past_rim) != 0 ||
        top_exponent(root.disc.radius) < top_exponent(outer.radius) - rim_bits)
      return false;
    return std::nullopt;
  }

  /// Throws at a false claim. Otherwise, marks the true roots that must be known better first.
  [[nodiscard]] std::vector<bool> compare(std::vector<IsolatedRoot> truth) {
    const std::size_t n = claims_.size();
    context_.enter("comparing");
    for (const IsolatedRoot& root : truth) discs_.push_back(root.disc);
    std::vector<bool> too_wide(truth.size());
    std::vector<bool> claimed(truth.size());
    std::vector<std::optional<std::size_t>> held(n);
    for_each_overlap(discs_, context_, [&](std::size_t i, std::size_t j) {
      if (i > j) std::swap(i, j);
      if (i >= n || j < n) return;
      const std::optional<bool> inside = holds_root(i, truth[j - n]);
      if (!inside) too_wide[j - n] = true;
      if (inside != true) return;
      if (std::exchange(held[i], j - n)) throw Fault("holds two roots", i);
      claimed[j - n] = true;
    });
    discs_.resize(n);
    if (std::find(too_wide.begin(), too_wide.end(), true) != too_wide.end()) return too_wide;
    std::vector<std::size_t> places;
    for (std::size_t i = 0; i < n; ++i) {
      if (!held[i]) throw Fault("holds no root", i);
      check_kind(i, truth[places.emplace_back(*held[i])]);
    }
    if (const auto lost = std::find(claimed.begin(), claimed.end(), false); lost != claimed.end()) {
      const IsolatedRoot& root = truth[static_cast<std::size_t>(lost - claimed.begin())];
      throw Fault("a root of multiplicity " + std::to_string(root.multiplicity) + " is missing, near " +
                  approximate_text(to_wide(root.disc.centre), 8));
    }
    check_questions(truth, places);
    return boundaries_.undecided();
  }

  void check_kind(std::size_t i, const IsolatedRoot& root) const {
    const Root& claim = *claims_[i];
    if (claim.multiplicity != root.multiplicity)
      throw Fault("has multiplicity " + std::to_string(root.multiplicity), i);
    if (claim.real != root.real) throw Fault("is marked real, but is not", i);
    // With irrational coefficients, no claim is made by leaving out an exact value.
    if (claim.exact != root.exact && (claim.exact || !side_.irrational))
      throw Fault(claim.exact ? "has a wrong exact value" : "is rational, but has no exact value", i);
  }

  /// Claim i is about truth[places[i]]. If some roots must be known better first, this finds no fault, and
  /// leaves them marked in `boundaries_`.
  void check_questions(const std::vector<IsolatedRoot>& truth, const std::vector<std::size_t>& places) {
    const Options asked = options_of(stored_);
    Questions questions(truth, asked, boundaries_);
    const bool has_wrong_counts = stored_.counts && questions.counts() != *stored_.counts;
    std::optional<Fault> first;
    for (std::size_t i = 0; i < claims_.size(); ++i) {
      const Root& claim = *claims_[i];
      const bool listed = i < stored_.roots.size();
      const bool is_misplaced = questions.selects(places[i], claim.real) != listed;
      const bool is_misrounded = claim.rounded && !same_doubles(*claim.rounded, questions.rounded(places[i]));
      if (!first && is_misplaced)
        first.emplace(std::string(listed ? "is not" : "belongs") + " among the roots that were asked for", i);
      if (!first && is_misrounded) first.emplace("is not correctly rounded to double", i);
    }
    if (!questions.are_decided()) return;
    if (first) throw Fault(*first);
    if (has_wrong_counts) throw Fault("the counts are wrong");
  }

  const Side& side_;
  const Solution& stored_;
  std::vector<const Root*> claims_;
  std::vector<Disc> discs_;  // about the claims; during `compare`, those of the true roots follow
  BoundaryTest boundaries_;
  Context& context_;
};

/// The side with those exact values of the claims that are proved to be roots. The solver looks for short
/// ones only, and an answer may have others.
Side with_claimed_roots(Side side, const Solution& stored, Context& context) {
  if (!side.irrational) return side;
  const std::vector<const Root*> claims = check::claims_of(stored);
  for (ReducedFactor& factor : side.irrational->factors) {
    if (!factor.irrational) continue;
    auto& [f, extra_bits, known, starts] = *factor.irrational;
    Algebra algebra(f.field(), context);
    for (const Root* claim : claims) {
      if (claim->exact && std::ranges::find(known, *claim->exact) == known.end() &&
          algebra.is_root(f, *claim->exact))
        known.push_back(*claim->exact);
    }
  }
  return side;
}

}  // namespace

void recheck(const Side& side, const Solution& stored, const Control& control, Context& context) {
  const Side informed = with_claimed_roots(side, stored, context);
  Recheck claims(informed, stored, control, context);
  claims.check_roots();
  if (stored.fit) claims.check_fit(*stored.fit);
}

}  // namespace tridroot::detail
