// Checks the claims that the printed numbers settle without evaluating the polynomial. Doubles with a margin
// settle the plain cases, and exact arithmetic the rest.
#include <algorithm>
#include <array>
#include <cmath>
#include <sstream>
#include <tuple>

#include "check/check.hpp"
#include "check/disc.hpp"

namespace tridroot::check {
namespace {

using Pair = std::pair<std::size_t, std::size_t>;

/// A printed disc with each number rounded to double. It settles the plain cases, and leaves the rest to
/// exact arithmetic.
struct RoughDisc {
  template <class Printed>
  explicit RoughDisc(const Printed& printed)
      : re(printed.re.to_double()), im(printed.im.to_double()), radius(printed.radius.to_double()) {}

  double re;
  double im;
  double radius;
};

/// Each test on a RoughDisc has fewer than 16 roundings, of 2^-53 each. It is moved to the safe side by this
/// share of the sizes of its terms, and by an amount that covers their underflow.
constexpr double rounding_share = 0x1p-48;
constexpr double underflow_bound = 0x1p-1000;

/// The indices of two of the `members` whose discs meet, the smaller first, or nothing if all are disjoint.
/// Discs can meet only if their projections on a line overlap, so only those pairs are compared. Many roots
/// may share a real or an imaginary part, so the line is oblique: its direction is (3 + 4i) / 5.
template <class Printed>
std::optional<Pair> meeting_pair_among(const std::vector<const Printed*>& printed,
                                       const std::vector<std::size_t>& members, const Watch& watch) {
  std::vector<Disc> discs;
  std::vector<std::pair<mpq_class, std::size_t>> starts;  // where each projection starts, and its disc
  for (const std::size_t i : members) {
    watch.poll();
    const Disc& d = discs.emplace_back(*printed[i]);
    starts.emplace_back((3 * d.centre.re + 4 * d.centre.im) / 5 - d.radius, starts.size());
  }
  std::sort(starts.begin(), starts.end());
  for (auto a = starts.begin(); a != starts.end(); ++a) {
    const Disc& disc = discs[a->second];
    const mpq_class end = a->first + 2 * disc.radius;
    for (auto b = a + 1; b != starts.end() && b->first <= end; ++b) {
      watch.poll();
      if (disc.meets(discs[b->second].centre, discs[b->second].radius))
        return std::minmax(members[a->second], members[b->second]);
    }
  }
  return std::nullopt;
}

/// The same among all the discs, whose radii must not be negative. Intervals of doubles that hold the
/// projections fall into runs that overlap, and only discs of one run can meet.
template <class Printed>
std::optional<Pair> meeting_pair(const std::vector<const Printed*>& printed,
                                 const std::vector<RoughDisc>& rough, const Watch& watch) {
  std::vector<std::tuple<double, double, std::size_t>> spans;
  spans.reserve(rough.size());
  for (const auto& [re, im, radius] : rough) {
    const double middle = 0.6 * re + 0.8 * im;
    const double reach = radius + rounding_share * (std::abs(re) + std::abs(im) + radius) + underflow_bound;
    const bool in_range = std::isfinite(std::abs(middle) + reach);
    spans.emplace_back(in_range ? middle - reach : -HUGE_VAL, in_range ? middle + reach : HUGE_VAL,
                       spans.size());
  }
  std::sort(spans.begin(), spans.end());
  std::vector<std::size_t> run;
  for (auto next = spans.begin(); next != spans.end(); run.clear()) {
    for (double end = std::get<1>(*next); next != spans.end() && std::get<0>(*next) <= end; ++next) {
      end = std::max(end, std::get<1>(*next));
      run.push_back(std::get<2>(*next));
    }
    if (const auto pair = run.size() > 1 ? meeting_pair_among(printed, run, watch) : std::nullopt)
      return pair;
  }
  return std::nullopt;
}

template <class Printed>
std::optional<Pair> meeting_pair(const std::vector<Printed>& discs, const Watch& watch) {
  std::vector<const Printed*> printed;
  printed.reserve(discs.size());
  for (const Printed& disc : discs) printed.push_back(&disc);
  return meeting_pair(printed, std::vector<RoughDisc>(discs.begin(), discs.end()), watch);
}

/// The number 10^digits.
struct Scale {
  explicit Scale(const Decimal& power) : exact(power.to_rational()), rough(power.to_double()) {}

