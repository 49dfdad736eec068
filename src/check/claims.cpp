// Proves each claim about the polynomial in turn: the roots, their realness, the region, the doubles, the
// counts and the fit.
#include "check/boundary.hpp"
#include "check/fit.hpp"
#include "check/rounding.hpp"

namespace tridroot::check {
namespace {

/// Whether the real or imaginary part of the root rounds to `claimed`.
bool part_rounds_to(double claimed, ProvedRoot& root, Shape part, BoundaryProver& prover) {
  return rounds_to(claimed, [&](const mpq_class& level) { return prover.side(root, {part, level}); });
}

/// Whether the root belongs among the listed ones, given `real_only`, the disc and the interval.
bool was_asked_for(ProvedRoot& root, const Solution& answer, BoundaryProver& prover) {
  if (answer.real_only && !root.claim.real) return false;
  if (answer.within && prover.side(root, {Shape::circle, answer.within->radius, answer.within->centre}) > 0)
    return false;
  if (!answer.interval) return true;
  const auto& [low, high] = *answer.interval;
  return (Interval::is_infinite(low) || prover.side(root, {Shape::vertical, low}) >= 0) &&
         (Interval::is_infinite(high) || prover.side(root, {Shape::vertical, high}) <= 0);
}

/// Proves the `real` flags, the split into listed and excluded roots, the rounded doubles and the counts.
void check_questions(const Solution& answer, std::vector<ProvedRoot>& roots, const Watch& watch) {
  BoundaryProver prover(watch);
  Counts counts;
  for (std::size_t i = 0; i < roots.size(); ++i) {
    watch.advance(i, roots.size());
    ProvedRoot& root = roots[i];
    if (root.claim.real && prover.side(root, {Shape::horizontal}) != 0)
      throw Fault("is marked real, but is not", i);
    if (const bool listed = i < answer.roots.size(); listed != was_asked_for(root, answer, prover))
      throw Fault(std::string(listed ? "is not" : "belongs") + " among the roots that were asked for", i);
    const auto& rounded = root.claim.rounded;
    if (rounded && !(part_rounds_to(rounded->real(), root, Shape::vertical, prover) &&
                     part_rounds_to(rounded->imag(), root, Shape::horizontal, prover))) {
      throw Fault("is not correctly rounded to double", i);
    }
    if (!answer.counts) continue;
    const int half = prover.side(root, {Shape::vertical});
    const int ring = prover.side(root, {Shape::circle, 1});
    (half < 0 ? counts.left : half > 0 ? counts.right : counts.on_axis) += root.claim.multiplicity;
    (ring < 0 ? counts.inside : ring > 0 ? counts.outside : counts.on_circle) += root.claim.multiplicity;
  }
  if (answer.counts && counts != *answer.counts) throw Fault("the counts are wrong");
}

}  // namespace

void check_claims(const Solution& answer, const Watch& watch) {
  // The roots point into `factors`.
  std::map<long, Factor> factors;
  std::vector<ProvedRoot> roots;
  if (answer.fit && answer.fit->merged) {
    // The fitted polynomial is defined as the one with these roots, so they need no proof.
    for (const Root* claim : claims_of(answer)) roots.emplace_back(*claim, nullptr, watch);
  } else {
    roots = prove_roots(answer, factors, watch);
  }
  check_questions(answer, roots, watch);
  if (answer.fit) check_fit(std::get<Polynomial>(answer.polynomial), *answer.fit, roots, watch);
}

}  // namespace tridroot::check
