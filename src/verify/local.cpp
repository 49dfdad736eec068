#include "verify/local.hpp"

#include "answer/solution.hpp"
#include "certify/overlaps.hpp"
#include "check/check.hpp"
#include "check/disc.hpp"
#include "inexact/factored.hpp"
#include "solve/solve.hpp"

namespace tridroot::detail {
namespace {

/// A fresh disc may meet a listed one although its root is outside, or touch two. Each further solve has
/// more than twice the digits, so this many tell apart all but a root that is contrived to be on a rim.
constexpr int most_witnesses = 5;
constexpr long extra_witness_digits = 16;

/// How the listed discs meet the fresh ones.
struct Meetings {
  std::vector<std::vector<std::size_t>> of_listed;  ///< for each listed disc, the fresh ones that it meets
  std::vector<bool> is_met;                         ///< for each fresh disc
  bool crosses_a_rim =
      false;  ///< whether sharper fresh discs might meet fewer, where one meeting is too many
};

bool lies_in(const Root& inner, const Root& outer) {
  const check::Disc disc(outer);
  const mpq_class radius = inner.radius.to_rational();
  return radius <= disc.radius && disc.meets(centre_of(inner), -radius);
}

Meetings find_meetings(const std::vector<Root>& listed, const std::vector<Root>& fresh, Context& context) {
  std::vector<Disc> discs;
  discs.reserve(listed.size() + fresh.size());
  for (const std::vector<Root>* roots : {&listed, &fresh}) {
    for (const Root& root : *roots) {
      context.poll();
      discs.push_back(disc_about(root));
    }
  }
  Meetings out{std::vector<std::vector<std::size_t>>(listed.size()), std::vector<bool>(fresh.size())};
  for_each_overlap(discs, context, [&](std::size_t i, std::size_t j) {
    if (i > j) std::swap(i, j);
    if (i >= listed.size() || j < listed.size()) return;
    j -= listed.size();
    if (listed[i] != fresh[j] && !discs_meet(listed[i], fresh[j])) return;
    out.crosses_a_rim = out.crosses_a_rim || out.is_met[j];
    out.is_met[j] = true;
    out.of_listed[i].push_back(j);
  });
  for (std::size_t i = 0; i < listed.size(); ++i) {
    const std::vector<std::size_t>& met = out.of_listed[i];
    const auto is_inside = [&](std::size_t j) { return lies_in(fresh[j], listed[i]); };
    if (met.size() > 1 && std::ranges::count_if(met, is_inside) < 2) out.crosses_a_rim = true;
  }
  return out;
}

}  // namespace

std::string fault_in_locality(const Solution& solution) {
  if (!solution.local) return "";
  if (!is_restricted(solution)) return "the answer is marked as local, but has no region";
  if (solution.fit) return "an answer with a tolerance cannot be local";
  return solution.excluded.empty() ? "" : "the answer is marked as local, but has excluded roots";
}

bool is_solved_alike(const Side& side, const Solution& local, const Control& control) {
  Options options = options_of(local);
  options.control = control;
  options.local = true;
  const Solution again = solve_side(side, options);
  return again.roots == local.roots && again.counts == local.counts;
}

Solution with_other_roots(const Side& side, const Solution& local, const Control& control) {
  Context context(control);
  std::vector<Root> fresh;
  Meetings meetings;
  long digits = local.digits;
  for (int tries = 0; tries < most_witnesses; ++tries, digits = 2 * digits + extra_witness_digits) {
    fresh = solve_side(side, {.digits = digits, .control = control}).roots;
    context.enter("checking");
    meetings = find_meetings(local.roots, fresh, context);
    if (!meetings.crosses_a_rim) break;
  }
  for (std::size_t i = 0; i < local.roots.size(); ++i) {
    const std::size_t count = meetings.of_listed[i].size();
    if (count == 0) throw check::Fault("holds no root", i);
    if (count > 1)
      throw check::Fault(
          meetings.crosses_a_rim ? "cannot be proved to hold just one root" : "holds two roots", i);
  }
  Solution whole = local;
  for (std::size_t j = 0; j < fresh.size(); ++j) {
    if (!meetings.is_met[j]) whole.excluded.push_back(std::move(fresh[j]));
  }
  return whole;
}

}  // namespace tridroot::detail
