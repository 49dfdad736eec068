// differential FIRST COUNT: solves COUNT seeded polynomials by every method, and checks each answer
// against Arb's own solver.
#include <algorithm>
#include <ctime>
#include <iostream>
#include <string>

#include "support/cases.hpp"

namespace {

using namespace tridroot;
using namespace tridroot::testing;

/// Processor time, so that a busy machine does not look like a hang. The slowest cases take a few seconds.
constexpr std::clock_t patience = 60 * CLOCKS_PER_SEC;

std::string fault_in_case(std::uint64_t index) {
  const Product product = seeded_case(static_cast<Kind>(index % kind_count), index / kind_count);
  const Polynomial p = multiply_out(product);
  const long digits = Random(index).between(0, 3) == 0 ? Random(index + 1).between(1, 60) : 16;
  std::vector<std::vector<Root>> checked;
  for (const Method method : {Method::automatic, Method::tridiagonal, Method::companion, Method::arnoldi,
                              Method::colleague, Method::aberth}) {
    std::string problem;
    try {
      const auto watch = [start = std::clock()](const Progress&) {
        if (std::clock() - start > patience) throw LimitError("it hangs");
      };
      const Control control{.threads = 1, .progress = watch};
      const Solution solution = solve(p, {.digits = digits, .method = method, .control = control});
      if (std::find(checked.begin(), checked.end(), solution.roots) == checked.end())
        problem = fault(solution, product);
      checked.push_back(solution.roots);
    } catch (const Error& error) {
      problem = error.what();
    }
    if (!problem.empty()) {
      return "method " + std::to_string(static_cast<int>(method)) + ", " + std::to_string(digits) +
             " digits: " + problem;
    }
  }
  return "";
}

}  // namespace

int main(int argc, char** argv) try {
  const std::vector<std::string> arguments(argv + 1, argv + argc);
  const std::uint64_t first = std::stoul(arguments.at(0));
  const std::uint64_t count = std::stoul(arguments.at(1));
  std::uint64_t failed = 0;
  for (std::uint64_t index = first; index < first + count; ++index) {
    const std::string problem = fault_in_case(index);
    if (problem.empty()) continue;
    ++failed;
    std::cout << "case " << index << ", " << problem << std::endl;
  }
  std::cout << count - failed << " passed, " << failed << " failed\n";
  return failed == 0 ? 0 : 1;
} catch (const std::exception& error) {
  std::cerr << "usage: differential FIRST COUNT (" << error.what() << ")\n";
  return 2;
}
