// Forces the roads for large problems on small ones, and compares what they give.
#pragma once

#include <algorithm>
#include <string>

#include "answer/solution.hpp"
#include "solve/solve.hpp"

namespace tridroot::testing {

/// Solves p by a census if the options allow one, and otherwise on the long road, whatever its degree.
inline Solution solve_forced(const AnyPolynomial& p, const Options& options) {
  detail::Context context(options.control);
  context.force_long_road();
  std::optional<Solution> local = detail::solve_in_region({p}, options, context);
  return local ? std::move(*local) : detail::solve_on_general_road({p}, options, context);
}

/// Whether the route of some factor starts so.
inline bool took(const Solution& solution, const std::string& route) {
  return std::ranges::any_of(solution.statistics.factors,
                             [&](const Statistics::Factor& f) { return f.route.starts_with(route); });
}

/// How the listed roots of a local answer differ from those of a whole one, or "". The discs may differ in
/// size.
inline std::string difference_of(const Solution& local, const Solution& whole) {
  if (local.roots.size() != whole.roots.size()) return "the local answer has another number of roots";
  for (const Root& root : whole.roots) {
    const auto is_same = [&](const Root& r) {
      return detail::discs_meet(r, root) && r.multiplicity == root.multiplicity && r.real == root.real &&
             r.exact == root.exact && r.rounded == root.rounded;
    };
    if (std::ranges::none_of(local.roots, is_same))
      return "the local answer lacks the root near " + root.re.str();
  }
  return "";
}

}  // namespace tridroot::testing
