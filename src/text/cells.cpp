#include "text/cells.hpp"

#include <algorithm>

#include "arith/limits.hpp"
#include "text/lexer.hpp"

namespace tridroot::detail {

bool has_outside(std::string_view text, char c) {
  bool found = false;
  if (text.find(c) != npos) for_each_outside(text, [&](std::size_t at) { found = found || text[at] == c; });
  return found;
}

Cells split(std::string_view text, char separator) {
  Cells cells;
  std::size_t start = 0;
  for_each_outside(text, [&](std::size_t at) {
    if (text[at] != separator && !(separator == ' ' && is_space(text[at]))) return;
    if (separator != ' ' || at > start) cells.push_back(trim(text.substr(start, at - start)));
    start = at + 1;
    require_degree(static_cast<double>(cells.size()) / 3);  // `1 + 2i` is one number in three words.
  });
  cells.push_back(trim(text.substr(start)));
  while (!cells.empty() && unquoted(cells.back()).empty()) cells.pop_back();
  return cells;
}

Cells take_record(std::string_view& rest, char separator) {
  const std::string ends = separator == ' ' ? " \t\n" : std::string{separator, '\n'};
  Cells cells;
  for (bool has_more = true; has_more;) {
    const std::size_t start = std::min(rest.find_first_not_of(separator == ' ' ? " \t" : " "), rest.size());
    std::size_t end = rest.find_first_of(ends, start);
    if (rest.substr(start).starts_with('"')) {
      std::size_t close = rest.find('"', start + 1);
      while (close != npos && rest.substr(close).starts_with("\"\"")) close = rest.find('"', close + 2);
      const std::size_t after = close == npos ? npos : rest.find_first_of(ends, close);
      // A quote that does not end a cell was not the start of one, and must not swallow rows.
      if (close != npos && trim(rest.substr(close, after - close)).size() == 1) end = after;
    }
    const std::string_view cell = trim(rest.substr(start, end - start));
    if (separator != ' ' || !cell.empty()) cells.push_back(cell);
    has_more = end != npos && rest[end] != '\n';
    rest.remove_prefix(end == npos ? rest.size() : end + 1);
    require_degree(static_cast<double>(cells.size()) - 1);
  }
  return cells;
}

char first_separator(std::string_view text) {
  for (const char candidate : {';', ',', '\t'}) {
    if (has_outside(text, candidate)) return candidate;
  }
  return ' ';
}

bool tabs_separate(std::string_view text) {
  while (!text.empty()) {
    const std::string_view line = trim(take_line(text));
    if (line.find('\t') == npos) continue;
    if (line.find(',') == npos && line.find(' ') == npos) return true;
    for (const std::string_view cell : split(line, '\t')) {
      if (cell.starts_with(',') || cell.ends_with(',')) return false;
      const std::size_t mark = cell.find_first_of(", ");
      if (cell.empty() || (mark != npos && is_between_digits(cell, mark) &&
                           (cell[mark] == ',' || may_group(cell.substr(0, mark), cell.substr(mark + 1)) ||
                            cell.find('/', mark) != npos))) {
        return true;
      }
    }
  }
  return false;
}

std::optional<std::string_view> inside_brackets(std::string_view text) {
  if (text.size() < 2 || !are_brackets(text.front(), text.back())) return std::nullopt;
  long depth = 0;
  for (const char c : text.substr(0, text.size() - 1)) {
    if ((depth += depth_change(c)) == 0) return std::nullopt;
  }
  return trim(text.substr(1, text.size() - 2));
}

std::string_view unquoted(std::string_view cell) {
  const bool quoted = cell.size() >= 2 && (cell[0] == '"' || cell[0] == '\'') && cell.back() == cell[0];
  return quoted ? trim(cell.substr(1, cell.size() - 2)) : cell;
}

bool is_missing_value(std::string_view cell) {
  const std::string word = lower_case(unquoted(cell));
  return is_among(word,
                  {"none", "null", "nil", "missing", "n/a", "na_real_", "na_integer_", "na_complex_"}) ||
         word.starts_with("err:");
}

std::string_view without_trailing_separators(std::string_view text) {
  return text.substr(0, text.find_last_not_of(" \t\n,;") + 1);
}

std::string_view join(std::string_view first, std::string_view last) {
  return {first.data(), static_cast<std::size_t>(last.data() + last.size() - first.data())};
}

bool is_callable(std::string_view name) {
  return is_function_name(name) || is_construct_name({Token::Kind::name, name});
}

bool has_imaginary_unit(std::string_view text) {
  for (std::size_t at = 0; (at = skip_digits(text, at)) < text.size(); ++at) {
    if ((text[at] == 'i' || text[at] == 'j' || text[at] == 'I') && (at == 0 || !is_letter(text[at - 1])) &&
        (at + 1 == text.size() || !is_letter(text[at + 1])))
      return true;
  }
  return false;
}

bool is_between_digits(std::string_view text, std::size_t at) {
  return at > 0 && at + 1 < text.size() && is_digit(text[at - 1]) && is_digit(text[at + 1]);
}

}  // namespace tridroot::detail
