// Checks the claims that the printed numbers settle without evaluating the polynomial. All arithmetic is
// exact.
#include <algorithm>
#include <sstream>
#include <tuple>

#include "check/check.hpp"
#include "check/disc.hpp"

namespace tridroot::check {
namespace {

/// The indices of two discs that meet, the smaller first, or nothing if all are disjoint. Discs can meet only
/// if their projections on a line overlap, so only those pairs are compared. Many roots may share a real or
/// an imaginary part, so the line is oblique: its direction is (3 + 4i) / 5.
std::optional<std::pair<std::size_t, std::size_t>> meeting_pair(const std::vector<Disc>& discs,
                                                                const Watch& watch) {
  std::vector<std::pair<mpq_class, std::size_t>> starts;  // where each projection starts, and its disc
  starts.reserve(discs.size());
  for (const Disc& d : discs)
    starts.emplace_back((3 * d.centre.re + 4 * d.centre.im) / 5 - d.radius, starts.size());
  std::sort(starts.begin(), starts.end());
  for (auto a = starts.begin(); a != starts.end(); ++a) {
    const Disc& disc = discs[a->second];
    const mpq_class end = a->first + 2 * disc.radius;
    for (auto b = a + 1; b != starts.end() && b->first <= end; ++b) {
      watch.poll();
      if (disc.meets(discs[b->second].centre, discs[b->second].radius))
        return std::minmax(a->second, b->second);
    }
  }
  return std::nullopt;
}

/// Returns what is wrong with one root, or "" if nothing is. `scale` is 10^digits.
std::string fault_in(const Root& root, const Disc& disc, const mpq_class& scale) {
  const GaussianRational& c = disc.centre;
  const mpq_class scaled = disc.radius * scale;
  if (disc.radius < 0) return "has a negative radius";
  // The guarantee is radius 10^digits <= |centre|, which is compared in squares.
  if (scaled * scaled > c.re * c.re + c.im * c.im) return "is too wide for the digits that are claimed";
  if (root.real && c.im != 0) return "is marked real, but its centre is not";
  if (!root.real && abs(c.im) <= disc.radius)
    return "is marked as not real, but its disc touches the real axis";
  if (root.multiplicity < 1) return "has a multiplicity below 1";
  if (root.exact && !disc.meets(*root.exact)) return "does not hold its exact value";
  return root.uncertainty.is_negative() ? "has a negative uncertainty" : "";
}

/// The checks of form for an answer with a tolerance. `distinct` holds the discs of its roots.
void check_fit_form(const Solution& answer, const std::vector<Disc>& distinct, const Watch& watch) {
  const Fit& fit = *answer.fit;
  const auto* p = std::get_if<Polynomial>(&answer.polynomial);
  if (p == nullptr) throw Fault("a tolerance goes with a polynomial in powers");
  if (fit.backward_error.is_negative() || fit.backward_error.to_rational() > fit.tolerance)
    throw Fault("the backward error is not within the tolerance");
  if (fit.condition.is_negative()) throw Fault("the condition number is negative");
  if (!fit.merged && fit.leading != p->coefficient(static_cast<std::size_t>(p->degree())))
    throw Fault("the leading coefficient is not that of the input");
  long total = 0;
  for (const Root* root : claims_of(answer)) total += std::min(root->multiplicity, p->degree() + 1);
  for (std::size_t i = 0; fit.merged && i < distinct.size(); ++i) {
    if (distinct[i].radius != 0) throw Fault("is fitted, and so must be its centre", i);
  }
  if (fit.merged && total != p->degree())
    throw Fault("the multiplicities add up to " + std::to_string(total) + ", not to the degree");
  std::vector<Disc> discs;
  total = 0;
  for (const Cluster& cluster : fit.clusters) {
    if (discs.emplace_back(cluster).radius < 0 || cluster.count < 1 || cluster.count > p->degree())
      throw Fault("cluster " + std::to_string(discs.size()) + " has an impossible radius or count");
    total += cluster.count;
  }
  if (const auto pair = meeting_pair(discs, watch)) {
    throw Fault("cluster " + std::to_string(pair->second + 1) + " repeats or overlaps cluster " +
                std::to_string(pair->first + 1));
  }
  if (total != p->degree())
    throw Fault("the counts of the clusters add up to " + std::to_string(total) + ", not to the degree");
}

/// Checks the order of one list, and its conjugate pairs if the polynomial is `real`. `first` is the index of
/// the list's first root in `claims_of`.
void check_list_order(const std::vector<Root>& roots, std::size_t first, bool real) {
  const auto key = [](const Root& r) { return std::tuple(r.re, r.im.is_negative() ? -r.im : r.im, r.im); };
  for (std::size_t i = 1; i < roots.size(); ++i) {
    if (key(roots[i]) < key(roots[i - 1])) throw Fault("is out of order", first + i);
  }
  // The order is by re, |im| and im, so a root below the real axis must be followed by its conjugate.
  for (std::size_t i = 0; real && i < roots.size(); i += roots[i].real ? 1 : 2) {
    const Root& root = roots[i];
    if (!root.real && (i + 1 == roots.size() || roots[i + 1].re != root.re || roots[i + 1].im != -root.im ||
                       roots[i + 1].radius != root.radius)) {
      throw Fault("has no exact conjugate", first + i);
    }
  }
}

/// Whether the lower end comes first. An infinite end must point away from the other.
bool is_in_order(const Interval& range) {
  const bool no_low = Interval::is_infinite(range.low);
  const bool no_high = Interval::is_infinite(range.high);
  if (!no_low && !no_high) return range.low <= range.high;
  return (!no_low || range.low.get_num() < 0) && (!no_high || range.high.get_num() > 0);
}

}  // namespace

std::vector<const Root*> claims_of(const Solution& answer) {
  std::vector<const Root*> claims;
  for (const Root& root : answer.roots) claims.push_back(&root);
  for (const Root& root : answer.excluded) claims.push_back(&root);
  return claims;
}

std::string name_of(const Solution& answer, std::size_t root) {
  constexpr std::size_t longest = 40;
  const std::size_t listed = answer.roots.size();
  const std::string centre = (std::ostringstream() << *claims_of(answer)[root]).str();
  return (root < listed ? "root " + std::to_string(root + 1)
                        : "excluded root " + std::to_string(root - listed + 1)) +
         " '" + centre.substr(0, longest) + (centre.size() > longest ? "...'" : "'");
}

void check_form(const Solution& answer, const Watch& watch) {
  if (answer.interval && !answer.real_only) throw Fault("there is an interval, so real_only must be true");
  if (answer.interval && !is_in_order(*answer.interval))
    throw Fault("the ends of the interval are the wrong way round");
  const mpq_class scale = Decimal(1, answer.digits).to_rational();
  const bool doubles = !answer.roots.empty() && answer.roots[0].rounded;
  std::vector<Disc> discs;
  discs.reserve(answer.roots.size() + answer.excluded.size());
  for (const Root* root : claims_of(answer)) {
    watch.poll();
    const std::size_t i = discs.size();
    if (const std::string fault = fault_in(*root, discs.emplace_back(*root), scale); !fault.empty())
      throw Fault(fault, i);
    if (root->rounded.has_value() != (doubles && i < answer.roots.size()))
      throw Fault("is out of step: doubles go with all the listed roots or none, and no excluded one", i);
    if (!answer.fit && !root->uncertainty.is_zero()) throw Fault("has an uncertainty, but no tolerance", i);
  }
  if (const auto pair = meeting_pair(discs, watch))
    throw Fault("repeats or overlaps " + name_of(answer, pair->first), pair->second);
  if (answer.fit) check_fit_form(answer, discs, watch);
}

void check_order(const Solution& answer, bool real) {
  check_list_order(answer.roots, 0, real);
  check_list_order(answer.excluded, answer.roots.size(), real);
}

}  // namespace tridroot::check
