// One solve, stage by stage. docs/architecture.md follows it through the folders.
#include "solve/solve.hpp"

#include <algorithm>

#include "answer/solution.hpp"
#include "certify/printing.hpp"
#include "certify/questions.hpp"
#include "small/decimals.hpp"
#include "solve/search.hpp"
#include "start/route.hpp"

namespace tridroot {
namespace detail {

Proof proof_of(const Side& side, const Options& options, Context& context) {
  if (side.irrational) return {*side.irrational, options.digits, context};
  const AnyPolynomial& p = side.polynomial;
  return {needs_powers(options.method) ? to_powers(p, options.control) : p, factor_plan(options.method),
          options.digits, context};
}

std::optional<Solution> solve_on_short_road(const Side& side, const Options& options, Context& context) {
  const auto* p = std::get_if<Polynomial>(&side.polynomial);
  if (p == nullptr || p->degree() < 0 || side.irrational || options.method != Method::automatic)
    return std::nullopt;
  std::optional<SmallSolution> small = solve_small(*p, options.digits, asks_of_discs(options), context);
  if (!small) return std::nullopt;
  Solution solution{side.polynomial, options.digits, std::move(small->printed)};
  BoundaryTest boundaries(side, options.control, context);
  if (!answer_questions(solution, small->isolated, options, boundaries)) return std::nullopt;
  sort_roots(solution);
  solution.statistics = {{std::move(small->statistics)}, stages_of(context)};
  return solution;
}

Solution solve_on_general_road(const Side& side, const Options& options, Context& context) {
  Proof proof = proof_of(side, options, context);
  check_digits(options.digits, proof.root_count());

  constexpr long digits_for_doubles = 20;  // with these, few roots need a second pass to be rounded to double
  const slong bits = bits_to_print(std::max(options.digits, options.doubles ? digits_for_doubles : 0));
  Search search(proof, options.method, bits, context);

  // A question such as "is this root in the interval?" may need sharper discs. Search caps the passes.
  BoundaryTest boundaries(side, options.control, context);
  for (Isolation isolation = search.isolate();;
       isolation = search.isolate(isolation.sharper(boundaries.undecided()))) {
    Solution solution{side.polynomial, options.digits, isolation.printed(context)};
    const std::vector<IsolatedRoot> isolated =
        asks_of_discs(options) ? isolation.roots() : std::vector<IsolatedRoot>();
    if (!answer_questions(solution, isolated, options, boundaries)) continue;
    sort_roots(solution);
    solution.statistics = {search.statistics(), stages_of(context)};
    return solution;
  }
}

Solution solve_side(const Side& side, const Options& options) {
  check(options);
  Context context(options.control);
  if (std::optional<Solution> solution = solve_on_short_road(side, options, context))
    return std::move(*solution);
  return solve_on_general_road(side, options, context);
}

}  // namespace detail

Solution solve(const AnyPolynomial& p, const Options& options) { return detail::solve_side({p}, options); }

Answer solve_problem(const Problem& problem, const Options& options) {
  const detail::ProblemData& data = detail::ProblemAccess::data(problem);
  Answer answer{problem, detail::solve_side(data.numerator, options)};
  if (data.denominator) answer.poles = detail::solve_side(*data.denominator, options);
  return answer;
}

}  // namespace tridroot
