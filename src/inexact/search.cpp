#include "inexact/search.hpp"

#include <algorithm>
#include <array>
#include <numeric>

#include "answer/solution.hpp"
#include "inexact/sylvester.hpp"
#include "matrix/arnoldi.hpp"
#include "matrix/qr.hpp"
#include "tridroot/solve.hpp"

namespace tridroot::detail {
namespace {

/// Pass i of the reweighting trusts the previous estimate to trust[i] bits. With 0 bits the covariance is
/// dominated by its diagonal, so that each equation is in effect weighted alone.
constexpr std::array<slong, 5> trust{0, 16, 32, 48, 64};
/// A count k of distinct roots is abandoned if its misfit is over this many times the tolerance.
constexpr double hopeless = 0x1p10;
/// Reweighting stops once a pass changes the misfit by less than this ratio.
constexpr double settled = 1.05;
/// A fit is tried only from an estimate whose misfit is below this many times the tolerance.
constexpr double promising = 8;
/// A near miss is a count k whose equations are met but give no fit. The search stops after this many, since
/// more roots would only fit the noise.
constexpr int most_near_misses = 5;
/// A residue within this distance of a whole number is accepted as that multiplicity.
constexpr double nearly_whole = 0.3;
/// The search may spend this many multiprecision products, which take a few seconds. A product in double
/// counts as 1/100 of one.
constexpr double budget = 3e7;
/// Above this many distinct roots, the isolated simple ones are set aside first.
constexpr std::size_t most_together = 80;
/// Pairs are merged only among at most this many distinct roots, since each merge takes a dense fit.
constexpr std::size_t most_merged = 200;
/// Two roots are worth merging if the tolerance can move them over this share of their gap, to first order.
constexpr double least_reach = 1.0 / 64;

RationalPoly from_midpoints(std::span<const Ball> descending) {
  std::vector<GaussianRational> c;
  for (auto z = descending.rbegin(); z != descending.rend(); ++z)
    c.push_back({to_mpq(re(*z)), to_mpq(im(*z))});
  return from_coefficients(c);
}

/// The poles z_i of w / v, each with its residue w(z_i) / prod_(j != i) (z_i - z_j) rounded to a
/// multiplicity. Poles of multiplicity 0 are dropped. Returns nothing if a residue is further than `slack`
/// from its multiplicity, or if the multiplicities cannot be made to add up to `degree`.
std::optional<Structure> poles_and_residues(const LogDerivative& f, slong degree, double slack, slong bits) {
  const Polynomial v = PolynomialAccess::wrap(from_midpoints(f.v));
  const std::vector<Root> roots = solve(v, {.digits = bits / 3, .control = {.threads = 1}}).roots;
  if (roots.size() != f.w.size()) return std::nullopt;
  Structure poles = to_structure(roots);
  std::vector<double> residues;
  for (MultipleRoot& pole : poles) {
    Ball value;
    for (const Ball& c : f.w) {
      acb_mul(value, value, pole.value, 4 * bits);
      acb_add(value, value, c, 4 * bits);
    }
    Wide residue = to_wide(value);
    for (const MultipleRoot& other : poles) {
      if (&other != &pole) residue = residue / difference(pole.value, other.value);
    }
    const Complex m = residue.in_units(0);

    if (!(std::abs(m) < static_cast<double>(degree + 1))) return std::nullopt;
    pole.multiplicity = std::max<slong>(std::lround(m.real()), 0);

    if (std::abs(m - static_cast<double>(pole.multiplicity)) > slack) return std::nullopt;
    residues.push_back(m.real());
  }
  const auto add = [](slong sum, const MultipleRoot& pole) { return sum + pole.multiplicity; };
  const slong shortfall = degree - std::accumulate(poles.begin(), poles.end(), slong{0}, add);
  if (std::abs(shortfall) > 1) return std::nullopt;
  // The sum is off by one, so adjust the multiplicity whose residue was rounded furthest the wrong way.
  if (shortfall != 0) {
    const auto want = [&](std::size_t i) {
      return (residues[i] - static_cast<double>(poles[i].multiplicity)) * static_cast<double>(shortfall);
    };
    std::size_t best = 0;
    for (std::size_t i = 1; i < poles.size(); ++i) best = want(i) > want(best) ? i : best;
    if ((poles[best].multiplicity += shortfall) < 0) return std::nullopt;
  }
  std::erase_if(poles, [](const MultipleRoot& pole) { return pole.multiplicity == 0; });
  return poles;
}

/// Merges the roots indexed by `some` into one at their centroid, weighted by multiplicity. The sum is exact,
/// so conjugate sets of roots have exactly conjugate centroids.
MultipleRoot centroid(const Structure& roots, std::span<const std::size_t> some, slong bits) {
  MultipleRoot mean;
  for (const std::size_t i : some) {
    acb_addmul_si(mean.value, roots[i].value, roots[i].multiplicity, ARF_PREC_EXACT);
    mean.multiplicity += roots[i].multiplicity;
  }
  acb_div_si(mean.value, mean.value, mean.multiplicity, bits);
  acb_get_mid(mean.value, mean.value);
  return mean;
}

/// Tries one count k of distinct roots at a time, and keeps track of the work spent.
class Search {
 public:
  Search(const Target& target, Context& context) : target_(target), context_(context) {}

