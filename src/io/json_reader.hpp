// Answers that tridroot wrote as JSON.
#pragma once

#include "algebra/rational_poly.hpp"
#include "io/parser.hpp"

namespace tridroot::detail {

constexpr std::string_view format_name = "tridroot/1";

/// An object with a key; `{1, -6}` is a list.
[[nodiscard]] bool is_json(std::string_view text);
[[nodiscard]] RationalPoly read_json_polynomial(Reading& reading);

}  // namespace tridroot::detail
