// Reads a stored answer, and chooses the checker that proves it again.
#include "verify/verify.hpp"

#include "algebra/rational_poly.hpp"
#include "answer/problem.hpp"
#include "answer/solution.hpp"
#include "check/check.hpp"
#include "inexact/nearby.hpp"
#include "read/json_reader.hpp"
#include "tridroot/errors.hpp"
#include "verify/local.hpp"
#include "verify/recheck.hpp"
#include "verify/recheck_fractions.hpp"
#include "verify/recheck_zeros.hpp"

namespace tridroot {
namespace detail {
namespace {

using Seconds = std::chrono::duration<double>;

/// The independent checker is dropped once it has taken this long, or is on course to.
constexpr Seconds patience{1.5};
/// Its total time is predicted only once a pass over the roots has run this long, so that the estimate is
/// steady.
constexpr Seconds first_look{0.05};
/// The independent checker is not tried above this degree, or this total size of the coefficients in bits.
/// One call to FLINT, which cannot be interrupted, could then take longer than `patience`.
constexpr long most_quick_degree = 5000;
constexpr double most_quick_bits = 0x1p24;
/// Multiple roots of a complex polynomial need Euclid's algorithm, whose quotients can be n times as long as
/// the input, for degree n. This caps that length in bits.
constexpr double most_quotient_bits = 0x1p27;

struct TooSlow : std::exception {};

/// Runs the independent checker, which throws at a fault. Returns false if it was too slow to try or to
/// finish.
bool check_if_quick(const Solution& solution, const check::Watch& watch) {
  const GaussianPoly& p = coefficients_of(solution.polynomial).numerator;
  const auto bits = static_cast<double>(p.degree() * p.height());
  const bool needs_euclid =
      !p.is_real() && std::ssize(solution.roots) + std::ssize(solution.excluded) != p.degree();
  if (p.degree() > most_quick_degree || bits > most_quick_bits ||
      (needs_euclid && bits * static_cast<double>(p.degree()) > most_quotient_bits)) {
    return false;
  }
  const auto start = Context::Clock::now();
  auto pass_start = start;
  const auto poll = [&] {
    watch.poll();
    if (Context::Clock::now() - start > patience) throw TooSlow();
  };
  const auto advance = [&](std::size_t done, std::size_t total) {
    watch.advance(done, total);
    const auto now = Context::Clock::now();
    if (done == 0) pass_start = now;
    const Seconds spent = now - pass_start;
    // The predicted time is that before this pass, plus the pass itself at its pace so far.
    if (spent > first_look && pass_start - start + spent / done * total > patience) throw TooSlow();
  };
  try {
    check::check_claims(solution, {poll, advance});
    return true;
  } catch (const TooSlow&) {
    return false;
  }
}

std::variant<StoredAnswer, Zeros> read_stored(std::string_view json, const Control& control) {
  Context context(control);
  context.enter("reading");
  const std::string text = decode_sparing_json(json, control);
  if (!is_json(text)) throw InputError("this is not a JSON answer; write one with the format json");
  Reading reading{Source(text), context};
  return read_json_answer(reading);
}

bool has_real_factors(const Side& side) {
  if (side.irrational) return std::ranges::all_of(side.irrational->factors, &ReducedFactor::is_real);
  return coefficients_of(side.polynomial).numerator.is_real();
}

/// Verifies the solution as one of that side, whatever polynomial it names itself.
Verdict verify_side(std::optional<Checker> checker, const Side& side, const Solution& solution,
                    const Control& control) {
  if (solution.polynomial != side.polynomial) {
    Solution renamed = solution;
    renamed.polynomial = side.polynomial;
    return verify_side(checker, side, renamed, control);
  }
  Context context(control);
  context.enter("checking");
  require_non_zero(side.degree());
  if (side.irrational && solution.fit) return {"a tolerance goes with rational coefficients"};
  if (side.irrational) checker = Checker::solver;
  if (const std::string fault = fault_in_locality(solution); !fault.empty()) return {fault};
  check_digits(solution.digits, std::ssize(solution.roots) + std::ssize(solution.excluded));
  if (solution.fit) check_tolerance(solution.fit->tolerance);
  const check::Watch watch{[&] { context.poll(); },
                           [&](std::size_t done, std::size_t total) { context.advance(done, total); }};
  Verdict verdict;
  std::optional<Solution> completed;
  const Solution* whole = &solution;  // the one in which a fault is found
  try {
    check::check_form(solution, watch);
    if (solution.local) {
      if (checker != Checker::independent && side.degree() > most_quick_degree &&
          is_solved_alike(side, solution, control))
        return {"", Checker::solver};
      // A fault that the completion finds rests on the solver.
      verdict.checker = Checker::solver;
      whole = &completed.emplace(with_other_roots(side, solution, control));
      verdict.checker = Checker::independent;
      check::check_form(*whole, watch);
    }
    if (checker == Checker::independent) {
      check::check_claims(*whole, watch);
    } else if (checker == Checker::solver || !check_if_quick(*whole, watch)) {
      verdict.checker = Checker::solver;
      recheck(side, *whole, control, context);
    }
    check::check_order(solution, has_real_factors(side), watch);
  } catch (const check::Fault& fault) {
    verdict.fault = (fault.root ? check::name_of(*whole, *fault.root) + " " : "") + fault.what();
  }
  return verdict;
}

}  // namespace

Verdict verify_by(std::optional<Checker> checker, const Solution& solution, const Control& control) {
  return verify_side(checker, {solution.polynomial}, solution, control);
}

Verdict verify_by(std::optional<Checker> checker, const Answer& answer, const Control& control) {
  const ProblemData& problem = ProblemAccess::data(answer.problem);
  if (checker == Checker::independent && (problem.numerator.irrational || answer.fractions)) {
    throw InputError(std::string("the independent checker does not take ") +
                     (answer.fractions ? "residues" : "irrational coefficients") +
                     "; verify this answer without strict");
  }
  const Side& denominator = problem.denominator_or_one();
  if (!answer.poles && denominator.degree() > 0) return {"the poles are missing"};
  if (answer.fractions && (answer.zeros.local || (answer.poles && answer.poles->local)))
    return {"an answer with residues cannot be local"};
  Verdict verdict = verify_side(checker, problem.numerator, answer.zeros, control);
  if (verdict && answer.poles) {
    const Verdict poles = verify_side(checker, denominator, *answer.poles, control);
    if (!poles) return {"among the poles, " + poles.fault, poles.checker};
    if (poles.checker == Checker::solver) verdict.checker = poles.checker;
  }
  if (!verdict || !answer.fractions) return verdict;
  try {
    const DefaultEnvironment environment;
    recheck_fractions(answer, control);
  } catch (const check::Fault& fault) {
    verdict.fault = fault.what();
  }
  return {verdict.fault, Checker::solver};
}

Verdict verify_by(std::optional<Checker> checker, std::string_view json, const Control& control) {
  const auto stored = read_stored(json, control);
  if (const auto* zeros = std::get_if<Zeros>(&stored)) {
    if (checker == Checker::independent)
      throw InputError("the independent checker takes answers of solve; verify one of zeros without strict");
    return {recheck_zeros(*zeros, control), Checker::solver};
  }
  const auto& [answer, stated_degree, certified] = std::get<StoredAnswer>(stored);
  if (const slong degree = ProblemAccess::data(answer.problem).numerator.degree(); stated_degree != degree)
    return {"the degree is " + std::to_string(degree)};
  if (certified && answer.zeros.fit) return {"an answer with a tolerance cannot be certified"};
  if (!certified && !answer.zeros.fit) return {"the answer is marked as not certified, but has no tolerance"};
  return verify_by(checker, answer, control);
}

}  // namespace detail

Answer read_answer(std::string_view json, const Control& control) {
  auto read = detail::read_stored(json, control);
  auto* stored = std::get_if<detail::StoredAnswer>(&read);
  if (stored == nullptr) throw InputError("this is an answer of zeros, not of solve");
  return std::move(stored->answer);
}

Solution read_solution(std::string_view json, const Control& control) {
  Answer answer = read_answer(json, control);
  if (!answer.problem.polynomial() || answer.poles || answer.fractions)
    throw InputError("this answer holds more than a Solution can; read it with read_answer");
  return std::move(answer.zeros);
}

Verdict verify(const Answer& answer, const Control& control) {
  return detail::verify_by(std::nullopt, answer, control);
}

Verdict verify_strict(const Answer& answer, const Control& control) {
  return detail::verify_by(Checker::independent, answer, control);
}

Verdict verify(const Solution& solution, const Control& control) {
  return detail::verify_by(std::nullopt, solution, control);
}

Verdict verify(std::string_view json, const Control& control) {
  return detail::verify_by(std::nullopt, json, control);
}

Verdict verify_strict(const Solution& solution, const Control& control) {
  return detail::verify_by(Checker::independent, solution, control);
}

Verdict verify_strict(std::string_view json, const Control& control) {
  return detail::verify_by(Checker::independent, json, control);
}

}  // namespace tridroot
