// How many roots there are, in the plane or in a region.
#include "answer/solution.hpp"
#include "solve/solve.hpp"

namespace tridroot {
namespace detail {
namespace {

RootCount count_by_factors(const Decomposition& p) {
  RootCount out{p.zero_multiplicity > 0 ? 1 : 0, p.zero_multiplicity};
  for (const ReducedFactor& factor : p.factors) {
    out.distinct += factor.root_count();
    out.total += factor.root_count() * factor.g.multiplicity;
  }
  return out;
}

RootCount count_side(const Side& side, const Options& options) {
  if (!is_restricted(options)) {
    Context context(options.control);
    return count_by_factors(side.irrational ? *side.irrational : decompose(side.polynomial, {}, context));
  }
  const Solution found = solve_side(side, {.method = options.method,
                                           .real = options.real,
                                           .interval = options.interval,
                                           .control = options.control,
                                           .within = options.within,
                                           .local = true});
  return {std::ssize(found.roots), total_multiplicity(found)};
}

}  // namespace
}  // namespace detail

RootCount count_roots(const AnyPolynomial& p, const Options& options) {
  return detail::count_side({p}, options);
}

RootCount count_roots(const Problem& problem, const Options& options) {
  return detail::count_side(detail::ProblemAccess::data(problem).numerator, options);
}

}  // namespace tridroot
