#include <cstdio>

#include "bench/timing.hpp"
#include "evaluate/accurate_horner.hpp"
#include "evaluate/double_horner.hpp"
#include "start/repulsion.hpp"

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "bench/kernel_rates.cpp"
#include <hwy/foreach_target.h>
#include <hwy/highway.h>

#include "arith/lanes-inl.hpp"

HWY_BEFORE_NAMESPACE();
namespace tridroot::detail::HWY_NAMESPACE {

/// Runs twelve independent chains of multiply-adds, which measures the peak rate. Returns the number of
/// floating-point operations.
double peak_kernel(RealLanes& lanes) {
  constexpr int steps = 100000;
  const Vector half = load(lanes, 0);
  std::array<Vector, 12> chains;
  for (std::size_t k = 0; k < chains.size(); ++k) chains[k] = splat(static_cast<double>(k));
  for (int step = 0; step < steps; ++step) {
#pragma GCC unroll 12
    for (Vector& chain : chains) chain = hn::MulAdd(chain, half, half);
  }
  Vector sum = half;
  for (const Vector& chain : chains) sum = sum + chain;
  store(sum, lanes, width);
  return 2.0 * steps * chains.size() * width;
}

}  // namespace tridroot::detail::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace tridroot::detail {
HWY_EXPORT(peak_kernel);
double run_peak_kernel(RealLanes& lanes) { return HWY_DYNAMIC_DISPATCH(peak_kernel)(lanes); }
}  // namespace tridroot::detail

void tridroot::bench::print_kernel_rates() {
  using namespace detail;
  RealLanes lanes{};
  double operations = 0;
  const double peak_seconds = median_seconds([&] { operations = run_peak_kernel(lanes); });
  const double peak = operations / peak_seconds;
  std::printf(
      "\n| Kernel | Operations for a term | GFLOP/s | Share of the peak, %.1f GFLOP/s |\n|---|---|---|---|\n",
      peak / 1e9);
  constexpr std::size_t n = 2000;
  Batch batch;
  for (; batch.count < batch_size; ++batch.count)
    batch.high.set(batch.count, std::polar(0.99, 0.1 + static_cast<double>(batch.count)));
  const std::vector<Term> terms(n, {1, 1});
  const std::vector<Complex> points(n, 1);
  const std::vector<HornerTerm> long_terms(n, horner_term({1, 0}));
  const auto row = [&](const char* name, int count, const auto& kernel) {
    const double rate = count * static_cast<double>(n * batch_size) / median_seconds(kernel);
    std::printf("| %s | %d | %.1f | %.0f%% |\n", name, count, rate / 1e9, 100 * rate / peak);
  };
  row("Horner in double, p and p'", 18, [&] { return horner(terms, batch); });
  row("Aberth sum", 12, [&] { return repulsion(points, batch); });
  row("Horner in double-double", 68, [&] { return accurate_horner(long_terms, batch); });
}
#endif
