// differential FIRST COUNT [powers | series | formulas]: solves COUNT seeded cases of that kind, and checks
// each answer against an independent oracle: Arb's own solver, or for a formula its signs in MPFR.
#include <algorithm>
#include <ctime>
#include <iostream>
#include <map>
#include <string>

#include "support/roads.hpp"
#include "support/signs.hpp"
#include "verify/verify.hpp"

namespace {

using namespace tridroot;
using namespace tridroot::testing;

/// The limit on one call. It is in processor time, so that a busy machine does not look like a hang. The
/// slowest polynomials take a few seconds.
constexpr std::clock_t patience = 60 * CLOCKS_PER_SEC;
/// A random formula may have millions of zeros, so one that takes longer than this is skipped.
constexpr std::clock_t formula_patience = 2 * CLOCKS_PER_SEC;

Control within(std::clock_t limit) {
  return {.threads = 1, .progress = [limit, start = std::clock()](const Progress&) {
            if (std::clock() - start > limit) throw LimitError("it takes too long");
          }};
}

struct Result {
  std::string fault{};
  bool skipped = false;  ///< the library refused the case, so there was no answer to check
  bool took_long_road = false;
  bool took_census = false;
};

/// Solves p with options that vary with `index`, and returns any faults that the two checkers find in the
/// answer.
std::string fault_of_checkers(const AnyPolynomial& p, long digits, std::uint64_t index) {
  const Solution solution = solve(p, {.digits = digits,
                                      .real = index % 5 == 0,
                                      .doubles = index % 7 == 0,
                                      .counts = index % 11 == 0,
                                      .control = within(patience)});
  return verify_strict(solution, within(patience)).fault +
         detail::verify_by(Checker::solver, solution, within(patience)).fault;
}

/// A region that varies with `index`: the real line, or an interval or a disc about one of the roots.
Options region_for(const std::vector<Root>& roots, long digits, std::uint64_t index) {
  Random random(index);
  Options options{.digits = digits, .real = true, .doubles = index % 7 == 0, .control = within(patience)};
  const long kind = roots.empty() ? 0 : random.between(0, 2);
  if (kind == 0) return options;
  const GaussianRational c =
      detail::centre_of(roots[static_cast<std::size_t>(random.between(0, std::ssize(roots) - 1))]);
  const mpq_class radius =
      (abs(c.re) + abs(c.im)) * random.between(0, 20) / power_of_ten(random.between(1, 3));
  options.real = false;
  if (kind == 1) options.interval = {c.re - radius, c.re + radius / 2};
  if (kind == 2) options.within = {{c.re + radius / 3, c.im}, radius};
  return options;
}

/// Forces the long road on p, and a census of a region. Each may fall back, which the result records.
Result force_roads(const AnyPolynomial& p, const Product& product, const std::vector<Root>& checked,
                   long digits, std::uint64_t index) try {
  const Solution all = solve_forced(p, {.digits = digits, .control = within(patience)});
  if (const std::string problem = all.roots == checked ? "" : fault(all, product); !problem.empty())
    return {"the long road: " + problem};
  Options options = region_for(checked, digits, index);
  const Solution whole = solve(p, options);
  options.local = true;
  const Solution local = solve_forced(p, options);
  const std::string problem = difference_of(local, whole) + verify_strict(local, within(patience)).fault;
  return {problem.empty() ? "" : "a census: " + problem, false, took(all, "the long road, "),
          took(local, "a census")};
} catch (const Error& error) {
  return {std::string("a forced road: ") + error.what()};
}

Result solve_every_way(const AnyPolynomial& p, const Product& product, std::uint64_t index) {
  const long digits = Random(index).between(0, 3) == 0 ? Random(index + 1).between(1, 60) : 16;
  std::vector<std::vector<Root>> checked;
  for (const Method method : {Method::automatic, Method::tridiagonal, Method::companion, Method::arnoldi,
                              Method::colleague, Method::aberth}) {
    std::string problem;
    try {
      const Solution solution = solve(p, {.digits = digits, .method = method, .control = within(patience)});
      if (std::find(checked.begin(), checked.end(), solution.roots) == checked.end())
        problem = fault(solution, product);
      if (problem.empty() && checked.empty()) problem = fault_of_checkers(p, digits, index);
      checked.push_back(solution.roots);
    } catch (const Error& error) {
      problem = error.what();
    }
    if (!problem.empty()) {
      return {"method " + std::to_string(static_cast<int>(method)) + ", " + std::to_string(digits) +
              " digits: " + problem};
    }
  }
  return force_roads(p, product, checked[0], digits, index);
}

Result powers_case(std::uint64_t index) {
  const Product product = seeded_case(static_cast<Kind>(index % kind_count), index / kind_count);
  return solve_every_way(multiply_out(product), product, index);
}

Result series_case(std::uint64_t index) {
  const auto [series, product] = seeded_series(index);
  return solve_every_way(series, product, index);
}

Result formula_case(std::uint64_t index) {
  const FormulaCase c = seeded_formula(index);
  std::string problem;
  try {
    const Zeros found =
        zeros(c.f.text, c.low.text, c.high.text, {.extrema = c.extrema, .control = within(formula_patience)});
    problem = fault(found, c);
    if (problem.empty()) problem = verify(report(found, Format::json), within(patience)).fault;
  } catch (const InputError& error) {
    if (bears_out(error.what(), c)) return {.skipped = true};
    problem = error.what();
  } catch (const LimitError&) {
    return {.skipped = true};
  }
  if (problem.empty()) return {};
  return {"'" + c.f.text + "' --interval '" + c.low.text + "' '" + c.high.text +
          (c.extrema ? "' --extrema: " : "': ") + problem};
}

}  // namespace

int main(int argc, char** argv) try {
  const std::vector<std::string> arguments(argv + 1, argv + argc);
  const std::uint64_t first = std::stoul(arguments.at(0));
  const std::uint64_t count = std::stoul(arguments.at(1));
  const std::map<std::string, Result (*)(std::uint64_t)> kinds{
      {"powers", powers_case}, {"series", series_case}, {"formulas", formula_case}};
  const auto run_case = kinds.at(arguments.size() > 2 ? arguments[2] : "powers");
  std::uint64_t failed = 0;
  std::uint64_t skipped = 0;
  std::uint64_t long_roads = 0;
  std::uint64_t censuses = 0;
  for (std::uint64_t index = first; index < first + count; ++index) {
    const Result result = run_case(index);
    skipped += result.skipped ? 1 : 0;
    long_roads += result.took_long_road ? 1 : 0;
    censuses += result.took_census ? 1 : 0;
    if (result.fault.empty()) continue;
    ++failed;
    std::cout << "case " << index << ", " << result.fault << std::endl;
  }
  std::cout << count - failed - skipped << " passed, " << failed << " failed, " << skipped << " skipped; "
            << long_roads << " took the long road, and " << censuses << " a census\n";
  // Roads that always fell back would not have been tested.
  if (run_case != formula_case && long_roads < count / 8) return 1;
  if (run_case == powers_case && censuses < count / 8) return 1;
  // A solver that refused everything must not pass. About one formula in thirteen is rightly skipped.
  return failed == 0 && skipped <= count / 4 + 1 ? 0 : 1;
} catch (const std::exception& error) {
  std::cerr << "usage: differential FIRST COUNT [powers | series | formulas] (" << error.what() << ")\n";
  return 2;
}
