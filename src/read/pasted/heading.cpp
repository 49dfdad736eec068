#include "read/pasted/heading.hpp"

#include <algorithm>
#include <charconv>
#include <set>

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

/// `x^2,x,1` and `c[0],c[1]`
bool names_powers(const Cells& cells) {
  const auto is_power = [](std::string_view cell) {
    cell = unquoted(cell);
    const Token base = next_token(cell);
    const Kind next = next_token(cell).kind;
    return base.kind == Kind::name && !is_imaginary_unit(base.text) && !is_non_finite(base.text) &&
           (next == Kind::end || next == Kind::superscript || (next == Kind::open && cell.ends_with(']')) ||
            (next == Kind::power && is_signed_number(cell)));
  };
  const auto powers = std::count_if(cells.begin(), cells.end(), is_power);
  return powers >= 2 && std::ssize(cells) - powers == std::count(cells.begin(), cells.end(), "1");
}

}  // namespace

bool is_missing_value(std::string_view cell) {
  const std::string word = lower_case(unquoted(cell));
  return is_among(word,
                  {"none", "null", "nil", "missing", "n/a", "na_real_", "na_integer_", "na_complex_"}) ||
         word.starts_with("err:");
}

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
  if (names_powers(cells) || (has_phrase(line) && std::none_of(cells.begin(), cells.end(), is_number_cell)))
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

bool is_symbol(std::string_view name) {
  return name.size() <= 2 || is_digit(name.back()) || name.starts_with('"');
}

Cells column_names(std::string_view header) {
  const char separator = first_separator(header);
  const Cells names = split(header, separator);
  const auto is_name = [&](std::string_view name) {
    return separator == ' ' ? is_symbol(name) && !is_signed_number(name)
                            : name.find(' ') == std::string_view::npos;
  };
  return std::all_of(names.begin(), names.end(), is_name) ? names : Cells();
}

std::vector<long> powers_named(const Cells& names) {
  std::vector<long> powers;
  std::string_view variable;
  for (const std::string_view name : names) {
    if (name.size() > longest_title) return {};
    if (role_of(name) == Role::constant_term) {
      powers.push_back(0);
      continue;
    }
    std::string_view rest = unquoted(name);
    const Token base = next_token(rest);
    const Token mark = next_token(rest);
    const std::string exponent = mark.kind == Kind::superscript && rest.empty() ? superscript_text(mark.text)
                                 : mark.kind == Kind::power                     ? std::string(trim(rest))
                                 : mark.kind == Kind::end                       ? "1"
                                                                                : "";
    if (variable.empty()) variable = base.text;
    const char* end = exponent.data() + exponent.size();
    const auto [stop, error] = std::from_chars(exponent.data(), end, powers.emplace_back());
    if (base.kind != Kind::name || is_imaginary_unit(base.text) || is_constant_name(base.text) ||
        is_non_finite(base.text) || is_missing_value(name) || base.text != variable || stop != end ||
        error != std::errc() || powers.back() < 0)
      return {};
  }
  return std::set(powers.begin(), powers.end()).size() == powers.size() && powers.size() > 1
             ? powers
             : std::vector<long>();
}

std::vector<long> row_powers(std::string_view header) {
  const char separator = first_separator(header);
  const Cells names = split(header, separator);
  return separator == ' ' && names.size() < 3 ? std::vector<long>()
                                              : powers_named(names);  // `1 x` is a product
}

bool ends_with_number(std::string_view line, char separator) {
  const std::size_t last = line.rfind(separator);
  return last != std::string_view::npos && is_signed_number(trim(line.substr(last + 1)));
}

Role role_of(std::string_view name) {
  const std::string text = lower_case(unquoted(name));
  const auto end = std::find_if_not(text.begin(), text.end(), is_letter);
  const std::string_view word(text.begin(), end);
  if (text.find("double") != std::string::npos) return Role::unknown;  // re_double
  if (is_among(word, {"re", "real", "realpart"})) return Role::real;
  if (is_among(word, {"im", "imag", "imaginary", "imagpart"})) return Role::imaginary;
  if (is_among(text, {"root", "zero", "value"})) return Role::root;
  if (is_among(word, {"mult", "multiplicity"})) return Role::multiplicity;
  if (is_among(text, {"", "id", "index", "idx", "no", "row", "name", "degree"})) return Role::index;
  if (is_among(text, {"1", "intercept", "(intercept)", "const", "constant", "constant term"}))
    return Role::constant_term;
  return Role::unknown;
}

std::optional<std::size_t> find_column(const Cells& names, Role role) {
  const auto found =
      std::find_if(names.begin(), names.end(), [&](std::string_view name) { return role_of(name) == role; });
  return found == names.end() ? std::nullopt : std::optional<std::size_t>(found - names.begin());
}

}  // namespace tridroot::detail
