#include "cli/commands.hpp"

#include <algorithm>
#include <array>
#include <cstdio>
#include <filesystem>

#include "algebra/bases.hpp"
#include "cli/batch.hpp"
#include "cli/input.hpp"
#include "cli/output_file.hpp"
#include "read/json.hpp"
#include "text/table.hpp"
#include "text/text.hpp"

namespace tridroot::cli {
namespace {

/// A number as printf writes it. The command never leaves the C locale.
std::string formatted(const char* format, double x) {
  std::array<char, 64> text{};
  std::snprintf(text.data(), text.size(), format, x);
  return text.data();
}

void print_statistics(const Statistics& statistics) {
  for (const Statistics::Factor& f : statistics.factors) {
    print_remark("degree " + std::to_string(f.degree) + ", multiplicity " + std::to_string(f.multiplicity) +
                 ": " + f.route + "; rounds " + std::to_string(f.rounds) + ", precision " +
                 std::to_string(f.bits) + " bits");
  }
  for (const Statistics::Stage& stage : statistics.stages) {
    print_remark(formatted("%10.3f ms  ", stage.seconds * 1e3) + stage.name);
  }
}

ParseOptions parse_options(const Arguments& a, const Control& control) {
  return {a.ascending, a.as_doubles, a.basis, a.domain, print_remark, control};
}

Options options_of(const Arguments& a, const Control& control) {
  return {a.digits, a.method, a.real, a.interval, a.doubles, a.counts, control, a.within};
}

/// A tolerance is for the coefficients of a polynomial.
detail::Wanted wanted_by(const Arguments& a) {
  return a.tolerance ? detail::Wanted::polynomial : detail::Wanted::problem;
}

/// The hint at a tolerance needs all the roots. Up to this degree, finding them takes well under a second.
constexpr long most_hinted_degree = 5000;

/// Text and CSV do not show the roots that were left out, so those are needed only for a hint.
bool is_local(const detail::Input& input, const Arguments& a) {
  if (a.batch || a.format == Format::json) return a.local;
  const std::optional<AnyPolynomial> p = input.problem.polynomial();
  return a.local || !input.looks_rounded || !p || degree(*p) > most_hinted_degree;
}

Answer solve_as_asked(const detail::Input& input, const Arguments& a, const Control& control) {
  if (a.tolerance && input.converted) throw InputError(detail::tolerance_after_conversion);
  const Problem& problem = input.problem;
  Options options = options_of(a, control);
  options.local = is_local(input, a);
  if (a.tolerance) return {problem, solve_within(problem.polynomial().value(), *a.tolerance, options)};
  return a.residues ? partial_fractions(problem, options) : solve_problem(problem, options);
}

/// Refuses a --plot file that is an input, or is named as another image format. It is called first, so that a
/// long solve is not wasted.
void check_plot(const Arguments& a) {
  if (!a.plot) return;
  for (const std::string& input : {a.input, a.roots}) {
    if (std::error_code missing; std::filesystem::equivalent(*a.plot, input, missing))
      throw InputError("--plot would overwrite the input " + detail::quote(input) + "; name another file");
  }
  for (const char* extension : {".png", ".jpg", ".jpeg", ".pdf", ".eps"}) {
    if (detail::lower_case(*a.plot).ends_with(extension))
      throw InputError("--plot writes SVG; give a name that ends in .svg");
  }
}

Status run_solve(const Arguments& a, const Control& control) {
  if (a.tolerance && detail::is_converted(a.basis)) throw InputError(detail::tolerance_after_conversion);
  if (a.residues && a.format == Format::csv) throw InputError("--residues needs the format text or json");
  if (a.residues && a.tolerance)
    throw InputError("--residues is for exact coefficients, so it takes no tolerance");
  if (a.batch) {
    if (a.format == Format::csv) throw InputError("--batch writes JSON, one line for each polynomial");
    // The lines are shared among the threads, so each is solved on one.
    const Control alone{.threads = 1, .deadline = control.deadline};
    return run_batch(a.input, a.ascending || a.basis != Basis::monomial, a.threads,
                     [&](std::string_view line, const detail::RowHeader* header, const detail::Note& note) {
                       ParseOptions options = parse_options(a, alone);
                       options.note = note;
                       return solve_as_asked(
                           detail::read_decoded(std::string(line), options, wanted_by(a), header), a, alone);
                     });
  }
  const detail::Input input = read_problem(a.input, parse_options(a, control), wanted_by(a));
  const Answer answer = solve_as_asked(input, a, control);
  print_result(report(answer, a.format));
  if (const std::optional<double> tolerance = input.looks_rounded && input.problem.polynomial()
                                                  ? suggest_tolerance(answer.zeros)
                                                  : std::nullopt) {
    print_remark(
        "some roots look like a multiple root that rounding has split; if the coefficients are rounded, try "
        "--tolerance " +
        (*tolerance == double_tolerance ? "double" : formatted("%.0e", *tolerance)));
  }
  if (a.stats) print_statistics(answer.zeros.statistics);
  if (a.stats && answer.poles) print_statistics(answer.poles->statistics);
  if (a.plot) replace_file(*a.plot, plot(answer));
  return Status::done;
}

Status run_count(const Arguments& a, const Control& control) {
  const Problem problem = read_problem(a.input, parse_options(a, control), detail::Wanted::problem).problem;
  print_result(report(
      count_roots(problem, {.real = a.real, .interval = a.interval, .control = control, .within = a.within}),
      a.format));
  return Status::done;
}

Status run_zeros(const Arguments& a, const Control& control) {
  const Zeros found =
      zeros(read_input(a.input), a.ends.at(0), a.ends.at(1), {a.digits, a.extrema, control, print_remark});
  print_result(report(found, a.format));
  if (const auto& places = found.singularities; !places.empty()) {
    print_remark("the function has a pole or another singularity at x = " + places[0].x.str() +
                 (places.size() > 1 ? ", and at " + std::to_string(places.size() - 1) + " more" : ""));
  }
  return Status::done;
}

Status run_eig(const Arguments& a, const Control& control) {
  const Spectrum spectrum = eig(read_matrix(a.input, parse_options(a, control)), options_of(a, control));
  print_result(report(spectrum, a.format));
  if (a.stats) print_statistics(spectrum.eigenvalues.statistics);
  if (a.plot) replace_file(*a.plot, plot(spectrum));
  return Status::done;
}

using Verifier = std::function<Verdict(std::string_view json)>;

/// Verifies the output of --batch, line by line. The verdict names the independent checker only if that
/// proved every line.
Verdict verify_batch(std::string_view text, const Verifier& verify_line, const Control& control) {
  Verdict whole;
  long errors = 0;
  for (long number = 1; !text.empty(); ++number) {
    const std::string_view line = detail::trim(detail::take_line(text));
    if (line.empty()) continue;
    const std::string place = "line " + std::to_string(number) + ": ";
    try {
      const Verdict verdict = verify_line(line);
      if (!verdict) return {place + verdict.fault, verdict.checker};
      if (verdict.checker == Checker::solver) whole.checker = verdict.checker;
    } catch (const InputError& error) {
      if (!detail::is_object_with_key(line, "error", control)) throw InputError(place + error.what());
      ++errors;
    }
  }
  if (errors > 0)
    whole.fault = "no answer is on " + detail::counted(errors, "line") + ", though the rest are proved";
  return whole;
}

Status run_verify(const Arguments& a, const Control& control) {
  std::string text = detail::transcode(read_file(a.input));
  // A carriage return ends a line if the text has no line feeds, and is otherwise white space.
  std::replace(text.begin(), text.end(), '\r', text.find('\n') == std::string::npos ? '\n' : ' ');
  const Verifier verifier = [&](std::string_view json) {
    return a.strict ? verify_strict(json, control) : verify(json, control);
  };
  const bool is_batch =
      detail::is_object_with_key(std::string_view(text).substr(0, text.find('\n')), "line", control);
  const Verdict verdict = is_batch ? verify_batch(text, verifier, control) : verifier(text);
  print_result(verdict ? "verified\n" : "rejected: " + verdict.fault + "\n");
  print_remark(verdict.checker == Checker::independent ? "checked by the independent checker"
                                                       : "checked with the solver's own certifier");
  return verdict ? Status::done : Status::fault_found;
}

Status run_grade(const Arguments& a, const Control& control) {
  if (a.input == "-" && a.roots == "-") throw InputError("only one of INPUT and ROOTS can be standard input");
  const ParseOptions options = parse_options(a, control);
  const auto subject = a.matrix ? read_matrix(a.input, options) : read_problem_or_matrix(a.input, options);
  const Grade result = [&] {
    try {
      return std::visit(
          [&](const auto& of) { return grade(of, read_input(a.roots), {a.as_doubles, control}); }, subject);
    } catch (const InputError& error) {
      const auto* p = std::get_if<Problem>(&subject);
      if (p != nullptr && p->polynomial() && degree(*p->polynomial()) < 0) throw;
      throw InputError(std::string("ROOTS: ") + error.what());
    }
  }();
  print_result(report(result, a.format));
  if (a.plot) replace_file(*a.plot, plot(result));
  if (!result.matches.empty() && result.max_error > a.max_error)
    print_remark("the largest error is above --max-error " + formatted("%g", a.max_error));
  return result.passes(a.max_error) ? Status::done : Status::fault_found;
}

}  // namespace

Status run(const Arguments& a) {
  check_plot(a);
  if (a.counts && a.format == Format::csv) throw InputError("--counts needs the format text or json");
  const Control control = make_control(a.threads, a.timeout);
  const auto input = [&] {
    return read_problem(a.input, parse_options(a, control), detail::Wanted::polynomial)
        .problem.polynomial()
        .value();
  };
  switch (a.command) {
    case Command::solve:
      return run_solve(a, control);
    case Command::count:
      return run_count(a, control);
    case Command::zeros:
      return run_zeros(a, control);
    case Command::eig:
      return run_eig(a, control);
    case Command::gauss:
      print_result(
          report(gauss(a.rule, a.degree, {a.digits, a.alpha, a.beta, a.doubles, control}), a.format));
      break;
    case Command::verify:
      return run_verify(a, control);
    case Command::grade:
      return run_grade(a, control);
    case Command::explain:
      print_result(
          explain(input(), {.method = a.method, .steps = a.steps, .format = a.format, .control = control}));
      break;
    case Command::factor:
      print_result(report(square_free_factors(to_powers(input(), control), control), a.format));
      break;
    case Command::generate:
      print_result(write(generate(a.family, a.degree, {.seed = a.seed, .control = control}), a.form));
      break;
  }
  return Status::done;
}

}  // namespace tridroot::cli
