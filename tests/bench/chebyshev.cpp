// chebyshev FILE: times `real_roots` and `solve` on the series in the file, and `zeros` on a callable with
// 637 zeros. Each line of output is the seconds and the number of roots. With a second argument, it only
// calls `real_roots`, once.
#include <cstdio>
#include <fstream>
#include <sstream>
#include <tridroot/tridroot.hpp>

#include "bench/timing.hpp"

int main(int argc, char** argv) try {
  using namespace tridroot;
  const std::string text = (std::ostringstream() << std::ifstream(argc > 1 ? argv[1] : "").rdbuf()).str();
  const auto series = std::get<ChebyshevSeries>(parse(text, {.basis = Basis::chebyshev}));
  if (argc > 2) return real_roots(series).empty() ? 1 : 0;
  std::size_t count = 0;
  const auto print = [&](const auto& find) {
    const double seconds = bench::median_seconds([&] { count = find().size(); });
    std::printf("%g %zu\n", seconds, count);
  };
  print([&] { return real_roots(series); });
  print([&] { return solve(series).roots; });
  print([] {
    return zeros([](double x) { return -std::sin(x) * std::cos(x) * std::exp(x / 100); }, 0, 1000).roots;
  });
} catch (const std::exception& error) {
  std::puts(error.what());
  return 1;
}
