#include "read/pasted/list_frame.hpp"

#include <algorithm>

#include "read/pasted/column_names.hpp"
#include "read/pasted/heading.hpp"
#include "text/cells.hpp"
#include "text/lexer.hpp"
#include "text/number.hpp"

namespace tridroot::detail {
namespace {

using Kind = Token::Kind;

/// The list inside a call such as `np.array([...], dtype=float)` or R's `c(...)`, or else the text itself.
std::string_view without_constructor(std::string_view text) {
  const std::size_t module = text.starts_with("np.") || text.starts_with("numpy.") ? text.find('.') + 1 : 0;
  // Only calls that take the highest power first, or have no order, are known.
  for (const std::string_view known : {"array(", "poly1d(", "roots(", "c("}) {
    if (!text.substr(module).starts_with(known)) continue;
    const std::string_view name = text.substr(0, module + known.size());
    if (!text.ends_with(')')) break;
    if (name == "c(") return text.find(',') == npos ? text : text.substr(1);
    const std::string_view arguments = trim(text.substr(name.size(), text.size() - name.size() - 1));
    const std::size_t end = arguments.rfind(']');
    const std::string_view options = end == npos ? arguments : trim(arguments.substr(end + 1));
    if (end != npos && (options.empty() || options.starts_with(", dtype=") || options.starts_with(",dtype=")))
      return arguments.substr(0, end + 1);
  }
  return text;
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
  std::size_t end = line.find('=');
  if (end == npos) end = line.find("<-") == npos ? line.rfind(':') : line.find("<-") + 1;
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
  const bool is_list = value.starts_with('[') || value.starts_with('{') ||
                       without_constructor(value).size() < value.size() || count_gaps(beside) > 1 ||
                       (value.starts_with('(') && count_gaps(beside) > 0 && !has_imaginary_unit(value)) ||
                       (line[end] == ':' && lower_case(line.substr(0, 4)) == "coef" && line.find(' ') > end);
  return is_list ? value : text;
}

/// Removes trailing separators, the end of a statement, and the transposes of MATLAB and PARI.
std::string_view without_ending(std::string_view text) {
  text = without_trailing_separators(text);
  if (text.ends_with("].'")) text.remove_suffix(2);
  if (text.ends_with("]~") || text.ends_with("]:") ||
      (text.ends_with("]'") && text.find_first_of("ij") == npos)) {
    text.remove_suffix(1);
  }
  return text;
}

std::optional<ListBody> unwrap(std::string_view text) {
  text = without_ending(trim(text));
  const std::string_view value = without_label(text);
  ListBody body{without_constructor(value)};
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
  if (has_name(body.text)) return std::nullopt;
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

std::optional<ListBody> find_list(std::string_view text) {
  if (auto body = unwrap(text)) return body;
  std::string_view rest = trim(text);
  const std::string_view all = after_empty_rows(rest);
  for (Heading heading(Heading::Above::list); heading.skip_one(rest);) {
    std::optional<ListBody> body = unwrap(rest);
    if (!body) continue;
    // A word above one signed number may be a wrapped formula, such as `alpha` above `- 1`.
    const std::string_view title = trim(all.substr(0, all.size() - rest.size()));
    const bool has_sign = body->text.starts_with('-') || body->text.starts_with('+');
    if ((has_sign || std::string_view("+-*/^").find(title.back()) != npos) && count_gaps(body->text) == 0)
      break;
    body->title = title;
    return body;
  }
  return std::nullopt;
}

}  // namespace tridroot::detail
