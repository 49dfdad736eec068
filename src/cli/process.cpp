#include "cli/process.hpp"

#include <sys/time.h>
#include <unistd.h>

#include <algorithm>
#include <atomic>
#include <cerrno>
#include <csignal>
#include <cstdlib>
#include <system_error>

#include "owners/flint.hpp"
#include "tridroot/errors.hpp"

namespace tridroot::cli {
namespace {

/// The timer fires this long after the deadline, so that the library can notice the deadline first.
constexpr double grace_seconds = 0.2;
/// A timeout above this, about three years, is treated as none, so that it cannot overflow the clock.
constexpr double longest_timeout = 1e8;
/// The progress line appears only after this long, so that a quick solve shows none.
constexpr std::chrono::milliseconds quiet_time{500};

std::atomic<bool> progress_shown = false;

void clear_progress() {
  if (progress_shown.exchange(false)) write_all(STDERR_FILENO, "\r\033[K");
}

[[noreturn]] void end_with(std::string_view line) {
  clear_progress();
  write_all(STDERR_FILENO, line);
  _exit(static_cast<int>(Status::limit));
}

void* checked(void* memory, std::size_t size) {
  if (memory == nullptr && size > 0) end_with("tridroot: out of memory\n");
  return memory;
}

// NOLINTBEGIN(cppcoreguidelines-no-malloc): these stand in for the C libraries' own allocators
void* allocate(std::size_t size) { return checked(std::malloc(size), size); }
void* allocate_zeroed(std::size_t count, std::size_t size) {
  return checked(std::calloc(count, size), count * size);
}
void* reallocate(void* memory, std::size_t size) { return checked(std::realloc(memory, size), size); }
// NOLINTEND(cppcoreguidelines-no-malloc)

__attribute__((noreturn)) void on_flint_abort() { end_with("tridroot: the arithmetic library gave up\n"); }

void set_timer(double seconds) {
  const auto whole = static_cast<time_t>(seconds);
  const itimerval timer{{}, {whole, static_cast<suseconds_t>((seconds - static_cast<double>(whole)) * 1e6)}};
  setitimer(ITIMER_REAL, &timer, nullptr);
}

}  // namespace

bool write_all(int file, std::string_view text) {
  while (!text.empty()) {
    const ssize_t written = ::write(file, text.data(), text.size());
    if (written < 0 && errno != EINTR) return false;
    text.remove_prefix(static_cast<std::size_t>(std::max<ssize_t>(written, 0)));
  }
  return true;
}

Failure describe(const std::exception& error) {
  if (dynamic_cast<const std::bad_alloc*>(&error) != nullptr) return {Status::limit, "out of memory"};
  return {dynamic_cast<const InputError*>(&error) != nullptr ? Status::bad_input : Status::limit,
          error.what()};
}

void take_over_failures() {
  mp_set_memory_functions(
      allocate, [](void* memory, std::size_t, std::size_t size) { return reallocate(memory, size); },
      nullptr);
  __flint_set_memory_functions(allocate, allocate_zeroed, reallocate, std::free);
  flint_set_abort(on_flint_abort);
  std::signal(SIGPIPE, SIG_IGN);
  std::signal(SIGXFSZ, SIG_IGN);
}

Control make_control(int threads, std::optional<double> timeout) {
  using Clock = std::chrono::steady_clock;
  const Clock::time_point start = Clock::now();
  Control control{.threads = threads};
  if (timeout && *timeout < longest_timeout) {
    control.deadline =
        start + std::chrono::duration_cast<Clock::duration>(std::chrono::duration<double>(*timeout));
    std::signal(SIGALRM, [](int) { end_with("tridroot: the time limit was reached\n"); });
    set_timer(*timeout + grace_seconds);
  }
  if (isatty(STDERR_FILENO) != 0) {
    control.progress = [start](const Progress& progress) {
      const Clock::duration elapsed = Clock::now() - start;
      if (elapsed < quiet_time) return;
      std::string line = "\r\033[K" +
                         std::to_string(std::chrono::duration_cast<std::chrono::seconds>(elapsed).count()) +
                         " s: ";
      line += progress.stage;
      if (progress.total > 0)
        line += ", " + std::to_string(progress.done) + " of " + std::to_string(progress.total);
      progress_shown = true;
      write_all(STDERR_FILENO, line);
    };
  }
  return control;
}

void print_result(std::string_view text) {
  set_timer(0);
  print_part(text);
}

void print_part(std::string_view text) {
  clear_progress();
  if (!write_all(STDOUT_FILENO, text)) {
    throw LimitError("the output could not be written: " + std::generic_category().message(errno));
  }
}

void print_remark(std::string_view text) {
  clear_progress();
  write_all(STDERR_FILENO, "tridroot: " + std::string(text) + "\n");
}

}  // namespace tridroot::cli
