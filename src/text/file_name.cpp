#include "text/file_name.hpp"

#include "text/lexer.hpp"
#include "text/number.hpp"

namespace tridroot::detail {
namespace {

/// Whether the text has only ASCII letters, digits and the given other characters.
bool is_made_of(std::string_view text, std::string_view others) {
  return std::ranges::all_of(text,
                             [&](char c) { return is_letter(c) || is_digit(c) || others.find(c) != npos; });
}

bool is_identifier(std::string_view text) {
  return !text.empty() && is_letter(text[0]) && is_made_of(text, "_");
}

}  // namespace

FileName guess_file_name(std::string_view text) {
  if (text.find_first_of("^*=[{,;\n") != npos) return FileName::no;
  if (text.starts_with("//")) return FileName::possibly;  // It may be a comment above the data.
  if (text.starts_with('/') || text.starts_with("./") || text.starts_with("../") || text.starts_with("~/"))
    return FileName::surely;
  const std::size_t mark = text.find_last_of("./\\");
  const std::string_view end = text.substr(mark + 1);
  if (!is_identifier(end) || (mark == npos && is_non_finite(end))) return FileName::no;
  const bool has_point = mark != npos && text[mark] == '.';
  if (end.size() == 1 && !(has_point && mark > 0 && is_letter(text[mark - 1]))) return FileName::no;
  if (!has_point) return FileName::possibly;
  // A point that is no part of a number, as in `p.m`, is in no formula. With a comment or a bracket, though,
  // the text is more likely a formula such as `sin(x) - np.e`, whose own fault should be named.
  const auto is_last_point = [&](const Token&, const Token& token) {
    return token.text.data() == &text[mark] && token.text == ".";
  };
  if (text.find_first_of("(#%!`") == npos && text.find("//") == npos && find_token(text, is_last_point))
    return FileName::surely;
  if (end.size() < 3 || !std::ranges::all_of(end, is_letter)) return FileName::possibly;
  return end.size() <= 4 && is_made_of(text, "_./\\:~ -") ? FileName::surely : FileName::probably;
}

}  // namespace tridroot::detail
