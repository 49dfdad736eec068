#include "pasted/column_names.hpp"

#include <algorithm>
#include <array>
#include <charconv>
#include <set>

#include "text/lexer.hpp"
#include "text/number.hpp"

namespace tridroot::detail {
namespace {

/// The value of a text that is a whole number from 0.
std::optional<long> natural_number(std::string_view text) {
  long k = 0;
  const auto [stop, error] = std::from_chars(text.data(), text.data() + text.size(), k);
  return error == std::errc() && k >= 0 && stop == text.data() + text.size() ? std::optional(k)
                                                                             : std::nullopt;
}

/// The subscript of a label such as `a2` or `c_2`.
std::optional<long> subscript_of(std::string_view label) {
  if (label.size() < 2 || !is_letter(label[0])) return std::nullopt;
  return natural_number(label.substr(label[1] == '_' ? 2 : 1));
}

struct NamedTerm {
  std::string_view variable;
  std::optional<long> power;  ///< missing for `c[0]` and `x^-1`
};

/// Takes apart a name such as `x`, `x^2` or `c[0]`.
std::optional<NamedTerm> term_named(std::string_view name) {
  using Kind = Token::Kind;
  std::string_view rest = unquoted(name);
  const Token base = next_token(rest);
  const Token mark = next_token(rest);
  if (!is_plain_name(base)) return std::nullopt;
  if (!mark) return NamedTerm{base.text, 1};
  if (mark.kind == Kind::superscript)
    return NamedTerm{base.text, rest.empty() ? natural_number(superscript_text(mark.text)) : std::nullopt};
  if (mark.kind == Kind::power && is_signed_number(trim(rest)))
    return NamedTerm{base.text, natural_number(trim(rest))};
  if (mark.kind == Kind::open && rest.ends_with(']')) return NamedTerm{base.text, std::nullopt};
  return std::nullopt;
}

bool names_constant_term(std::string_view name) {
  return is_spelt(unquoted(name), {"1", "intercept", "(intercept)", "const", "constant", "constant term"});
}

/// What the first word of a name in lower case says of its column, as in `real part` or `mult.`
Column by_first_word(std::string_view name) {
  if (name.find("double") != npos) return Column::unknown;  // Our own CSV has re_double beside re.
  const std::string_view word(name.begin(), std::ranges::find_if_not(name, is_letter));
  if (is_among(word, {"re", "real", "realpart"})) return Column::real;
  if (is_among(word, {"im", "imag", "imaginary", "imagpart"})) return Column::imaginary;
  return is_among(word, {"mult", "multiplicity"}) ? Column::multiplicity : Column::unknown;
}

}  // namespace

Column column_of(std::string_view name, TableOf table) {
  std::string text = lower_case(unquoted(name));
  if (table == TableOf::roots)
    return is_among(text, {"root", "zero", "value"}) ? Column::value : by_first_word(text);
  const std::string last_word = text.substr(text.find_last_of("_ .") + 1);
  for (const Column part : {by_first_word(text), by_first_word(last_word)}) {
    if (part == Column::real || part == Column::imaginary) return part;
  }
  if (text.size() > 3 && text.ends_with('s')) text.pop_back();
  if (is_among(text, {"coefficient", "coeff", "coef", "value"})) return Column::value;
  if (is_among(text, {"power", "power of x", "pow", "degree", "deg", "exponent", "exp", "order"}))
    return Column::power;
  if (is_among(text, {"note", "comment", "remark", "description", "label", "name", "source", "unit", "error",
                      "stderr", "std error", "uncertainty"})) {
    return Column::note;
  }
  const bool is_index = last_word == "id" || is_among(text, {"", "id", "index", "idx", "no", "row", "case",
                                                             "run", "sample", "trial"});
  return is_index ? Column::index : Column::unknown;
}

bool is_symbol(std::string_view name) {
  return name.size() <= 2 || is_digit(name.back()) || name.starts_with('"');
}

Cells column_names(std::string_view header) {
  const char separator = first_separator(header);
  const Cells names = split(header, separator);
  const auto is_name = [&](std::string_view name) {
    return separator == ' ' ? is_symbol(name) && !is_signed_number(name) : name.find(' ') == npos;
  };
  return std::ranges::all_of(names, is_name) ? names : Cells();
}

bool are_terms(const Cells& names) {
  const auto terms =
      std::ranges::count_if(names, [](std::string_view name) { return term_named(name).has_value(); });
  return terms >= 2 && std::ssize(names) - terms == std::ranges::count(names, "1");
}

std::vector<long> powers_named(const Cells& names) {
  std::vector<long> powers;
  std::string_view variable;
  for (const std::string_view name : names) {
    if (names_constant_term(name)) {
      powers.push_back(0);
      continue;
    }
    const std::optional<NamedTerm> term = term_named(name);
    if (!term || !term->power || is_constant_name(term->variable) || is_missing_value(name)) return {};
    if (variable.empty()) variable = term->variable;
    if (term->variable != variable) return {};
    powers.push_back(*term->power);
  }
  const bool differ = std::set(powers.begin(), powers.end()).size() == powers.size();
  return differ && powers.size() > 1 ? powers : std::vector<long>();
}

std::vector<long> row_powers(std::string_view header) {
  const char separator = first_separator(header);
  const Cells names = split(header, separator);
  return separator == ' ' && names.size() < 3 ? std::vector<long>()
                                              : powers_named(names);  // `1 x` is a product.
}

bool ends_with_number(std::string_view line, char separator) {
  const std::size_t last = line.rfind(separator);
  return last != npos && is_signed_number(trim(line.substr(last + 1)));
}

NameOrder order_of(const Cells& names) {
  if (names_constant_term(names[0])) return NameOrder::constant_first;
  std::string letters;
  std::vector<long> places;
  for (const std::string_view quoted : names) {
    const std::string name = lower_case(unquoted(quoted));
    if (name.size() == 1) letters += name;
    if (const std::optional<long> k = subscript_of(name);
        k && unquoted(names[0]).starts_with(unquoted(quoted)[0]))
      places.push_back(*k);
  }
  constexpr std::string_view alphabet = "abcdefghijklmnopqrstuvwxyz";
  if (letters.size() == names.size() &&
      std::ranges::is_permutation(letters, alphabet.substr(0, letters.size()))) {
    if (std::ranges::is_sorted(letters)) return NameOrder::open;
    return std::ranges::is_sorted(letters, std::greater()) ? NameOrder::constant_first : NameOrder::jumbled;
  }
  const auto all_step_by = [&](long step) {
    return std::ranges::adjacent_find(places, [&](long a, long b) { return b - a != step; }) == places.end();
  };
  return places.size() < names.size() || all_step_by(1) || all_step_by(-1) ? NameOrder::open
                                                                           : NameOrder::jumbled;
}

std::vector<std::optional<long>> powers_suggested(const Cells& labels) {
  constexpr std::array<std::string_view, 5> words{"constant", "linear", "quadratic", "cubic", "quartic"};
  const bool counts_from_zero =
      std::ranges::any_of(labels, [](std::string_view label) { return subscript_of(unquoted(label)) == 0; });
  std::vector<std::optional<long>> powers;
  for (const std::string_view label : labels) {
    const std::string text = lower_case(unquoted(label));
    const auto* word = std::ranges::find(words, text.substr(0, text.find(" term")));
    const std::vector<long> monomial = powers_named({"1", text});
    std::optional<long>& power = powers.emplace_back();
    if (word != words.end()) {
      power = word - words.begin();
    } else if (text != "1" && names_constant_term(text)) {
      power = 0;
    } else if (!monomial.empty() && (text == "x" || monomial[1] > 1)) {
      power = monomial[1];
    } else if (counts_from_zero) {
      power = subscript_of(text);
    }
  }
  return powers;
}

}  // namespace tridroot::detail
