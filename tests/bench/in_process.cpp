// Times the library against Eigen's uncertified PolynomialSolver. Both start from doubles and use one thread.
#include <cstdio>
#include <unsupported/Eigen/Polynomials>

#include "bench/timing.hpp"
#include "small/doubles.hpp"
#include "support/doubles.hpp"

namespace {

using namespace tridroot;

/// With this many, the processor cannot learn the branches of each.
constexpr std::size_t samples = 500;

void compare_with_eigen(std::size_t degree) {
  testing::Random random(1);
  const auto size = static_cast<Eigen::Index>(degree + 1);
  std::vector<Eigen::VectorXd> ascending;
  std::vector<std::vector<double>> descending;
  while (ascending.size() < (degree > 20 ? samples / 10 : samples)) {
    const Eigen::VectorXd& c =
        ascending.emplace_back(Eigen::VectorXd::NullaryExpr(size, [&] { return random.uniform(); }));
    descending.emplace_back(c.reverse().begin(), c.reverse().end());
  }
  const auto microseconds = [](const auto& inputs, const auto& solve_one) {
    return 1e6 / static_cast<double>(inputs.size()) * bench::median_seconds([&] {
             for (const auto& c : inputs) solve_one(c);
           });
  };
  volatile double sink = 0;
  testing::Doubles out(degree);
  const double rounded =
      microseconds(descending, [&](const auto& c) { sink = rounded_roots(c, out)[0].real(); });
  const double printed = microseconds(descending, [&](const auto& c) {
    sink =
        static_cast<double>(solve(Polynomial::from_descending(c), {.control = {.threads = 1}}).roots.size());
  });
  const double eigen = microseconds(ascending, [&](const auto& c) {
    sink = Eigen::PolynomialSolver<double, Eigen::Dynamic>(c).roots()[0].real();
  });
  std::printf("| %zu | %.2f | %.1f | %.1f | %.1f |\n", degree, rounded, printed, eigen, eigen / rounded);
}

/// The percentage of real polynomials that the short road leaves to the general one.
double share_in_doubt(testing::Strain strain, std::size_t degree, long count) {
  testing::Random random(1);
  testing::Doubles out(degree);
  long doubted = 0;
  for (long done = 0; done < count;) {
    const testing::Doubles c = seeded_doubles(strain, degree, false, random);
    if (c.front() == 0.0 || c.back() == 0.0) continue;
    detail::Bundle bundle(degree, 1);
    set_lane(bundle, 0, c);
    bundle.solve();
    doubted += round_to_doubles(bundle, 0, out) ? 0 : 1;
    ++done;
  }
  return 100 * static_cast<double>(doubted) / static_cast<double>(count);
}

void print_doubts() {
  std::puts("\n| Falls back | Degree 3 | 5 | 10 | 50 |\n|---|---|---|---|---|");
  for (std::size_t k = 0; k < testing::strain_names.size(); ++k) {
    std::printf("| %s |", std::string(testing::strain_names[k]).c_str());
    for (const long degree : {3, 5, 10, 50})
      std::printf(" %.2g%% |", share_in_doubt(static_cast<testing::Strain>(k), degree,
                                              (k == 0 ? 3'000'000 : 100'000) / degree));
    std::puts("");
  }
}

}  // namespace

int main() try {
  std::puts(
      "\n| Degree | `rounded_roots` (us) | `solve` | Eigen | Eigen / `rounded_roots` "
      "|\n|---|---|---|---|---|");
  for (std::size_t degree = 3; degree <= 50; ++degree) compare_with_eigen(degree);
  compare_with_eigen(100);
  print_doubts();
  bench::print_kernel_rates();
} catch (const std::exception& error) {
  std::puts(error.what());
  return 1;
}
