#include "io/clutter.hpp"

#include <algorithm>
#include <initializer_list>
#include <utility>

#include "io/heading.hpp"
#include "io/text.hpp"

namespace tridroot::detail {
namespace {

constexpr auto npos = std::string_view::npos;
constexpr std::string_view ends_cell = ",;\t\n\"";
using Patterns = std::initializer_list<std::string_view>;

/// The length of what `pattern` matches at the start of `text`, or 0. In it, N is a whole number.
std::size_t match(std::string_view text, std::string_view pattern) {
  std::size_t at = 0;
  for (const char c : pattern) {
    const std::size_t start = at;
    if (c == 'N') {
      if (text.substr(at).starts_with('-')) ++at;
      while (at < text.size() && is_digit(text[at])) ++at;
      if (at == start || !is_digit(text[at - 1])) return 0;
    } else if (at == text.size() || text[at++] != c) {
      return 0;
    }
  }
  return at;
}

std::size_t match(std::string_view text, Patterns patterns) {
  for (const std::string_view pattern : patterns) {
    if (const std::size_t length = match(text, pattern); length > 0) return length;
  }
  return 0;
}

std::size_t offset(const std::string& text, std::string_view part) {
  return static_cast<std::size_t>(part.data() - text.data());
}

void blank(std::string& text, std::string_view part) {
  std::fill_n(text.data() + offset(text, part), part.size(), ' ');
}

/// Calls visit(before, from) at each occurrence of `mark`, with the text on either side of its start.
template <class Visit>
void for_each_mark(std::string_view text, std::string_view mark, const Visit& visit) {
  for (std::size_t at = text.find(mark); at != npos; at = text.find(mark, at + mark.size()))
    visit(text.substr(0, at), text.substr(at));
}

std::string_view after_spaces(std::string_view text) {
  return text.substr(std::min(text.find_first_not_of(' '), text.size()));
}

bool starts_with_any(std::string_view text, std::string_view characters) {
  return text.empty() || characters.find(text[0]) != npos;
}

/// The character before, but for one space; a line's end if there is none.
char last_of(std::string_view before) {
  if (before.ends_with(' ')) before.remove_suffix(1);
  return before.empty() ? '\n' : before.back();
}

/// #DIV/0!, #N/A, and their forms in other languages; or the ##### of a narrow column.
bool is_spreadsheet_error(std::string_view before, std::string_view cell, std::string_view after) {
  if (cell.size() < 3 || cell.find_first_of("abcdefghijklmnopqrstuvwxyz") != npos) return false;
  if (cell.find_first_not_of('#') != npos) {
    return cell.ends_with('!') || cell.ends_with('?') || cell == "#NV" ||
           (cell.find('/') != npos && !is_digit(cell[1]));
  }
  after = after_spaces(after);
  if (!starts_with_any(after, ends_cell) || before.size() < 2) return false;
  if (last_of(before) != '\n') return starts_with_any(std::string(1, last_of(before)), ends_cell);
  return is_digit(before[before.size() - 2]) && match(after, {"\nN", "\n###"}) > 0;
}

/// `from` starts with the marker of a comment.
void refuse_false_comment(const Source& source, std::string_view before, std::string_view from) {
  constexpr std::size_t longest_error = 16;
  const std::string_view cell = from.substr(0, from.substr(0, longest_error).find_first_of(" ,;\t\n\""));
  if (from[0] == '#' && cell.size() <= longest_error &&
      is_spreadsheet_error(before, cell, from.substr(cell.size())))
    source.fail(cell, quote(cell) + " is a spreadsheet's error, not a number");
  const char last = last_of(before);
  if (from[0] == '%' && is_digit(last) && starts_with_any(after_spaces(from.substr(1)), ends_cell))
    source.fail(from, "this % could mark a percentage; write 0.05 for 5 %");
  if (match(from, {"!= N", "!=N"}) > 0 && last != '\n')
    source.fail(from, "an inequality has no roots to find; use =");
  if (from.starts_with("//") && (is_digit(last) || is_letter(last) || last == ')')) {
    const std::string_view rest = after_spaces(from.substr(2));
    const std::size_t length = match(rest, "N");
    if (length > 0 && starts_with_any(after_spaces(rest.substr(length)), "\n,;+-*)]"))
      source.fail(from, "this // could divide, or start a comment; use / or #");
  }
}

void blank_every_comment(std::string& text) {
  const Source source(text);
  const std::string_view all = text;
  constexpr std::string_view markers = "!#%/`";
  for (std::size_t at = all.find_first_of(markers); at != npos; at = all.find_first_of(markers, at + 1)) {
    const std::string_view from = all.substr(at);
    if (match(from, {"!", "#", "%", "//", "```"}) == 0) continue;
    const bool stands_apart =
        at == 0 || is_space(all[at - 1]) || all[at - 1] == ';' || from.starts_with("# ");
    if (stands_apart || from[0] == '#') refuse_false_comment(source, all.substr(0, at), from);
    if (stands_apart) blank(text, from.substr(0, from.find('\n')));
  }
}

/// `-----` and `=== Title ===`, above the first number. Below it, they could stand for a missing value.
void blank_rules(std::string& text) {
  for (std::string_view rest = text; !rest.empty();) {
    const std::string_view line = trim(take_line(rest));
    if (line.empty()) continue;
    const std::string run(3, line[0]);
    if (line.size() > run.size() && starts_with_any(line, "=-*_~") && line.starts_with(run) &&
        line.ends_with(run)) {
      blank(text, line);
    } else if (!is_letter(line[0])) {
      return;
    }
  }
}

void blank_prompts(std::string& text) {
  for (std::string_view rest = text; !(rest = trim(rest)).empty();) {
    const std::size_t length = match(
        rest, {">>> ", ">> ", "> ", "? ", "julia> ",
               "sage: ", "In [N]:", "In[N]:=", "Out[N]:", "Out[N]=", "%N = ", "(%oN)", "sep=;", "sep=,"});
    if (length == 0) return;
    blank(text, trim(rest.substr(0, length)));
    rest.remove_prefix(std::min(rest.find('\n'), rest.size()));
  }
}

/// LaTeX's marks, or quotes, about the whole text. Those about plain digits are a cell's.
void blank_outer_marks(std::string& text) {
  const std::string_view all = trim(without_trailing_separators(text));
  for (const auto& [open, close] : std::initializer_list<std::pair<std::string_view, std::string_view>>{
           {"$$", "$$"}, {"$", "$"}, {"\\(", "\\)"}, {"\\[", "\\]"}, {"\"", "\""}, {"'", "'"}, {"`", "`"}}) {
    if (!all.starts_with(open) || all.find(close, open.size()) + close.size() != all.size() ||
        all.size() <= 2 * open.size() ||
        (open == "\"" && all.find_first_not_of("\"0123456789 ,.-") == npos)) {
      continue;
    }
    blank(text, all.substr(0, open.size()));
    blank(text, all.substr(all.size() - close.size()));
    return;
  }
}

/// At the end of a line of a MATLAB statement they continue it. Anywhere else, terms were left out.
void blank_dots(std::string& text) {
  constexpr std::size_t longest_heading = 1000;
  const bool is_statement = trim(text).ends_with(';');
  for (const std::string_view dots : {"...", "\u2026"}) {
    for_each_mark(text, dots, [&](std::string_view before, std::string_view from) {
      const bool ends_line = after_spaces(from.substr(dots.size())).starts_with('\n');
      if (is_statement && ends_line) return blank(text, from.substr(0, from.find('\n') + 1));
      if (before.size() < longest_heading && from.find('\n') != npos) {
        const std::string_view line = before.substr(before.rfind('\n') + 1);
        if (line.find('[') == npos && is_title(line)) return;
      }
      Source(text).fail(from, std::string("the input seems cut short by ...; give it in full") +
                                  (ends_line ? ", or end it with ; if the dots only continue the line" : ""));
    });
  }
}

/// np.float64(x) becomes [x], and Fraction(a, b) becomes (a/ b).
void blank_constructors(std::string& text) {
  for (const std::string_view start : {"np.", "Decimal(", "mpf("}) {
    for_each_mark(text, start, [&](std::string_view, std::string_view from) {
      const std::size_t open = match(from, {"np.floatN(", "np.intN(", "np.complexN(", "Decimal('", "mpf('"});
      const std::size_t close = open == 0 ? npos : from.find_first_of("()'", open);
      if (close == npos || from[close] == '(') return;
      const std::size_t end = from.substr(close).starts_with("')") ? close + 2 : close + 1;
      blank(text, from.substr(0, open));
      blank(text, from.substr(close, end - close));
      text[offset(text, from) + open - 1] = '[';
      text[offset(text, from) + close] = ']';
    });
  }
  for (const std::string_view name : {"Fraction", "Rational"}) {
    for_each_mark(text, name, [&](std::string_view, std::string_view from) {
      if (match(from.substr(name.size()), {"(N, N)", "(N,N)"}) == 0) return;
      blank(text, from.substr(0, name.size()));
      text[offset(text, from) + from.find(',')] = '/';
    });
  }
}

/// The types of C, R and Fortran, and Julia's `im`.
void blank_suffixes(std::string& text) {
  for_each_mark(text, "im", [&](std::string_view before, std::string_view from) {
    if (!before.empty() && (is_digit(before.back()) || before.back() == '*') &&
        starts_with_any(from.substr(2), " \t\n,;+-*)]"))
      blank(text, from.substr(1, 1));
  });
  // Outside LaTeX a polynomial's formula has no comma, so these letters are not its variable.
  const std::string_view all = without_trailing_separators(text);
  const std::size_t comma = all.find(',', all.find_first_of("([{"));
  if (comma == npos || all.find('\\') != npos) return;
  for (const std::string_view start : {"f", "F", "L", "_"}) {
    for_each_mark(text, start, [&](std::string_view before, std::string_view from) {
      const std::size_t length = match(from, {"f", "F", "L", "_dp", "_wp", "_sp", "_realN", "_8", "_4"});
      const std::size_t number = before.find_last_not_of("0123456789.") + 1;
      if (length > 0 && number < before.size() &&
          (number == 0 || !is_letter(before[number - 1]) || before[number - 1] == 'e') &&
          starts_with_any(after_spaces(from.substr(length)), ",)]}/\n"))
        blank(text, from.substr(0, length));
    });
  }
  for_each_mark(text, "(/", [&](std::string_view, std::string_view from) { blank(text, from.substr(1, 1)); });
  for_each_mark(text, "/)", [&](std::string_view, std::string_view from) { blank(text, from.substr(0, 1)); });
}

/// R starts each line with the index of its first number, and MATLAB each block with its columns.
bool blank_line_labels(std::string& text) {
  bool columns = false;
  bool indexed = false;
  bool has_row = false;  // since the last `Columns`
  for (std::string_view rest = text; !rest.empty();) {
    const std::string_view line = trim(take_line(rest));
    const std::string_view label = line.substr(0, line.size() - (line.ends_with(':') ? 1 : 0));
    if (label.empty()) continue;
    if (match(label, {"Columns N through N", "Columns N and N"}) == label.size()) {
      columns = true;
      has_row = false;
      blank(text, line);
    } else if ((columns && match(label, "Column N") == label.size()) ||
               (match(line, "N-element ") > 0 && line.ends_with(':'))) {
      has_row = false;
      blank(text, line);
    } else if (columns && std::exchange(has_row, true)) {
      Source(text).fail(line, "this is a matrix; give one row or one column");
    } else if (const std::size_t index = match(line, "[N] ");
               index > 0 && indexed != line.starts_with("[1]")) {
      // `[1] - x` and `[1] [2]` are not R's.
      const std::string_view first = after_spaces(line.substr(index));
      if (match(first, {"N", "\"", "NA", "Inf", "-Inf"}) == 0 && !first.starts_with("Na")) continue;
      indexed = true;
      blank(text, line.substr(0, index));
    }
  }
  return columns || indexed;
}

}  // namespace

void blank_comments(std::string& text, std::string_view marker) {
  for_each_mark(text, marker, [&](std::string_view, std::string_view from) {
    blank(text, from.substr(0, from.find('\n')));
  });
}

void blank_prose(std::string& text) {
  blank_prompts(text);
  blank_every_comment(text);
  blank_rules(text);
  blank_outer_marks(text);
}

bool blank_notation(std::string& text) {
  blank_dots(text);
  const bool wrapped = blank_line_labels(text);
  blank_constructors(text);
  blank_suffixes(text);
  return wrapped;
}

}  // namespace tridroot::detail
