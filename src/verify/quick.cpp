#include "verify/quick.hpp"

namespace tridroot::detail {
namespace {

using Seconds = std::chrono::duration<double>;

/// The independent checker is dropped once it has taken this long, or is on course to.
constexpr Seconds patience{1.5};
/// Its total time is predicted only once a pass over the roots has run this long, so that the estimate is
/// steady.
constexpr Seconds first_look{0.05};

struct TooSlow : std::exception {};

}  // namespace

check::Watch watch_of(Context& context) {
  return {[&] { context.poll(); },
          [&](std::size_t done, std::size_t total) { context.advance(done, total); }};
}

bool checks_independently(std::optional<Checker> checker, bool may_be_quick,
                          const std::function<void(const check::Watch&)>& check, const check::Watch& watch) {
  if (checker == Checker::independent) {
    check(watch);
    return true;
  }
  if (checker == Checker::solver || !may_be_quick) return false;
  const auto start = Context::Clock::now();
  auto pass_start = start;
  const auto poll = [&] {
    watch.poll();
    if (Context::Clock::now() - start > patience) throw TooSlow();
  };
  const auto advance = [&](std::size_t done, std::size_t total) {
    watch.advance(done, total);
    const auto now = Context::Clock::now();
    if (done == 0) pass_start = now;
    const Seconds spent = now - pass_start;
    // The predicted time is that before this pass, plus the pass itself at its pace so far.
    if (spent > first_look && pass_start - start + spent / done * total > patience) throw TooSlow();
  };
  try {
    check({poll, advance});
    return true;
  } catch (const TooSlow&) {
    return false;
  }
}

}  // namespace tridroot::detail
