#include "io/lexer.hpp"

#include <algorithm>
#include <array>

#include "algebra/functions.hpp"
#include "io/number.hpp"

namespace tridroot::detail {
namespace {

using Kind = Token::Kind;

char from_superscript(char32_t c) {
  constexpr std::u32string_view raised =
      U"\u2070\u00B9\u00B2\u00B3\u2074\u2075\u2076\u2077\u2078\u2079\u207A\u207B";
  const std::size_t found = raised.find(c);
  return found == std::u32string_view::npos ? '\0' : std::string_view("0123456789+-")[found];
}

/// Latin, Greek, Cyrillic and mathematical letters.
bool starts_name(char32_t c) {
  if (c < 0x80) return is_letter(static_cast<char>(c)) || c == '_';
  return (c >= 0xC0 && c <= 0x24F) || (c >= 0x391 && c <= 0x4FF) || (c >= 0x1D400 && c <= 0x1D7CB);
}

template <class Predicate>
std::size_t run_length(std::string_view text, Predicate belongs) {
  std::size_t end = 0;
  for (std::size_t at = 0; at < text.size() && belongs(next_character(text, at));) end = at;
  return end;
}

std::pair<Kind, std::size_t> classify(std::string_view text) {
  if (const std::size_t length = number_length(text); length > 0) return {Kind::number, length};
  if (text.starts_with("**") || text.starts_with(".^")) return {Kind::power, 2};
  if (text.starts_with(".*")) return {Kind::times, 2};
  if (text.starts_with("==") || text.starts_with(":=")) return {Kind::equals, 2};
  constexpr std::string_view symbols = "+-*/^([{)]}=,";
  constexpr std::array kinds{Kind::plus,  Kind::minus,  Kind::times, Kind::divide, Kind::power,
                             Kind::open,  Kind::open,   Kind::open,  Kind::close,  Kind::close,
                             Kind::close, Kind::equals, Kind::comma};
  if (const std::size_t found = symbols.find(text[0]); found != std::string_view::npos)
    return {kinds[found], 1};
  std::size_t length = 0;
  const char32_t first = next_character(text, length);
  if (starts_name(first)) {
    return {Kind::name,
            run_length(text, [](char32_t c) { return starts_name(c) || (c >= '0' && c <= '9'); })};
  }
  if (from_superscript(first) != 0) {
    return {Kind::superscript, run_length(text, [](char32_t c) { return from_superscript(c) != 0; })};
  }
  return {Kind::other, length};
}

}  // namespace

Token next_token(std::string_view& rest) {
  bool starts_line = false;
  for (; !rest.empty() && is_space(rest[0]); rest.remove_prefix(1))
    starts_line = starts_line || rest[0] == '\n';
  if (rest.empty()) return {Kind::end, rest, starts_line};
  const auto [kind, length] = classify(rest);
  const Token token{kind, rest.substr(0, length), starts_line};
  rest.remove_prefix(length);
  return token;
}

std::string superscript_text(std::string_view run) {
  std::string text;
  for (std::size_t at = 0; at < run.size();) text += from_superscript(next_character(run, at));
  return text;
}

bool is_function_name(std::string_view name) {
  constexpr std::size_t longest = 7;
  return name.size() <= longest && find_function(lower_case(name));
}

bool is_pi(std::string_view name) { return name == "pi" || name == "Pi" || name == "PI" || name == "\u03C0"; }

}  // namespace tridroot::detail
