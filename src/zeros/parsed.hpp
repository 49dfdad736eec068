// The text of a function or of an end, parsed.
#pragma once

#include <optional>
#include <string>

#include "algebra/rational_poly.hpp"
#include "read/parser.hpp"

namespace tridroot::detail {

/// Its expression views its text, so it stays in place.
struct Parsed {
  Parsed(std::string_view bytes, Context& context, std::function<void(const std::string&)> note = {});
  Parsed(const Parsed&) = delete;
  Parsed& operator=(const Parsed&) = delete;
  ~Parsed() = default;

  /// Nothing unless it is one, with exact coefficients.
  [[nodiscard]] std::optional<RationalPoly> polynomial();

  std::string text;
  Reading reading;
  Expression expression;
};

}  // namespace tridroot::detail
