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
#include "verify/quick.hpp"
#include "verify/recheck.hpp"
#include "verify/recheck_fractions.hpp"
#include "verify/recheck_zeros.hpp"

namespace tridroot {
namespace detail {
namespace {

/// The independent checker is not tried above this degree, or this total size of the coefficients in bits.
/// One call to FLINT, which cannot be interrupted, could then take over a second.
constexpr long most_quick_degree = 5000;
constexpr double most_quick_bits = 0x1p24;
/// Multiple roots of a complex polynomial need Euclid's algorithm, whose quotients can be n times as long as
/// the input, for degree n. This caps that length in bits.
constexpr double most_quotient_bits = 0x1p27;

bool may_be_quick(const Solution& solution) {
  const GaussianPoly& p = coefficients_of(solution.polynomial).numerator;
  const auto bits = static_cast<double>(p.degree() * p.height());
  const bool needs_euclid =
      !p.is_real() && std::ssize(solution.roots) + std::ssize(solution.excluded) != p.degree();
  return p.degree() <= most_quick_degree && bits <= most_quick_bits &&
         (!needs_euclid || bits * static_cast<double>(p.degree()) <= most_quotient_bits);
}

Stored read_stored(std::string_view json, const Control& control) {
  Context context(control);
  context.enter("reading");
  const std::string text = decode_sparing_json(json, control);
  if (!is_json(text)) throw InputError("this is not a JSON answer; write one with the format json");
  Reading reading{Source(text), context};
  return read_json_answer(reading);
}

/// Reads an answer, and throws InputError unless that command wrote it.
Stored read_stored_of(std::string_view command, std::string_view json, const Control& control) {
  Stored stored = read_stored(json, control);
  const auto* answer = std::get_if<StoredAnswer>(&stored);
  const std::string author = answer != nullptr                       ? (answer->of_matrix ? "eig" : "solve")
                             : std::holds_alternative<Zeros>(stored) ? "zeros"
                                                                     : "gauss";
  if (author != command)
    throw InputError("this is an answer of " + author + ", not of " + std::string(command));
  return stored;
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
  const check::Watch watch = watch_of(context);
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
    const auto check = [&](const check::Watch& timed) { check::check_claims(*whole, timed); };
    if (!checks_independently(checker, may_be_quick(*whole), check, watch)) {
      verdict.checker = Checker::solver;
      recheck(side, *whole, control, context);
    }
    check::check_order(solution, has_real_factors(side), watch);
  } catch (const check::Fault& fault) {
    verdict.fault = message_of(fault, *whole);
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
  if (const auto* rule = std::get_if<GaussRule>(&stored)) return verify_by(checker, *rule, control);
  const auto& [answer, stated_degree, certified, of_matrix] = std::get<StoredAnswer>(stored);
  if (const slong degree = ProblemAccess::data(answer.problem).numerator.degree(); stated_degree != degree)
    return {"the degree is " + std::to_string(degree)};
  if (certified && answer.zeros.fit) return {"an answer with a tolerance cannot be certified"};
  if (!certified && !answer.zeros.fit) return {"the answer is marked as not certified, but has no tolerance"};
  if (!of_matrix) return verify_by(checker, answer, control);
  const Spectrum spectrum{of_matrix->matrix, answer.zeros, of_matrix->jordan};
  Verdict verdict = verify_by(checker, spectrum, control);
  if (!verdict || of_matrix->diagonalisable == spectrum.is_diagonalisable()) return verdict;
  return {of_matrix->diagonalisable ? "the matrix is not diagonalisable" : "the matrix is diagonalisable",
          verdict.checker};
}

}  // namespace detail

Answer read_answer(std::string_view json, const Control& control) {
  return std::get<detail::StoredAnswer>(detail::read_stored_of("solve", json, control)).answer;
}

Spectrum read_spectrum(std::string_view json, const Control& control) {
  auto stored = std::get<detail::StoredAnswer>(detail::read_stored_of("eig", json, control));
  detail::StoredMatrix& claims = stored.of_matrix.value();
  return {claims.matrix, std::move(stored.answer.zeros), std::move(claims.jordan)};
}

GaussRule read_gauss_rule(std::string_view json, const Control& control) {
  return std::get<GaussRule>(detail::read_stored_of("gauss", json, control));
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

Verdict verify(const Spectrum& spectrum, const Control& control) {
  return detail::verify_by(std::nullopt, spectrum, control);
}

Verdict verify_strict(const Spectrum& spectrum, const Control& control) {
  return detail::verify_by(Checker::independent, spectrum, control);
}

Verdict verify(const GaussRule& rule, const Control& control) {
  return detail::verify_by(std::nullopt, rule, control);
}

Verdict verify_strict(const GaussRule& rule, const Control& control) {
  return detail::verify_by(Checker::independent, rule, control);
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
