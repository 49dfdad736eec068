// What surrounds a list: titles, an assignment, a constructor, brackets.
#include <algorithm>
#include <array>

#include "io/lexer.hpp"
#include "io/list_reader.hpp"

namespace tridroot::detail {
namespace {

using Kind = Token::Kind;
constexpr auto npos = std::string_view::npos;
/// A title, a blank row, a header: more lines than this are not a heading.
constexpr int most_title_lines = 8;

bool has_variable(std::string_view text) {
  for (Token token = next_token(text); token.kind != Kind::end; token = next_token(text)) {
    if (token.kind == Kind::name && !is_imaginary_unit(token.text) && !is_non_finite(token.text)) return true;
  }
  return false;
}

/// The inside of brackets that hold all of `text`.
std::optional<std::string_view> inside_brackets(std::string_view text) {
  if (text.size() < 2 || std::string_view("([{").find(text.front()) == npos ||
      std::string_view("([{").find(text.front()) != std::string_view(")]}").find(text.back())) {
    return std::nullopt;
  }
  long depth = 0;
  for (const char c : text.substr(0, text.size() - 1)) {
    if (c == '(' || c == '[' || c == '{') ++depth;
    if ((c == ')' || c == ']' || c == '}') && --depth == 0) return std::nullopt;
  }
  return trim(text.substr(1, text.size() - 2));
}

/// `np.array([...], dtype=float)` and R's `c(...)`.
std::string_view without_constructor(std::string_view text) {
  constexpr std::array<std::string_view, 4> constructors{"array(", "np.array(", "numpy.array(", "c("};
  for (const std::string_view name : constructors) {
    if (!text.starts_with(name) || !text.ends_with(')')) continue;
    if (name == "c(") return text.find(',') == npos ? text : text.substr(1);
    const std::string_view arguments = trim(text.substr(name.size(), text.size() - name.size() - 1));
    const std::size_t end = arguments.rfind(']');
    const std::string_view options = end == npos ? arguments : trim(arguments.substr(end + 1));
    if (options.empty() || (options.starts_with(',') && options.find('=') != npos))
      return arguments.substr(0, end + 1);
  }
  return text;
}

std::optional<ListBody> unwrap(std::string_view text) {
  text = trim(text);
  std::string_view rest = text;
  if (next_token(rest).kind == Kind::name && next_token(rest).kind == Kind::equals) {
    rest = trim(rest);
    if (rest.starts_with('[') || rest.starts_with('{') || without_constructor(rest).size() < rest.size())
      text = rest;
  }
  // MATLAB's closing semicolon and transpose.
  if (text.ends_with("];") || text.ends_with("};") || text.ends_with("]';")) text.remove_suffix(1);
  if (text.ends_with("].'")) text.remove_suffix(2);
  if (text.ends_with("]'") && text.find_first_of("ij") == npos) text.remove_suffix(1);
  ListBody body{without_constructor(text), {}, false};
  for (int depth = 0; depth < 2; ++depth) {
    const auto inside = inside_brackets(body.text);
    // Round brackets about no separator belong to a number, as in (1 + 2j).
    if (!inside || (body.text.front() == '(' && inside->find_first_of(",;") == npos &&
                    inside->find_first_of("ijI") != npos)) {
      break;
    }
    body = {*inside, {}, true};
  }
  if (has_variable(body.text)) return std::nullopt;
  return body;
}

}  // namespace

bool is_title(std::string_view line) {
  constexpr std::size_t word_length = 3;
  bool only_names = true;
  bool has_word = false;
  bool cell_start = true;
  bool has_name = false;
  for (std::string_view rest = line;;) {
    const bool after_tab = rest.starts_with('\t');
    const Token token = next_token(rest);
    if (token.kind == Kind::end) return has_name && (only_names || has_word);
    const bool separates = token.kind == Kind::comma || token.text == ";";
    if (token.kind == Kind::name) {
      if (is_non_finite(token.text) || is_function_name(token.text)) return false;
      has_name = has_name || !is_imaginary_unit(token.text);
      has_word = has_word || token.text.size() >= word_length;
    } else if (!separates && token.text != "\"") {
      if (token.kind == Kind::equals || ((cell_start || after_tab) && token.kind != Kind::other))
        return false;
      only_names = false;
    }
    cell_start = separates || (cell_start && token.text == "\"");
  }
}

std::optional<ListBody> find_list(std::string_view text) {
  if (auto body = unwrap(text)) return body;
  std::string_view rest = trim(text);
  const std::string_view all = rest;
  for (int count = 0; count < most_title_lines; ++count) {
    const std::size_t end = rest.find('\n');
    if (end == npos || !is_title(rest.substr(0, end))) break;
    rest.remove_prefix(std::min(rest.find_first_not_of(" \t\n,;", end), rest.size()));
    while (rest.data()[-1] != '\n')
      rest = {rest.data() - 1, rest.size() + 1};  // back to the start of its line
    std::optional<ListBody> body = unwrap(rest);
    if (!body) continue;
    // A word and one number are a formula: `alpha`, then `- 1`.
    if (body->text.find_first_of(",;\t\n") == npos &&
        (body->text.find(' ') == npos || body->text.find(' ') == 1) &&
        (body->text.starts_with('-') || body->text.starts_with('+'))) {
      break;
    }
    body->title = trim(all.substr(0, all.size() - rest.size()));
    return body;
  }
  return std::nullopt;
}

}  // namespace tridroot::detail