  mpq_class exact;
  double rough;
};

/// Whether radius 10^digits <= |centre|, as the guarantee says.
bool is_sharp(const Root& root, const RoughDisc& rough, const Scale& scale) {
  const double size = std::hypot(rough.re, rough.im);
  if (std::isfinite(size) && (rough.radius + underflow_bound) * scale.rough < size * (1 - rounding_share))
    return true;
  const Disc disc(root);
  const mpq_class scaled = disc.radius * scale.exact;
  return scaled * scaled <= disc.centre.re * disc.centre.re + disc.centre.im * disc.centre.im;
}

/// Returns what is wrong with one root, or "" if nothing is.
std::string fault_in(const Root& root, const RoughDisc& rough, const Scale& scale) {
  if (root.radius.is_negative()) return "has a negative radius";
  if (!is_sharp(root, rough, scale)) return "is too wide for the digits that are claimed";
  if (root.real && !root.im.is_zero()) return "is marked real, but its centre is not";
  if (!root.real && (root.im.is_negative() ? -root.radius <= root.im : root.im <= root.radius))
    return "is marked as not real, but its disc touches the real axis";
  if (root.multiplicity < 1) return "has a multiplicity below 1";
  if (root.exact && !Disc(root).meets(*root.exact)) return "does not hold its exact value";
  return root.uncertainty.is_negative() ? "has a negative uncertainty" : "";
}

/// The checks of form for an answer with a tolerance.
void check_fit_form(const Solution& answer, const std::vector<const Root*>& claims, const Watch& watch) {
  const Fit& fit = *answer.fit;
  const auto* p = std::get_if<Polynomial>(&answer.polynomial);
  if (p == nullptr) throw Fault("a tolerance goes with a polynomial in powers");
  if (fit.backward_error.is_negative() || fit.backward_error.to_rational() > fit.tolerance)
    throw Fault("the backward error is not within the tolerance");
  if (fit.condition.is_negative()) throw Fault("the condition number is negative");
  if (!fit.merged && fit.leading != p->coefficient(static_cast<std::size_t>(p->degree())))
    throw Fault("the leading coefficient is not that of the input");
  long total = 0;
  for (const Root* root : claims) total += std::min(root->multiplicity, p->degree() + 1);
  for (std::size_t i = 0; fit.merged && i < claims.size(); ++i) {
    if (!claims[i]->radius.is_zero()) throw Fault("is fitted, and so must be its centre", i);
  }
  if (fit.merged && total != p->degree())
    throw Fault("the multiplicities add up to " + std::to_string(total) + ", not to the degree");
  total = 0;
  for (std::size_t k = 0; k < fit.clusters.size(); ++k) {
    const Cluster& cluster = fit.clusters[k];
    if (cluster.radius.is_negative() || cluster.count < 1 || cluster.count > p->degree())
      throw Fault("cluster " + std::to_string(k + 1) + " has an impossible radius or count");
    total += cluster.count;
  }
  if (const auto pair = meeting_pair(fit.clusters, watch)) {
    throw Fault("cluster " + std::to_string(pair->second + 1) + " repeats or overlaps cluster " +
                std::to_string(pair->first + 1));
  }
  if (total != p->degree())
    throw Fault("the counts of the clusters add up to " + std::to_string(total) + ", not to the degree");
}

/// Checks the order of one list, whose first root has the index `first` in `claims_of`.
void check_list_order(const std::vector<Root>& roots, std::size_t first) {
  const auto key = [](const Root& r) {
    return std::pair(r.im.is_negative() ? -r.im : r.im, !r.im.is_negative());
  };
  for (std::size_t i = 1; i < roots.size(); ++i) {
    const Root& a = roots[i - 1];
    const Root& b = roots[i];
    if (a.re == b.re ? key(b) < key(a) : b.re < a.re) throw Fault("is out of order", first + i);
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
    if (const auto pair = meeting_pair(above, watch)) fail(listed[pair->first]);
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
  const Scale scale(Decimal(1, answer.digits));
  const bool doubles = !answer.roots.empty() && answer.roots[0].rounded;
  const std::vector<const Root*> claims = claims_of(answer);
  std::vector<RoughDisc> discs;
  discs.reserve(claims.size());
  for (const Root* root : claims) {
    watch.poll();
    const std::size_t i = discs.size();
    if (const std::string fault = fault_in(*root, discs.emplace_back(*root), scale); !fault.empty())
      throw Fault(fault, i);
    if (root->rounded.has_value() != (doubles && i < answer.roots.size()))
      throw Fault("is out of step: doubles go with all the listed roots or none, and no excluded one", i);
    if (!answer.fit && !root->uncertainty.is_zero()) throw Fault("has an uncertainty, but no tolerance", i);
  }
  if (const auto pair = meeting_pair(claims, discs, watch))
    throw Fault("repeats or overlaps " + name_of(answer, pair->first), pair->second);
  if (answer.fit) check_fit_form(answer, claims, watch);
}

void check_order(const Solution& answer, bool real, const Watch& watch) {
  check_list_order(answer.roots, 0);
  check_list_order(answer.excluded, answer.roots.size());
  if (real) check_conjugates(answer, watch);
}

}  // namespace tridroot::check
