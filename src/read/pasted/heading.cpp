#include "read/pasted/heading.hpp"

#include <algorithm>

#include "read/pasted/column_names.hpp"
#include "text/lexer.hpp"
#include "text/number.hpp"

namespace tridroot::detail {
namespace {

using Kind = Token::Kind;
/// A longer line is data, and is not looked at again.
constexpr std::size_t longest_title = 1 << 16;
/// A shorter name is a symbol.
constexpr std::size_t word_length = 3;

/// `Coefficients 1 -6 11`
bool ends_with_numbers(std::string_view line) {
  const Cells words = split(line, ' ');
  return words.size() > 2 && std::all_of(words.end() - 2, words.end(), is_signed_number);
}

bool is_number_cell(std::string_view cell) { return is_signed_number(unquoted(cell)); }

}  // namespace

bool has_phrase(std::string_view line) {
  const auto is_plain = [](const Token& t) { return is_plain_name(t) && !is_pi(t.text); };
  const auto is_word = [](const Token& t) {
    return t.text.size() >= word_length && !is_function_name(t.text) && !is_greek(t.text);
  };
  return static_cast<bool>(find_token(line, [&](const Token& a, const Token& b) {
    return is_plain(a) && is_plain(b) && a.text != b.text && (is_word(a) || is_word(b));
  }));
}

bool is_title(std::string_view line) {
  if (line.size() > longest_title || ends_with_numbers(line)) return false;
  if (is_constant_name(trim(line)) && trim(line) != "e") return false;
  if (!row_powers(line).empty()) return true;
  // Spaces part words, so such a line is one cell.
  const char separator = first_separator(line);
  const Cells cells = separator == ' ' ? Cells{trim(line)} : split(line, separator);
  if (std::any_of(cells.begin(), cells.end(), is_missing_value)) return false;
  if (are_terms(cells) || (has_phrase(line) && std::none_of(cells.begin(), cells.end(), is_number_cell)))
    return true;
  bool only_names = true;
  bool has_word = false;
  bool cell_start = true;
  bool is_named = false;
  for (std::string_view rest = line;;) {
    const bool after_tab = rest.starts_with('\t');
    const Token token = next_token(rest);
    if (token.kind == Kind::end) return is_named && (only_names || has_word);
    const bool separates = token.kind == Kind::comma || token.text == ";";
    if (token.kind == Kind::name) {
      if (is_non_finite(token.text) || is_function_name(token.text)) return false;
      is_named = is_named || !is_imaginary_unit(token.text);
      has_word = has_word || token.text.size() >= word_length;
    } else if (!separates && token.text != "\"") {
      if (token.kind == Kind::equals || ((cell_start || after_tab) && token.kind != Kind::other))
        return false;
      only_names = only_names && (token.text == "(" || token.text == ")" || token.text == ":");
    }
    cell_start = separates || (cell_start && token.text == "\"");
  }
}

bool is_prose(std::string_view line) {
  const bool has_operator = line.find_first_of("+*/^([{\\") != std::string_view::npos ||
                            trim(line).ends_with('-') || line.find(" -") != std::string_view::npos;
  return is_title(line) && (!has_operator || has_phrase(line));
}

}  // namespace tridroot::detail
