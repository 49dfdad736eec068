// Checks the claims that the printed numbers settle without evaluating the polynomial. All arithmetic is
// exact.
#include <algorithm>
#include <array>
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

/// Checks the order of one list, whose first root has the index `first` in `claims_of`.
void check_list_order(const std::vector<Root>& roots, std::size_t first) {
  const auto key = [](const Root& r) { return std::tuple(r.re, r.im.is_negative() ? -r.im : r.im, r.im); };
  for (std::size_t i = 1; i < roots.size(); ++i) {
    if (key(roots[i]) < key(roots[i - 1])) throw Fault("is out of order", first + i);
  }
}

bool are_conjugates(const Root& a, const Root& b) {
  return a.re == b.re && a.im == -b.im && a.radius == b.radius;
}

/// The indices of the roots that are not real, and whose exact conjugate is not in this ordered list. The
/// order is by re, |im| and im, so conjugates are neighbours.
std::vector<std::size_t> unpaired(const std::vector<Root>& roots) {
  std::vector<std::size_t> lone;
  for (std::size_t i = 0; i < roots.size(); ++i) {
    if (roots[i].real) continue;
    if (i + 1 < roots.size() && are_conjugates(roots[i], roots[i + 1])) {
      ++i;
    } else {
      lone.push_back(i);
    }
  }
  return lone;
}

/// The rim of a disc may pass between two conjugates, so one may be listed and the other excluded.
void check_conjugates(const Solution& answer, const Watch& watch) {
  const auto fail = [](std::size_t i) { throw Fault("has no exact conjugate", i); };
  const std::vector<std::size_t> listed = unpaired(answer.roots);
  if (answer.local) {
    // If two of these are conjugate roots, their discs meet once both are put above the real axis.
    std::vector<Root> above;
    for (const std::size_t i : listed) {
      Root& root = above.emplace_back(answer.roots[i]);
      if (root.im.is_negative()) root.im = -root.im;
    }
    if (const auto pair = meeting_pair(std::vector<Disc>(above.begin(), above.end()), watch))
      fail(listed[pair->first]);
    return;
  }
  const std::vector<std::size_t> excluded = unpaired(answer.excluded);
  for (std::size_t k = 0; k < listed.size(); ++k) {
    if (k == excluded.size() || !are_conjugates(answer.roots[listed[k]], answer.excluded[excluded[k]]))
      fail(listed[k]);
  }
  if (excluded.size() > listed.size()) fail(answer.roots.size() + excluded[listed.size()]);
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
  return (root < listed  ? "root " + std::to_string(root + 1)
          : answer.local ? "the unlisted root"
                         : "excluded root " + std::to_string(root - listed + 1)) +
         " '" + centre.substr(0, longest) + (centre.size() > longest ? "...'" : "'");
}

void check_form(const Solution& answer, const Watch& watch) {
  if (answer.interval && !answer.real_only) throw Fault("there is an interval, so real_only must be true");
  if (answer.interval && !is_in_order(*answer.interval))
    throw Fault("the ends of the interval are the wrong way round");
  if (const auto& disc = answer.within) {
    if (std::ranges::any_of(std::array{disc->centre.re, disc->centre.im, disc->radius},
                            Interval::is_infinite) ||
        disc->radius < 0)
      throw Fault("the disc to search within must be finite, and its radius not negative");
  }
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

void check_order(const Solution& answer, bool real, const Watch& watch) {
  check_list_order(answer.roots, 0);
  check_list_order(answer.excluded, answer.roots.size());
  if (real) check_conjugates(answer, watch);
}

}  // namespace tridroot::check
