#include "pasted/heading.hpp"

#include <algorithm>

#include "pasted/column_names.hpp"
#include "text/lexer.hpp"
#include "text/marks.hpp"
#include "text/number.hpp"

namespace tridroot::detail {
namespace {

using Kind = Token::Kind;
/// A longer line is taken for data without a look at it.
constexpr std::size_t longest_title = 1 << 16;
/// A name of fewer bytes is a symbol, not a word.
constexpr std::size_t word_length = 3;

/// Whether the line ends with a list, as `Coefficients 1 -6 11` does.
bool ends_with_numbers(std::string_view line) {
  const Cells words = split(line, ' ');
  return words.size() > 2 && std::all_of(words.end() - 2, words.end(), is_signed_number);
}

bool is_number_cell(std::string_view cell) { return is_signed_number(unquoted(cell)); }

/// Whether two words stand side by side, as they do in no formula.
bool has_phrase(std::string_view line) {
  const auto is_plain = [](const Token& t) { return is_plain_name(t) && !is_pi(t.text); };
  const auto is_word = [&](const Token& t) {
    const bool is_call = is_construct_name(t) && starts_with_any(Source(line).after(t.text), "([");
    return t.text.size() >= word_length && !is_function_name(t.text) && !is_greek(t.text) && !is_call;
  };
  return static_cast<bool>(find_token(line, [&](const Token& a, const Token& b) {
    return is_plain(a) && is_plain(b) && a.text != b.text && (is_word(a) || is_word(b));
  }));
}

/// Whether a title has the operators or brackets of a formula, and no phrase that rules a formula out.
bool is_like_formula(std::string_view title) {
  return (title.find_first_of("+*/^([{\\") != npos || title.ends_with('-') || title.find(" -") != npos) &&
         !has_phrase(title);
}

/// Whether a title could be the first line of a formula: an operator joins the next line to it, or its word
/// could be the variable.
bool could_start_formula(std::string_view title, std::string_view below) {
  if (is_like_formula(title) || below.size() < 2 || starts_with_any(below, "+*/^=") ||
      below.starts_with("- "))
    return true;
  if (has_phrase(title)) return false;
  const std::string_view word = next_token(title).text;
  return word.size() < 2 || below.find(word) != npos;
}

/// Whether a title could be a line of a batch, perhaps a faulty one, which must then get its own record. Only
/// names of columns, a spreadsheet's `Title,,` and lines that start like `coefficients` cannot.
bool could_be_in_batch(std::string_view title) {
  const char separator = first_separator(title);
  if (!row_powers(title).empty() || (separator != ' ' && split(title, separator).size() > 1)) return false;
  const std::string_view start = unquoted(title).substr(0, 4);
  return is_like_formula(title) ||
         (separator == ' ' && !is_spelt(start, {"coef", "poly", "form", "expr", "equa"}));
}

/// The text without the lines at its start that have only the given characters.
std::string_view after_lines_of(std::string_view characters, std::string_view text) {
  const std::size_t first = text.find_first_not_of(characters);
  return text.substr(first == npos ? text.size() : text.rfind('\n', first) + 1);
}

}  // namespace

bool is_title(std::string_view line) {
  if (line.size() > longest_title || ends_with_numbers(line)) return false;
  if (const std::string_view cell = unquoted(trim(without_trailing_separators(line)));
      is_constant_name(cell) && cell != "e")
    return false;
  if (!row_powers(line).empty()) return true;
  // Spaces also stand between words, so a line with no other separator is one cell.
  const char separator = first_separator(line);
  const Cells cells = separator == ' ' ? Cells{trim(line)} : split(line, separator);
  if (std::ranges::any_of(cells, is_missing_value)) return false;
  if (are_terms(cells) || (has_phrase(line) && std::ranges::none_of(cells, is_number_cell))) return true;
  // What is left is a title if it has only names, or has a word and no cell that starts as a number or
  // formula.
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
      if (token.text == "factorial" && calls_construct(line)) return false;
      is_named = is_named || !is_imaginary_unit(token.text);
      has_word = has_word || (token.text.size() >= word_length && !is_pi(token.text));
    } else if (!separates && token.text != "\"") {
      if (token.kind == Kind::equals || ((cell_start || after_tab) && token.kind != Kind::other))
        return false;
      only_names = only_names && (token.text == "(" || token.text == ")" || token.text == ":");
    }
    cell_start = separates || (cell_start && token.text == "\"");
  }
}

std::string_view after_empty_rows(std::string_view text) { return after_lines_of(" \t\n,;\"", text); }

bool Heading::take(std::string_view line, std::string_view below) {
  if (lines_ == most_title_lines || !is_title(line)) return false;
  if (data_ == Above::formula && could_start_formula(line, trim(below))) return false;
  if (data_ == Above::batch && could_be_in_batch(line)) return false;
  if (data_ == Above::roots && line.find_first_of("[{") != npos)
    return false;  // It may be `array([1., 2.])`.
  ++lines_;
  return true;
}

bool Heading::skip_one(std::string_view& rest) {
  std::string_view below = after_empty_rows(rest);
  const std::string_view line = trim(take_line(below));
  if (below.empty()) return false;
  // A row of empty quotes is kept, since directly above the numbers it is an empty cell.
  below = after_lines_of(" \t\n,;", below);
  if (!take(line, below)) return false;
  rest = below;
  return true;
}

std::string_view Heading::skip_all(std::string_view& rest) {
  const std::string_view all = rest;
  while (skip_one(rest)) {
  }
  return trim(all.substr(0, all.size() - rest.size()));
}

}  // namespace tridroot::detail
