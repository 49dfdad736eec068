// What a caller can ask of a solve.
#pragma once

#include <optional>

#include "tridroot/bindings.hpp"
#include "tridroot/control.hpp"
#include "tridroot/numbers.hpp"

namespace tridroot {

/// Where the first approximations come from. The guarantee is the same for all.
enum class Method { automatic, tridiagonal, companion, arnoldi, colleague, aberth };

struct Options {
  /// Each radius is at most 10^-digits times the modulus of its centre.
  long digits = 16;
  Method method = Method::automatic;
  bool real = false;                   ///< list only the real roots
  std::optional<Interval> interval{};  ///< list only the real roots in it; see Interval::infinity
  bool doubles = false;                ///< fill in Root::rounded
  bool counts = false;                 ///< fill in Solution::counts
  Control control{};
  std::optional<ClosedDisc> within{};  ///< list only the roots in it, its rim included
  /// Leave Solution::excluded empty, so that the roots that are not listed need not be found. It has no
  /// effect without `real`, `interval` or `within`, or with a tolerance or partial fractions, which need all
  /// roots.
  bool local = false;

  /// A structured binding has the seven members of the first release, whatever has been added since.
  template <std::size_t I, class Self>
    requires std::same_as<std::remove_cvref_t<Self>, Options>
  friend decltype(auto) get(Self&& self) {
    return detail::member<I, Self>(self.digits, self.method, self.real, self.interval, self.doubles,
                                   self.counts, self.control);
  }
};

}  // namespace tridroot

template <>
struct std::tuple_size<tridroot::Options> : std::integral_constant<std::size_t, 7> {};
template <std::size_t I>
struct std::tuple_element<I, tridroot::Options> : tridroot::detail::MemberTrait<I, tridroot::Options> {};
