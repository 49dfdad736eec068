// Timing within one process.
#pragma once

#include <algorithm>
#include <chrono>
#include <vector>

namespace tridroot::bench {

/// The median time of `action` in seconds, over at least three runs and about half a second.
template <class Action>
double median_seconds(const Action& action) {
  using Clock = std::chrono::steady_clock;
  std::vector<double> times;
  for (const auto end = Clock::now() + std::chrono::milliseconds(500);
       times.size() < 3 || Clock::now() < end;) {
    const auto start = Clock::now();
    action();
    times.push_back(std::chrono::duration<double>(Clock::now() - start).count());
  }
  std::sort(times.begin(), times.end());
  return times[times.size() / 2];
}

/// Prints the rate of each vector kernel beside that of a loop of nothing but multiply-adds.
void print_kernel_rates();

}  // namespace tridroot::bench
