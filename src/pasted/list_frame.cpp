#include "pasted/list_frame.hpp"

#include <algorithm>

#include "pasted/column_names.hpp"
#include "pasted/heading.hpp"
#include "text/cells.hpp"
#include "text/lexer.hpp"
#include "text/marks.hpp"
#include "text/number.hpp"

namespace tridroot::detail {
namespace {

using Kind = Token::Kind;

/// Whether the text could be a count in Python's product with a list: `9`, `12*30`, `10**3` or `(10 - 1)`.
bool is_count(std::string_view text) {
  return !text.empty() && text.find_first_not_of("0123456789_*+-() ") == npos && !has_outside(text, '-');
}

/// The terms of a sum such as `[-1000] + [80]*9`. There are none if the text has another form.
std::vector<RepeatedList> list_terms(std::string_view text) {
  if (text.find('[') == npos || text.find('"') != npos || inside_brackets(text)) return {};
  std::vector<RepeatedList> terms;
  for (const std::string_view term : split(text, '+')) {
    const std::size_t open = term.find('[');
    const std::size_t close = term.rfind(']');
    if (open == npos || close == npos || close < open) return {};
    const std::optional<std::string_view> cells = inside_brackets(term.substr(open, close + 1 - open));
    const std::string_view before = trim(term.substr(0, open));
    const std::string_view after = trim(term.substr(close + 1));
    if (!cells || !(before.empty() || before.ends_with('*')) || !starts_with_any(after, "*")) return {};
    terms.push_back({*cells, {}});
    Cells& counts = terms.back().counts;
    if (!before.empty()) counts.push_back(trim(before.substr(0, before.size() - 1)));
    if (!after.empty()) counts.push_back(trim(after.substr(1)));
    if (!std::ranges::all_of(counts, is_count)) return {};
  }
  return text.ends_with('+') ? std::vector<RepeatedList>() : terms;
}

/// Counts the places, up to two, where one number ends and another starts. A comma or semicolon counts as
/// two.
int count_gaps(std::string_view text) {
  int gaps = 0;
  bool after_value = false;
  while (gaps < 2) {
    const Token token = next_token(text);
    if (token.kind == Kind::end) break;
    if (after_value && (token.kind == Kind::number || is_listed_sign(token, text))) ++gaps;
    if (after_value && (token.kind == Kind::comma || token.text == ";") && !trim(text).empty()) gaps = 2;
    after_value = token.kind == Kind::number || token.kind == Kind::name || token.kind == Kind::close;
  }
  return gaps;
}

/// The text after a label such as `p =`, `p <-`, `double p[] =` or `Coefficients:`, if it is plainly a list.
/// Otherwise the text is returned whole, since `x = 5` is an equation and `Degree: 3` a title.
std::string_view without_label(std::string_view text) {
  const std::string_view line = text.substr(0, text.find('\n'));
  std::size_t end = line.substr(0, line.find("([")).find('=');  // One after that is a wrapper's.
  if (end == npos) end = line.find("<-") == npos ? line.rfind(':', line.find("([")) : line.find("<-") + 1;
  std::string_view label = line.substr(0, end);
  if (end == npos || label.find_first_of("+-*/^\"") != npos ||
      std::ranges::count(label, '(') != std::ranges::count(label, ')') ||
      next_token(label).kind != Kind::name) {
    return text;
  }
  const std::string_view value = trim(text.substr(end + 1));
  const std::string_view beside = trim(line.substr(end + 1));
  if (beside.empty())
    return line[end] != ':' && (count_gaps(value) > 0 || value.starts_with('[')) ? value : text;
  const bool is_list = value.starts_with('[') || value.starts_with('{') || is_call(value) ||
                       !list_terms(value).empty() || count_gaps(beside) > 1 ||
                       (value.starts_with('(') && count_gaps(beside) > 0 && !has_imaginary_unit(value)) ||
                       (line[end] == ':' && lower_case(line.substr(0, 4)) == "coef" && line.find(' ') > end);
  return is_list ? value : text;
}

/// Removes trailing separators, the end of a statement, and the transposes of MATLAB and PARI. MATLAB's '
/// also conjugates, so it stays if a cell could be complex.
std::string_view without_ending(std::string_view text) {
  text = without_trailing_separators(text);
  if (text.ends_with("].'")) text.remove_suffix(2);
  if (text.ends_with("]~") || text.ends_with("]:") ||
      (text.ends_with("]'") && text.find_first_of("ij") == npos &&
       !has_symbol(text.substr(std::min(text.find('['), text.size()))))) {
    text.remove_suffix(1);
  }
  return text;
}

/// Whether text with names in it is a list of constants. What could be a formula or an equation is one.
bool lists_constants(const ListBody& body, bool has_label, const Source& source) {
  const Outline outline = outline_of(body.text);
  if (outline.has_variable || outline.is_split) return !outline.has_variable;
  if (outline.may_have_variable) return false;
  if (!body.terms.empty()) return true;
  const std::string_view gap = outline.sign.empty() ? outline.factor : outline.sign;
  if (gap.empty() || (has_label && !body.bracketed)) return false;
  if (outline.has_e && !body.bracketed)
    source.fail(gap, "this could be a list or a formula in e; use commas, or another name for the variable");
  return true;
}

std::optional<ListBody> unwrap(std::string_view text, const Source& source) {
  text = without_ending(trim(text));
  const std::string_view value = without_label(text);
  const Wrapped wrapped = without_wrappers(value, source);
  if (!wrapped.is_list && is_call(value)) return std::nullopt;
  ListBody body{.text = wrapped.text, .is_python = wrapped.is_python, .convention = wrapped.convention};
  if (const std::string_view label = trim(text.substr(0, text.size() - value.size())); label.ends_with(':'))
    body.title = label;
  std::string_view rest = body.text;
  if (const std::string_view line = trim(take_line(rest));
      line.ends_with('*') && is_signed_number(trim(line.substr(0, line.size() - 1))) &&
      count_gaps(rest) > 0) {
    body.factor = trim(line.substr(0, line.size() - 1));
    body.text = trim(rest);
  }
  for (int depth = 0; depth < 2; ++depth) {
    const auto inside = inside_brackets(body.text);
    // Round brackets around an imaginary unit and no separator belong to a number, as in (1 + 2j).
    if (!inside ||
        (body.text.front() == '(' && inside->find_first_of(",;") == npos && has_imaginary_unit(*inside))) {
      break;
    }
    body.text = without_ending(*inside);
    body.bracketed = true;
  }
  body.terms = list_terms(body.text);
  body.bracketed = body.bracketed || !body.terms.empty();
  body.has_names = has_symbol(body.text);
  if (body.has_names && !wrapped.is_list && !lists_constants(body, value.size() < text.size(), source))
    return std::nullopt;
  return body;
}

}  // namespace

std::string_view ListBody::header() const {
  std::string_view found = title.substr(title.size());
  for (std::string_view rest = title; !(rest = after_empty_rows(rest)).empty();) {
    const std::string_view line = take_line(rest);
    if (row_powers(found).empty() || !row_powers(line).empty()) found = line;
  }
  return found;
}

bool has_symbol(std::string_view text) {
  while (!text.empty()) {
    // A long list is mostly numbers, signs and separators, which need not be made into tokens.
    const char c = text[0];
    const std::size_t plain = c == ' ' || c == ',' || c == '\n' || c == '-' ? 1 : number_length(text);
    if (plain > 0) {
      text.remove_prefix(plain);
    } else if (const Token token = next_token(text); is_plain_name(token) || token.is_radical()) {
      return true;
    }
  }
  return false;
}

Outline outline_of(std::string_view text) {
  Outline outline;
  bool only_e = true;
  bool has_bound_name = false;
  long depth = 0;
  long call_depth = 0;  // the depth inside the outermost open call, or 0
  bool after_value = false;
  for (Token token; (token = next_token(text));) {
    std::string_view ahead = text;
    const bool calls =
        token.kind == Kind::name && is_callable(token.text) && next_token(ahead).kind == Kind::open;
    if (token.is_radical()) only_e = false;
    if (is_plain_name(token)) {
      outline.has_e = outline.has_e || token.text == "e";
      only_e = only_e && token.text == "e";
      const bool is_free = !calls && !is_constant_name(token.text);
      if (is_free && call_depth == 0) return {.has_variable = true};
      has_bound_name = has_bound_name || is_free;
    }
    if (depth == 0 && after_value) {
      const bool is_word = token.kind == Kind::name || token.is_radical();
      const bool is_factor = token.spaced && (is_word || token.kind == Kind::open);
      outline.is_split = outline.is_split || token.kind == Kind::comma || token.text == ";" ||
                         token.kind == Kind::number || (token.starts_line && is_word);
      if (outline.sign.empty() && is_listed_sign(token, text)) outline.sign = token.text;
      if (outline.factor.empty() && is_factor) outline.factor = token.text;
    }
    if (calls && call_depth == 0) call_depth = depth + 1;
    if (token.kind == Kind::open) ++depth;
    if (token.kind == Kind::close && depth-- == call_depth) call_depth = 0;
    after_value = token.kind == Kind::number || (token.kind == Kind::name && !calls) ||
                  token.kind == Kind::close || token.kind == Kind::superscript ||
                  (after_value && is_among(token.text, {"\"", "!"}));
  }
  outline.may_have_variable = only_e || has_bound_name;
  return outline;
}

std::optional<ListBody> find_list(const Source& source) {
  // A first line such as `e` is a title above plain numbers, and a cell above any others.
  std::optional<ListBody> with_names = unwrap(source.text(), source);
  if (with_names && !with_names->has_names) return with_names;
  std::string_view rest = trim(source.text());
  const std::string_view all = after_empty_rows(rest);
  for (Heading heading(Heading::Above::list); !is_call(without_ending(rest)) && heading.skip_one(rest);) {
    std::optional<ListBody> body = unwrap(rest, source);
    if (!body || (with_names && body->has_names)) continue;
    // A word above one signed number may be a wrapped formula, such as `alpha` above `- 1`.
    const std::string_view title = trim(all.substr(0, all.size() - rest.size()));
    const bool has_sign = body->text.starts_with('-') || body->text.starts_with('+');
    if ((has_sign || std::string_view("+-*/^").find(title.back()) != npos) && count_gaps(body->text) == 0)
      break;
    body->title = title;
    if (!body->has_names) return body;
    with_names = std::move(body);
  }
  return with_names;
}

}  // namespace tridroot::detail
