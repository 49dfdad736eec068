// The tokens of a formula.
#pragma once

#include <string_view>

#include "io/text.hpp"

namespace tridroot::detail {

struct Token {
  enum class Kind {
    end,
    number,
    name,
    plus,
    minus,
    times,
    divide,
    power,
    superscript,
    open,
    close,
    equals,
    comma,
    other
  };

  Kind kind = Kind::end;
  std::string_view text;
  bool starts_line = false;
};

/// The token at the start of `rest`, after any white space; `rest` moves past it.
[[nodiscard]] Token next_token(std::string_view& rest);

/// A run of superscripts, as ASCII.
[[nodiscard]] std::string superscript_text(std::string_view run);

inline bool is_imaginary_unit(std::string_view name) { return name == "i" || name == "I" || name == "j"; }

/// Whether the name is that of a well-known function, and so never a variable.
[[nodiscard]] bool is_function_name(std::string_view name);

[[nodiscard]] bool is_pi(std::string_view name);

}  // namespace tridroot::detail
