// The names by which users choose a method.
#pragma once

#include <array>
#include <string_view>
#include <utility>

#include "tridroot/solve.hpp"

namespace tridroot::detail {

inline constexpr auto method_names = std::to_array<std::pair<std::string_view, Method>>({
    {"auto", Method::automatic},
    {"tridiagonal", Method::tridiagonal},
    {"companion", Method::companion},
    {"arnoldi", Method::arnoldi},
    {"colleague", Method::colleague},
    {"aberth", Method::aberth},
});

}  // namespace tridroot::detail
