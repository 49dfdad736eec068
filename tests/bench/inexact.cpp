// inexact [COUNT]: times solve_within on the classic cases, and sweeps seeded random structures.
#include <cstdio>
#include <numbers>

#include "bench/timing.hpp"
#include "support/rounded.hpp"

namespace {

using namespace tridroot;
using namespace tridroot::testing;

/// `count` roots in conjugate pairs, spaced roughly evenly round the unit circle, with three decimals each.
Planted around(int count, double modulus_spread, long multiplicity) {
  Random random(3);
  Planted roots;
  for (int k = 0; k < count / 2; ++k) {
    const double modulus = 1 + modulus_spread * random.uniform();
    const std::complex<double> z =
        std::polar(1000 * modulus, (k + 0.5 + random.uniform() / 3) * 2 * std::numbers::pi / count);
    for (const long sign : {1, -1})
      roots.push_back(
          {{mpq_class(std::lround(z.real())) / 1000, mpq_class(sign * std::lround(z.imag())) / 1000},
           multiplicity});
  }
  return roots;
}

void classics() {
  const auto n = number;
  Planted mixed = around(50, 0, 1);
  mixed.insert(mixed.end(), {{n("0.5"), 3}, {n("-0.3"), 5}, {n("1.5"), 2}});
  const std::vector<std::pair<const char*, Planted>> cases{
      {"(x-3.14)^10", {{n("3.14"), 10}}},
      {"(x-sqrt2)^20 (x-sqrt3)^10",
       {{n("1.4142135623730950488016887"), 20}, {n("1.7320508075688772935274463"), 10}}},
      {"(x-1)^80 (x-2)^60 (x-3)^40 (x-4)^20", {{n("1"), 80}, {n("2"), 60}, {n("3"), 40}, {n("4"), 20}}},
      {"(x-0.9)^18 (x-1)^10 (x-1.1)^16", {{n("0.9"), 18}, {n("1"), 10}, {n("1.1"), 16}}},
      {"(x-0.999)^20 (x-1)^20 (x+0.5)^5", {{n("0.999"), 20}, {n("1"), 20}, {n("-0.5"), 5}}},
      {"four complex roots, multiplicities 100 to 400",
       {{n(".3+.6i"), 100}, {n(".1+.7i"), 200}, {n(".7+.5i"), 300}, {n(".3+.4i"), 400}}},
      {"f^32, deg f = 20", around(20, 0.1, 32)},
      {"three multiple roots among 50 simple", mixed}};
  std::puts("\n| Rounded to double | Largest error | Seconds |\n|---|---|---|");
  Solution s;
  const auto seconds = [&](const Polynomial& p) {
    return bench::median_seconds([&] { s = solve_within(p, double_tolerance); });
  };
  for (const auto& [name, truth] : cases) {
    const double time = seconds(rounded_to_double(with_roots(truth)));
    std::printf("| %s | %.1g | %.2g |\n", name, worst_error(s, truth), time);
  }
  const double time = seconds(generate("random", 1000));
  std::printf("| random, degree 1000 | %s | %.2g |\n", s.fit->merged ? "merged" : "nothing merged", time);
}

void sweep(std::uint64_t count) {
  long recovered = 0;
  long above = 0;
  std::vector<double> times;
  for (std::uint64_t seed = 0; seed < count; ++seed) {
    const Planted truth = random_structure(seed);
    const Polynomial p = rounded_to_double(with_roots(truth));
    const auto start = std::chrono::steady_clock::now();
    const Solution s = solve_within(p, double_tolerance);
    times.push_back(std::chrono::duration<double>(std::chrono::steady_clock::now() - start).count());
    recovered += worst_error(s, truth) < 1e-3 ? 1 : 0;
    above += s.fit->backward_error.to_rational() > double_tolerance || !verify(s) ? 1 : 0;
  }
  std::sort(times.begin(), times.end());
  std::printf("\n%ld of %zu structures recovered; %ld above the tolerance. Median %.2g s, longest %.2g s.\n",
              recovered, times.size(), above, times.at(times.size() / 2), times.back());
}

}  // namespace

int main(int argc, char** argv) try {
  classics();
  sweep(argc > 1 ? std::stoul(argv[1]) : 1000);
} catch (const std::exception& error) {
  std::puts(error.what());
  return 1;
}
