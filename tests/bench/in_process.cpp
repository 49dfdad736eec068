// Times the library against Eigen's uncertified PolynomialSolver. Both start from doubles and use one thread.
#include <cstdio>
#include <unsupported/Eigen/Polynomials>

#include "bench/timing.hpp"
#include "support/cases.hpp"

int main() try {
  using namespace tridroot;
  constexpr int samples = 50;
  std::puts("\n| Degree | tridroot, proved (us) | Eigen (us) | Eigen / tridroot |\n|---|---|---|---|");
  for (const int degree : {5, 20, 100}) {
    testing::Random random(1);
    std::vector<Eigen::VectorXd> inputs(samples);
    for (Eigen::VectorXd& c : inputs)
      c = Eigen::VectorXd::NullaryExpr(degree + 1, [&] { return random.uniform(); });
    volatile double sink = 0;
    const double ours = bench::median_seconds([&] {
      for (const Eigen::VectorXd& c : inputs) {
        const auto p = Polynomial::from_ascending(std::span(c.data(), c.size()));
        sink = static_cast<double>(solve(p, {.control = {.threads = 1}}).roots.size());
      }
    });
    const double theirs = bench::median_seconds([&] {
      for (const Eigen::VectorXd& c : inputs)
        sink = Eigen::PolynomialSolver<double, Eigen::Dynamic>(c).roots()[0].real();
    });
    std::printf("| %d | %.1f | %.1f | %.2f |\n", degree, ours * 1e6 / samples, theirs * 1e6 / samples,
                theirs / ours);
  }
  bench::print_kernel_rates();
} catch (const std::exception& error) {
  std::puts(error.what());
  return 1;
}
