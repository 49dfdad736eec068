// The floating-point environment that every error bound assumes.
#pragma once

#include <cfenv>

namespace tridroot::detail {

/// While it lives, this thread rounds to nearest, keeps subnormals and traps nothing. It then restores the
/// caller's modes and exception flags. Every public function that computes holds one, most through a Context.
class DefaultEnvironment {
 public:
  DefaultEnvironment() {
    std::fegetenv(&saved_);
    std::fesetenv(FE_DFL_ENV);
  }
  DefaultEnvironment(const DefaultEnvironment&) = delete;
  DefaultEnvironment& operator=(const DefaultEnvironment&) = delete;
  ~DefaultEnvironment() { std::fesetenv(&saved_); }

 private:
  std::fenv_t saved_{};
};

}  // namespace tridroot::detail
