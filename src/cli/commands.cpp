#include "cli/commands.hpp"

#include <fmt/core.h>

#include "cli/batch.hpp"
#include "cli/input.hpp"
#include "cli/output_file.hpp"

namespace tridroot::cli {
namespace {

void print_statistics(const Statistics& statistics) {
  for (const Statistics::Factor& f : statistics.factors) {
    print_remark(fmt::format("degree {}, multiplicity {}: {}; rounds {}, precision {} bits", f.degree,
                             f.multiplicity, f.route, f.rounds, f.bits));
  }
  for (const Statistics::Stage& stage : statistics.stages) {
    print_remark(fmt::format("{:10.3f} ms  {}", stage.seconds * 1e3, stage.name));
  }
}

ParseOptions parse_options(const Arguments& a, const Control& control) {
  return {a.ascending, a.as_doubles, a.basis, a.domain, print_remark, control};
}

Solution solve_as_asked(const AnyPolynomial& p, const Arguments& a, const Control& control) {
  const Options options{a.digits, a.method, a.real, a.interval, a.doubles, a.counts, control};
  if (!a.tolerance) return solve(p, options);
  if (!std::holds_alternative<Polynomial>(p))
    throw InputError("--tolerance is for coefficients of powers, not for a Chebyshev series");
  return solve_within(std::get<Polynomial>(p), *a.tolerance, options);
}

Status run_solve(const Arguments& a, const Control& control) {
  if (a.counts && a.format == Format::csv) throw InputError("--counts needs the format text or json");
  if (a.batch) {
    // The lines are shared among the threads, so each is solved on one.
    const Control alone{.threads = 1, .deadline = control.deadline};
    return run_batch(a.input, a.threads, [&](std::string_view line) {
      ParseOptions options = parse_options(a, alone);
      options.note = nullptr;
      return report(solve_as_asked(parse(line, options), a, alone), Format::json);
    });
  }
  const Solution solution = solve_as_asked(read_polynomial(a.input, parse_options(a, control)), a, control);
  print_result(report(solution, a.format));
  if (const std::optional<double> tolerance = suggest_tolerance(solution)) {
    print_remark(
        "some roots look like a multiple root that rounding has split; if the coefficients are rounded, try "
        "--tolerance " +
        (*tolerance == double_tolerance ? "double" : fmt::format("{:.0e}", *tolerance)));
  }
  if (a.stats) print_statistics(solution.statistics);
  if (a.plot) replace_file(*a.plot, plot(solution));
  return Status::done;
}

Status run_zeros(const Arguments& a, const Control& control) {
  const Zeros found = zeros(read_input(a.input), a.ends.at(0), a.ends.at(1), {a.digits, a.extrema, control});
  print_result(report(found, a.format));
  if (const auto& places = found.singularities; !places.empty()) {
    print_remark("the function has a pole or another singularity at x = " + places[0].x.str() +
                 (places.size() > 1 ? fmt::format(", and at {} more", places.size() - 1) : ""));
  }
  return Status::done;
}

Status run_verify(const Arguments& a, const Control& control) {
  const Verdict verdict = verify(read_file(a.input), control);
  print_result(verdict ? "verified\n" : "rejected: " + verdict.fault + "\n");
  return verdict ? Status::done : Status::fault_found;
}

Status run_grade(const Arguments& a, const Control& control) {
  if (a.input == "-" && a.roots == "-") throw InputError("only one of INPUT and ROOTS can be standard input");
  const AnyPolynomial p = read_polynomial(a.input, parse_options(a, control));
  const Grade result = [&] {
    try {
      return grade(p, read_input(a.roots), {a.as_doubles, control});
    } catch (const InputError& error) {
      if (degree(p) < 0) throw;
      throw InputError(std::string("ROOTS: ") + error.what());
    }
  }();
  print_result(report(result, a.format));
  if (a.plot) replace_file(*a.plot, plot(result));
  return result.passes(a.max_error) ? Status::done : Status::fault_found;
}

}  // namespace

Status run(const Arguments& a) {
  const Control control = make_control(a.threads, a.timeout);
  const auto input = [&] { return read_polynomial(a.input, parse_options(a, control)); };
  switch (a.command) {
    case Command::solve:
      return run_solve(a, control);
    case Command::zeros:
      return run_zeros(a, control);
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
