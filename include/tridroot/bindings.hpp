// Keeps structured bindings of a struct working after the struct has gained members. Nothing here is for
// callers.
#pragma once

#include <concepts>
#include <cstddef>
#include <tuple>
#include <type_traits>
#include <utility>

namespace tridroot::detail {

/// Number I of these members of a Self. It may be moved from unless Self is a reference.
template <std::size_t I, class Self, class... Members>
constexpr decltype(auto) member(Members&... members) {
  auto& chosen = std::get<I>(std::tie(members...));
  if constexpr (std::is_lvalue_reference_v<Self>) {
    return chosen;
  } else {
    return std::move(chosen);
  }
}

template <std::size_t I, class Struct>
using MemberTrait = std::remove_reference<decltype(get<I>(std::declval<Struct&>()))>;

}  // namespace tridroot::detail
