#include "tridroot/eig.hpp"

#include <chrono>

#include "answer/solution.hpp"
#include "spectrum/jordan.hpp"
#include "tridroot/solve.hpp"

namespace tridroot {

Spectrum eig(const SquareMatrix& a, const Options& options) {
  using Clock = std::chrono::steady_clock;
  const auto seconds_since = [](Clock::time_point start) {
    return std::chrono::duration<double>(Clock::now() - start).count();
  };
  detail::check(options);
  Options of_all = options;
  of_all.local = false;

  Clock::time_point start = Clock::now();
  const Polynomial p = characteristic_polynomial(a, options.control);
  const Statistics::Stage first{"characteristic polynomial", seconds_since(start)};
  Spectrum spectrum{a, solve(p, of_all)};
  start = Clock::now();
  spectrum.jordan = jordan_blocks(detail::MatrixAccess::value(a), spectrum.eigenvalues, options.control);

  std::vector<Statistics::Stage>& stages = spectrum.eigenvalues.statistics.stages;
  stages.push_back({"Jordan blocks", seconds_since(start)});
  stages.insert(stages.begin(), first);
  return spectrum;
}

}  // namespace tridroot
