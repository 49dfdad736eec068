// The tridroot command: arguments in, library calls, text out.
#include <fmt/core.h>

#include <chrono>
#include <new>

#include "cli/arguments.hpp"
#include "cli/input.hpp"
#include "cli/process.hpp"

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

Status run(const Arguments& a) {
  if (a.message) {
    print_result(*a.message);
    return Status::done;
  }
  const Control control = make_control(a.threads, a.timeout);
  if (a.command == Command::generate) {
    print_result(write(generate(a.family, a.degree, {.seed = a.seed, .control = control}), a.form));
    return Status::done;
  }
  const Polynomial p =
      read_polynomial(a.input, {.ascending = a.ascending, .note = print_remark, .control = control});
  if (a.command == Command::explain) {
    print_result(explain(p, {.method = a.method, .steps = a.steps, .format = a.format, .control = control}));
    return Status::done;
  }
  const Solution solution = solve(p, {.digits = a.digits, .method = a.method, .control = control});
  print_result(report(solution, a.format));
  if (a.stats) print_statistics(solution.statistics);
  return Status::done;
}

Status run_and_report(std::span<char* const> words) {
  try {
    return run(parse_arguments(words));
  } catch (const InputError& error) {
    print_remark(error.what());
    return Status::bad_input;
  } catch (const std::bad_alloc&) {
    print_remark("out of memory");
  } catch (const std::exception& error) {
    print_remark(error.what());
  }
  return Status::limit;
}

}  // namespace
}  // namespace tridroot::cli

int main(int argc, char** argv) {
  tridroot::cli::take_over_failures();
  return static_cast<int>(
      tridroot::cli::run_and_report(std::span(argv, static_cast<std::size_t>(argc)).subspan(1)));
}