  /// Seeks a fit in which `part` has k distinct roots, from the equations of sylvester.hpp. `part` is the
  /// target with the roots `aside` divided out. If `common` is not 0, every root of `part` has that
  /// multiplicity.
  std::optional<Fitted> by_sylvester(const Target& part, std::size_t k, slong common,
                                     const Structure& aside) {
    const double products = 5 * static_cast<double>(k * k) *
                            (static_cast<double>(part.distance.degree()) + static_cast<double>(k));
    spent_ += products / 100;
    FirstEstimate first = first_estimate(part, k, common);
    // Once roots are divided out, the errors of the coefficients are unknown, so a large misfit rules out k
    // only for the whole target.
    const bool is_whole = aside.empty();
    if (is_whole && !first.plausible) return std::nullopt;
    std::optional<Estimate> estimate = Estimate{std::move(first.fraction), {}};
    for (const slong bits : trust) {
      spent_ += products;
      const Wide last_misfit = estimate->misfit;
      estimate = reweighted(part, estimate->fraction, bits, context_);
      if (!estimate || (is_whole && smaller(part.tolerance * hopeless, estimate->misfit))) break;
      const bool is_last = !is_whole || bits == trust.back() || is_spent() ||
                           (smaller(estimate->misfit, last_misfit * settled) &&
                            smaller(last_misfit, estimate->misfit * settled));
      if (!is_whole || smaller(estimate->misfit, part.tolerance * promising)) {
        if (auto found = attempt(estimate->fraction, part, is_last ? 1 : nearly_whole, aside)) return found;
        if (is_last && is_whole && common == 0) ++near_misses_;
      }
      if (is_last) break;
    }
    return std::nullopt;
  }

  /// Seeks a fit that starts from the eigenvalues of Arnoldi's H after k steps.
  std::optional<Fitted> by_arnoldi(Arnoldi& arnoldi, std::size_t k) {
    Structure poles;
    for (Point& z : eigenvalues(arnoldi.hessenberg(k, context_), context_))
      poles.push_back({std::move(z), 1});
    context_.enter("structure");
    return attempt(with_poles(target_, poles, context_), target_, nearly_whole, {});
  }

  [[nodiscard]] bool has_missed() const { return near_misses_ > 0; }
  [[nodiscard]] bool is_spent() const { return spent_ > budget || near_misses_ >= most_near_misses; }

 private:
  /// Fits the whole target, starting from the poles of f and the roots `aside`.
  std::optional<Fitted> attempt(const LogDerivative& f, const Target& part, double slack,
                                const Structure& aside) {
    std::optional<Structure> start = poles_and_residues(f, part.distance.degree(), slack, target_.bits);
    if (!start) return std::nullopt;
    start->insert(start->end(), aside.begin(), aside.end());
    const auto size = static_cast<double>(start->size());
    spent_ += static_cast<double>(target_.distance.degree()) * (500 + size * size / 4);
    return fit(std::move(*start), target_, context_);
  }

