// The tokens of a formula.
#pragma once

#include <optional>
#include <string_view>

#include "text/text.hpp"
#include "tridroot/numbers.hpp"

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
    fraction,  ///< LaTeX's \frac
    open,
    close,
    equals,
    comma,
    other
  };

  Kind kind = Kind::end;
  std::string_view text;
  bool starts_line = false;
  bool spaced = false;  ///< whether white space comes before it

  [[nodiscard]] bool is_sign() const { return kind == Kind::plus || kind == Kind::minus; }
  /// Whether it is the sign of a square root or a cube root.
  [[nodiscard]] bool is_radical() const {
    return kind == Kind::other && (text == "\u221A" || text == "\u221B");
  }
  /// A token is false if it stands for the end of the text.
  explicit operator bool() const { return kind != Kind::end; }
};

/// The token at the start of `rest`, after any white space; `rest` moves past it.
[[nodiscard]] Token next_token(std::string_view& rest);

/// The first token for which test(previous token, token) holds, or else an end token.
template <class Test>
[[nodiscard]] Token find_token(std::string_view text, const Test& test) {
  for (Token last, token; (token = next_token(text)); last = token) {
    if (test(last, token)) return token;
  }
  return {};
}

/// Whether the token is a sign with space before it and none after, as in the list `1 -3`.
[[nodiscard]] bool is_listed_sign(const Token& token, std::string_view rest);

/// Whether the token is a name, other than those such as i and nan that are used to write numbers.
[[nodiscard]] bool is_plain_name(const Token& token);
/// Whether the text has such a name, and so is more than numbers.
[[nodiscard]] bool has_name(std::string_view text);

/// Quotes an unexpected token. A character that may not show, or may look like another, gets its code too.
[[nodiscard]] std::string quote_token(std::string_view token);

/// The ASCII digits and signs that a run of superscripts stands for.
[[nodiscard]] std::string superscript_text(std::string_view run);

inline bool is_imaginary_unit(std::string_view name) {
  return name == "i" || name == "I" || name == "j" || name == "%i";
}

/// Whether the name is that of a well-known function, and so never a variable.
[[nodiscard]] bool is_function_name(std::string_view name);

/// Whether the token is a word such as `sum` or `legendre`, which is a call only before a bracket.
[[nodiscard]] bool is_construct_name(const Token& token);
/// Whether the text has such a call, and so may have commas although it is a formula.
[[nodiscard]] bool calls_construct(std::string_view text);

[[nodiscard]] bool is_pi(std::string_view name);
/// Whether the name could be Euler's number. A polynomial may still have a plain `e` as its variable.
inline bool is_e(std::string_view name) { return name == "e" || name == "%e"; }
inline bool is_constant_name(std::string_view name) { return is_pi(name) || is_e(name); }

/// The length of Maxima's and Scilab's %i, %pi or %e at the start of `text`, or 0.
[[nodiscard]] std::size_t marked_constant_length(std::string_view text);

/// The end of an interval that the text spells, if it is `inf`, `Infinity`, `oo` or the symbol, with any
/// sign.
[[nodiscard]] std::optional<mpq_class> infinite_end(std::string_view bytes);

/// Whether the name spells a Greek letter, as `lambda` and `Omega` do.
[[nodiscard]] bool is_greek(std::string_view name);

}  // namespace tridroot::detail
