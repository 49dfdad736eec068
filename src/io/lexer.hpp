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
    fraction,  ///< LaTeX's
    open,
    close,
    equals,
    comma,
    other
  };

  Kind kind = Kind::end;
  std::string_view text;
  bool starts_line = false;
  bool spaced = false;  ///< white space comes before it
};

/// The token at the start of `rest`, after any white space; `rest` moves past it.
[[nodiscard]] Token next_token(std::string_view& rest);

/// Whether the token is a sign with space before it and none after, as in the list `1 -3`.
[[nodiscard]] bool is_listed_sign(const Token& token, std::string_view rest);

/// A run of superscripts, as ASCII.
[[nodiscard]] std::string superscript_text(std::string_view run);

inline bool is_imaginary_unit(std::string_view name) { return name == "i" || name == "I" || name == "j"; }

/// Whether the name is that of a well-known function, and so never a variable.
[[nodiscard]] bool is_function_name(std::string_view name);

[[nodiscard]] bool is_pi(std::string_view name);

/// `lambda`, `Omega` and the like.
[[nodiscard]] bool is_greek(std::string_view name);

}  // namespace tridroot::detail
