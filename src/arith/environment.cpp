#include "arith/environment.hpp"

namespace tridroot::detail {

// The standard calls store and load the whole x87 unit, which takes a quarter of the time of solving a cubic.
// Few programs touch that unit, so on x86-64 the SSE register alone mostly holds the environment. Each
// statement clobbers memory, so that, as with a call, no load or store is moved across it.
#if defined(__x86_64__)
namespace {

/// Whether the x87 unit has its default modes, and no exception flag.
bool is_x87_untouched() {
  constexpr unsigned short default_control = 0x037F;
  constexpr unsigned short flags = 0x003F;
  unsigned short control = 0;
  unsigned short status = 0;
  asm volatile("fnstcw %0; fnstsw %1" : "=m"(control), "=m"(status) : : "memory");
  return control == default_control && (status & flags) == 0;
}

unsigned sse_register() {
  unsigned value = 0;
  asm volatile("stmxcsr %0" : "=m"(value) : : "memory");
  return value;
}

void set_sse_register(unsigned value) { asm volatile("ldmxcsr %0" : : "m"(value) : "memory"); }

}  // namespace
#endif

DefaultEnvironment::DefaultEnvironment() {
#if defined(__x86_64__)
  if (is_x87_untouched()) {
    constexpr unsigned default_sse = 0x1F80;
    sse_only_ = sse_register();
    set_sse_register(default_sse);
    return;
  }
#endif
  std::fegetenv(&saved_);
  std::fesetenv(FE_DFL_ENV);
}

DefaultEnvironment::~DefaultEnvironment() {
#if defined(__x86_64__)
  if (sse_only_) {
    if (!is_x87_untouched()) std::fesetenv(FE_DFL_ENV);
    set_sse_register(*sse_only_);
    return;
  }
#endif
  std::fesetenv(&saved_);
}

}  // namespace tridroot::detail
