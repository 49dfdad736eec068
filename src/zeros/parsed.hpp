// Parses the text of a function, or of an end of its interval.
#pragma once

#include <optional>
#include <string>

#include "algebra/rational_poly.hpp"
#include "read/parser.hpp"

namespace tridroot::detail {

/// A text and its syntax tree. The tree points into the text, so the object can be neither copied nor moved.
struct Parsed {
  Parsed(std::string_view bytes, Context& context, std::function<void(const std::string&)> note = {});
  Parsed(const Parsed&) = delete;
  Parsed& operator=(const Parsed&) = delete;
  ~Parsed() = default;

  /// The expression multiplied out, or nothing if it is not a polynomial with exact coefficients.
  [[nodiscard]] std::optional<RationalPoly> polynomial();

  std::string text;
  Reading reading;
  Expression expression;
};

}  // namespace tridroot::detail
