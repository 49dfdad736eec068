// One solve, stage by stage. docs/architecture.md follows it through the folders.
#include "tridroot/solve.hpp"

#include <algorithm>

#include "answer/solution.hpp"
#include "certify/printing.hpp"
#include "certify/questions.hpp"
#include "solve/search.hpp"
#include "start/route.hpp"

namespace tridroot {

Solution solve(const AnyPolynomial& p, const Options& options) {
  using namespace detail;
  check(options);
  Context context(options.control);
  Proof proof(needs_powers(options.method) ? to_powers(p, options.control) : p, factor_plan(options.method),
              options.digits, context);
  check_digits(options.digits, proof.root_count());

  constexpr long digits_for_doubles = 20;  // with these, few roots need a second pass to be rounded to double
  const slong bits = bits_to_print(std::max(options.digits, options.doubles ? digits_for_doubles : 0));
  Search search(proof, options.method, bits, context);

  // A question such as "is this root in the interval?" may need sharper discs. Search caps the passes.
  BoundaryTest boundaries(p, options.control, context);
  for (Isolation isolation = search.isolate();;
       isolation = search.isolate(isolation.sharper(boundaries.undecided()))) {
    Solution solution{p, options.digits, isolation.printed(context)};
    if (asks_questions(options) && !answer_questions(solution, isolation.roots(), options, boundaries))
      continue;
    sort_roots(solution);
    solution.statistics = {search.statistics(), stages_of(context)};
    return solution;
  }
}

}  // namespace tridroot