  const Target& target_;
  Context& context_;
  double spent_ = 0;
  int near_misses_ = 0;
};

/// Seeks a fit with k roots of the same multiplicity n / k, for least <= k < below. Its equations have half
/// the unknowns, so it can succeed where the data do not determine the residues.
std::optional<Fitted> as_power(const Target& target, std::size_t least, std::size_t below, Context& context) {
  Search search(target, context);
  const auto n = static_cast<std::size_t>(target.distance.degree());
  for (std::size_t k = least; k < below && 2 * k <= n && k <= most_together / 2 && !search.is_spent(); ++k) {
    if (n % k != 0) continue;
    if (auto found = search.by_sylvester(target, k, static_cast<slong>(n / k), {})) return found;
  }
  return std::nullopt;
}

/// Tries k distinct roots for each k from the number of groups up, and returns the first fit. `own` are the
/// roots of the target. Above `most_together`, the simple roots alone in their clusters are set `aside`, and
/// the equations are solved for `core`, the polynomial of the other roots.
std::optional<Fitted> by_rising_count(const Target& target, const Structure& own,
                                      std::span<const Group> groups, Method method, Context& context) {
  Structure aside;
  Structure crowded;
  for (const Group& group : groups) {
    for (const std::size_t i : group.members) (group.cluster.count == 1 ? aside : crowded).push_back(own[i]);
  }
  std::optional<Target> core;
  std::optional<Arnoldi> arnoldi;
  const GaussianPoly p = primitive(target.distance.polynomial().numerator);
  if (method == Method::arnoldi) arnoldi.emplace(balance_companion(p), p);
  Search search(target, context);
  bool tried_powers = false;
  for (std::size_t k = groups.size(); k < own.size() && !search.is_spent(); ++k) {
    context.advance(k, own.size());
    std::optional<Fitted> found;
    if (k <= most_together) {
      if (arnoldi) found = search.by_arnoldi(*arnoldi, k);
      if (!found) found = search.by_sylvester(target, k, 0, {});
    } else if (k - aside.size() <= most_together) {
      if (!core) {
        const BallPoly product = multiply_out(crowded, 2 * target.bits + target.distance.degree(), context);
        std::vector<Ball> c;
        for (slong j = product->length - 1; j >= 0; --j) {
          c.emplace_back(product->coeffs + j);
          if (p.is_real()) arf_zero(im(c.back()));
        }
        core.emplace(from_midpoints(c), to_mpq(re(to_point(target.tolerance))));
      }
      found = search.by_sylvester(*core, k - aside.size(), 0, aside);
    }
    if (!found && search.has_missed() && !std::exchange(tried_powers, true))
      found = as_power(target, k, own.size(), context);
    if (found) return found;
  }
  return tried_powers ? std::nullopt : as_power(target, groups.size(), own.size(), context);
}

/// Merges the two roots with the largest reach = (sensitivity_i + sensitivity_j) tolerance / |z_i - z_j|, and
/// for a real target their conjugates too. Returns nothing if no reach is above `least_reach`.
std::optional<Structure> merge_closest(const Fitted& fitted, const Target& target) {
  const Structure& roots = fitted.roots;
  std::vector<std::size_t> pair;
  Wide best(least_reach);
  for (std::size_t i = 0; i < roots.size(); ++i) {
    for (std::size_t j = 0; j < i; ++j) {
      const Wide reach = (fitted.sensitivity[i] + fitted.sensitivity[j]) * target.tolerance /
                         difference(roots[i].value, roots[j].value);
      if (!smaller(best, reach)) continue;
      best = reach;
      pair = {i, j};
    }
  }
  if (pair.empty()) return std::nullopt;
  std::vector<std::size_t> partners;
  for (std::size_t i = 0; i < roots.size() && target.distance.polynomial().numerator.is_real(); ++i) {
    const Point conjugated = conjugate(Disc{roots[i].value, {}}).centre;
    if (acb_equal(conjugated, roots[pair[0]].value) != 0 || acb_equal(conjugated, roots[pair[1]].value) != 0)
      partners.push_back(i);
  }
  const auto has = [](const std::vector<std::size_t>& set, std::size_t i) {
    return std::count(set.begin(), set.end(), i) > 0;
  };
  // If the pair shares a root with its conjugate pair, they all merge into one real root.
  if (has(partners, pair[0]) || has(partners, pair[1])) {
    for (const std::size_t i : std::exchange(partners, {})) {
      if (!has(pair, i)) pair.push_back(i);
    }
  }
  Structure merged{centroid(roots, pair, 2 * target.bits)};
  if (!partners.empty()) merged.push_back(centroid(roots, partners, 2 * target.bits));
  for (std::size_t i = 0; i < roots.size(); ++i) {
    if (!has(pair, i) && !has(partners, i)) merged.push_back(roots[i]);
  }
  return merged;
}

}  // namespace

Structure to_structure(std::span<const Root> roots) {
  Structure structure;
  for (const Root& root : roots)
    structure.push_back({to_disc(centre_ball(root.re, root.im)).centre, root.multiplicity});
  return structure;
}

std::optional<Fitted> fewest_roots(const Target& target, std::span<const Root> roots,
                                   std::span<const Group> groups, Method method, Context& context) {
  if (groups.size() == roots.size()) return std::nullopt;
  context.enter("structure");
  const Structure own = to_structure(roots);
  const auto one_for_each_group = [&]() -> std::optional<Fitted> {
    if (groups.size() <= most_together && !first_estimate(target, groups.size(), 0).plausible)
      return std::nullopt;
    Structure start;
    for (const Group& group : groups) start.push_back(centroid(own, group.members, 2 * target.bits));
    return fit(std::move(start), target, context);
  };
  std::optional<Fitted> best = method == Method::arnoldi ? std::nullopt : one_for_each_group();
  if (!best) best = by_rising_count(target, own, groups, method, context);

  if (method == Method::arnoldi && (!best || best->roots.size() > groups.size())) {
    if (auto least = one_for_each_group()) best = std::move(least);
  }
  // Last, pairs of roots are merged for as long as the fit stays within the tolerance.
  const RationalPoly& p = target.distance.polynomial();
  Fitted now = best ? *best : Fitted{own, p.coefficient(p.degree())};
  if (now.roots.size() > most_merged) return best;
  if (!best) measure(now, target, context);
  while (now.roots.size() > groups.size()) {
    std::optional<Structure> merged = merge_closest(now, target);
    std::optional<Fitted> next = merged ? fit(std::move(*merged), target, context) : std::nullopt;
    if (!next) break;
    best = now = std::move(*next);
  }
  return best;
}

}  // namespace tridroot::detail
