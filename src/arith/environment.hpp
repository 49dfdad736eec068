// The floating-point environment that every error bound assumes.
#pragma once

#include <cfenv>
#include <optional>

namespace tridroot::detail {

/// While it lives, this thread rounds to nearest, keeps subnormals and traps nothing. It then restores the
/// caller's modes and exception flags. Every public function that computes holds one, most through a Context.
class DefaultEnvironment {
 public:
  DefaultEnvironment();
  DefaultEnvironment(const DefaultEnvironment&) = delete;
  DefaultEnvironment& operator=(const DefaultEnvironment&) = delete;
  ~DefaultEnvironment();

 private:
  std::fenv_t saved_{};
  /// On x86-64, the caller's SSE register, if nothing else needs to be saved.
  std::optional<unsigned> sse_only_;
};

}  // namespace tridroot::detail
