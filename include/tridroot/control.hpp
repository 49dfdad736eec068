// How a long computation is run: threads, interruption and progress. None of it changes a result.
#pragma once

#include <chrono>
#include <cstddef>
#include <functional>
#include <optional>
#include <stop_token>
#include <string_view>

namespace tridroot {

/// How far a call has come: `done` of the `total` steps of the named stage.
struct Progress {
  std::string_view stage;
  std::size_t done = 0;
  std::size_t total = 0;  ///< 0 if the number of steps is not known
};

struct Control {
  /// The call uses at most this many threads; 0 means one for each core.
  int threads = 0;
  /// Past the deadline, or once `stop` is requested, the call throws Interrupted.
  std::optional<std::chrono::steady_clock::time_point> deadline{};
  std::stop_token stop{};
  /// Called on the calling thread, at most ten times a second. It may throw to end the call.
  std::function<void(const Progress&)> progress{};
};

}  // namespace tridroot
