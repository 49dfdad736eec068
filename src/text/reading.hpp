// The state that the readers of one input share.
#pragma once

#include "arith/context.hpp"
#include "text/number.hpp"

namespace tridroot::detail {

struct Reading {
  Source source;
  Context& context;
  Note notes{};
  NumberReader numbers = NumberReader();
  /// Set when a product was multiplied out and added to, so the coefficients are not the numbers typed.
  bool multiplied_out = false;
  /// Whether the input may be any Problem. If not, what is no polynomial over Q(i) is refused where it
  /// stands.
  bool takes_problem = false;

  void note(const std::string& remark) const {
    const DefaultEnvironment environment;  // The callback could change the floating-point modes.
    if (notes) notes(remark);
  }
  /// Throws InputError with the position of `at`, which is a view into the source.
  [[noreturn]] void fail(std::string_view at, const std::string& cause) const { source.fail(at, cause); }
};

}  // namespace tridroot::detail
