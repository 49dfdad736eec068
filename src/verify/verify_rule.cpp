// Verifies an answer of gauss.
#include "answer/solution.hpp"
#include "certify/printing.hpp"
#include "check/rule.hpp"
#include "gauss/rule.hpp"
#include "verify/quick.hpp"
#include "verify/verify.hpp"

namespace tridroot::detail {
namespace {

/// Above this number of nodes, or of digits, the independent checker is never quick.
constexpr long most_quick_nodes = 400;
constexpr long most_quick_digits = 2000;

/// Proves the rule afresh, and compares the balls of each node with the claims.
void recheck_rule(const GaussRule& rule, Context& context) {
  const std::size_t n = rule.nodes.size();
  const ReducedRule reduced(rule.family, std::ssize(rule.nodes), rule.alpha, rule.beta, context);
  std::vector<std::optional<check::Fault>> faults(n);  // so that the first does not depend on the threads
  reduced.enclose(bits_to_print(rule.digits), [&](std::size_t i, NodeBalls balls) {
    const auto settles = [&](std::size_t k) {
      try {
        return check::settles(rule, k, balls.node, balls.weight, balls.precision + FLINT_BITS);
      } catch (const check::Fault& fault) {
        faults[k] = fault;
        return true;
      }
    };
    if (!settles(i)) return false;
    arb_neg(balls.node, balls.node);
    return !reduced.is_symmetric() || settles(n - 1 - i);
  });
  for (const std::optional<check::Fault>& fault : faults) {
    if (fault) throw check::Fault(*fault);
  }
}

}  // namespace

Verdict verify_by(std::optional<Checker> checker, const GaussRule& rule, const Control& control) {
  Context context(control);
  context.enter("checking");
  const long n = std::ssize(rule.nodes);
  const auto given = [](const mpq_class& x) { return x.get_num() == 0 ? std::nullopt : std::optional(x); };
  require_rule(rule.family, n, given(rule.alpha), given(rule.beta));
  check_digits(rule.digits, n);
  Verdict verdict;
  try {
    const check::Watch watch = watch_of(context);
    check::check_rule_form(rule, watch);
    const auto check = [&](const check::Watch& timed) { check::check_rule(rule, timed); };
    if (!checks_independently(checker, n <= most_quick_nodes && rule.digits <= most_quick_digits, check,
                              watch)) {
      verdict.checker = Checker::solver;
      recheck_rule(rule, context);
    }
  } catch (const check::Fault& fault) {
    verdict.fault = message_of(fault, {{}, rule.digits, rule.nodes});
  }
  return verdict;
}

}  // namespace tridroot::detail
