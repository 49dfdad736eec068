#include "text/lexer.hpp"

#include <algorithm>
#include <array>
#include <cstdio>

#include "algebra/functions.hpp"
#include "text/number.hpp"

namespace tridroot::detail {
namespace {

using Kind = Token::Kind;

char from_superscript(char32_t c) {
  constexpr std::u32string_view raised =
      U"\u2070\u00B9\u00B2\u00B3\u2074\u2075\u2076\u2077\u2078\u2079\u207A\u207B";
  const std::size_t found = raised.find(c);
  return found == std::u32string_view::npos ? '\0' : std::string_view("0123456789+-")[found];
}

/// Whether c is `_`, or a Latin, Greek, Cyrillic, East Asian or mathematical letter.
bool starts_name(char32_t c) {
  if (c < 0x80) return is_letter(static_cast<char>(c)) || c == '_';
  return (c >= 0xC0 && c <= 0x24F) || (c >= 0x391 && c <= 0x4FF) || (c >= 0x3040 && c <= 0xD7AF) ||
         (c >= 0x1D400 && c <= 0x1D7CB);
}

/// The letter pi is always a whole name, so that it can be written directly before or after the variable.
constexpr char32_t pi_letter = U'\u03C0';

bool continues_name(char32_t c) { return (starts_name(c) && c != pi_letter) || (c >= '0' && c <= '9'); }

template <class Predicate>
std::size_t run_length(std::string_view text, Predicate belongs) {
  std::size_t end = 0;
  for (std::size_t at = 0; at < text.size() && belongs(next_character(text, at));) end = at;
  return end;
}

/// The name of the LaTeX command at the start of `text`, if there is one.
std::string_view command_name(std::string_view text) {
  if (!text.starts_with('\\')) return {};
  text.remove_prefix(1);
  return text.substr(
      0, run_length(text, [](char32_t c) { return c < 0x80 && is_letter(static_cast<char>(c)); }));
}

/// The length of any markup at the start of `text` that does not change the meaning: LaTeX's spacing and
/// \left, the backslash of \sin, or the module of np.sin.
std::size_t markup_length(std::string_view text) {
  if (text[0] != '\\' && !is_letter(text[0])) return 0;
  for (const std::string_view module : {"np.", "numpy.", "math."}) {
    if (text[0] != module[0] || !text.starts_with(module)) continue;
    const std::string_view name =
        text.substr(module.size(), run_length(text.substr(module.size()), continues_name));
    if (is_function_name(name) || is_pi(name)) return module.size();
  }
  if (!text.starts_with('\\') || text.size() < 2) return 0;
  if (std::string_view(",;:! ").find(text[1]) != npos) return 2;
  const std::string_view name = command_name(text);
  if (name == "left" || name == "right" || name == "displaystyle") return name.size() + 1;
  return is_greek(name) || is_function_name(name) ? 1 : 0;
}

std::pair<Kind, std::size_t> classify(std::string_view text) {
  if (const std::size_t length = number_length(text); length > 0) return {Kind::number, length};
  // A long list is mostly numbers, separators and signs, so they are spared the tests below.
  if (text[0] == ',' || text[0] == ';') return {text[0] == ',' ? Kind::comma : Kind::other, 1};
  if (text[0] == '+' || text[0] == '-') return {text[0] == '+' ? Kind::plus : Kind::minus, 1};
  if (const std::size_t length = marked_constant_length(text); length > 0) return {Kind::name, length};
  if (text.starts_with("**") || text.starts_with(".^")) return {Kind::power, 2};
  if (text.starts_with(".*")) return {Kind::times, 2};
  if (text.starts_with("./")) return {Kind::divide, 2};
  if (text.starts_with("//") && text.size() > 2 && is_digit(text[2]))
    return {Kind::divide, 2};  // Julia's 1//2
  if (const std::string_view name = command_name(text); !name.empty()) {
    if (name == "frac" || name == "dfrac" || name == "tfrac") return {Kind::fraction, name.size() + 1};
    return {name == "cdot" || name == "times" ? Kind::times : Kind::other, name.size() + 1};
  }
  if (text.starts_with("==") || text.starts_with(":=")) return {Kind::equals, 2};
  constexpr std::string_view symbols = "*/^([{)]}=";
  constexpr std::array kinds{Kind::times, Kind::divide, Kind::power, Kind::open,  Kind::open,
                             Kind::open,  Kind::close,  Kind::close, Kind::close, Kind::equals};
  if (const std::size_t found = symbols.find(text[0]); found != npos) return {kinds[found], 1};
  std::size_t length = 0;
  const char32_t first = next_character(text, length);
  if (first == pi_letter) return {Kind::name, length};
  if (starts_name(first)) return {Kind::name, run_length(text, continues_name)};
  if (from_superscript(first) != 0) {
    return {Kind::superscript, run_length(text, [](char32_t c) { return from_superscript(c) != 0; })};
  }
  return {Kind::other, length};
}

}  // namespace

std::size_t marked_constant_length(std::string_view text) {
  if (!text.starts_with('%')) return 0;
  const std::string_view name = text.substr(0, 1 + run_length(text.substr(1), continues_name));
  return name == "%i" || name == "%pi" || name == "%e" ? name.size() : 0;
}

Token next_token(std::string_view& rest) {
  Token token;
  while (!rest.empty()) {
    const std::size_t skipped = is_space(rest[0]) ? 1 : markup_length(rest);
    if (skipped == 0) break;
    token.starts_line = token.starts_line || rest[0] == '\n';
    token.spaced = token.spaced || is_space(rest[0]);
    rest.remove_prefix(skipped);
  }
  const auto [kind, length] = rest.empty() ? std::pair(Kind::end, rest.size()) : classify(rest);
  token.kind = kind;
  token.text = rest.substr(0, length);
  rest.remove_prefix(length);
  return token;
}

bool is_listed_sign(const Token& token, std::string_view rest) {
  return token.is_sign() && token.spaced && !rest.empty() && !is_space(rest[0]);
}

bool is_plain_name(const Token& token) {
  return token.kind == Kind::name && !is_imaginary_unit(token.text) && !is_non_finite(token.text);
}

bool has_name(std::string_view text) {
  return static_cast<bool>(find_token(text, [](const Token&, const Token& t) { return is_plain_name(t); }));
}

std::string quote_token(std::string_view token) {
  std::size_t length = 0;
  const char32_t c = next_character(token, length);
  if (length < token.size() || (c >= ' ' && c <= '~')) return quote(token);
  std::array<char, 16> code{};
  std::snprintf(code.data(), code.size(), " (U+%04X)", static_cast<unsigned>(c));
  return quote(token) + code.data() + "; delete it, or type it again";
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

bool is_construct_name(const Token& token) {
  constexpr std::size_t shortest = 3;
  return token.kind == Kind::name && token.text.size() >= shortest && find_construct(token.text);
}

bool calls_construct(std::string_view text) {
  return static_cast<bool>(find_token(text, [](const Token& last, const Token& token) {
    return token.kind == Kind::open && is_construct_name(last);
  }));
}

bool is_pi(std::string_view name) {
  return name == "pi" || name == "Pi" || name == "PI" || name == "%pi" || name == "\u03C0";
}

std::optional<mpq_class> infinite_end(std::string_view bytes) {
  const std::string text = decode(bytes);
  std::string_view word = trim(text);
  const bool is_negative = word.starts_with('-');
  if (is_negative || word.starts_with('+')) word = trim(word.substr(1));
  if (!is_spelt(word, {"inf", "infinity", "oo", "\u221E"})) return std::nullopt;
  return is_negative ? mpq_class(-Interval::infinity()) : Interval::infinity();
}

bool is_greek(std::string_view name) {
  return is_spelt(
      name, {"alpha", "beta", "gamma", "delta", "epsilon", "zeta", "eta", "theta", "kappa", "lambda", "mu",
             "nu",    "xi",   "pi",    "rho",   "sigma",   "tau",  "phi", "chi",   "psi",   "omega"});
}

}  // namespace tridroot::detail
