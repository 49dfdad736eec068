#include "read/pasted/clutter.hpp"

#include <utility>

#include "read/pasted/heading.hpp"
#include "text/cells.hpp"
#include "text/lexer.hpp"
#include "text/marks.hpp"

namespace tridroot::detail {
namespace {

/// Blanks lines such as `-----` and `=== Title ===` above the first number. Below it they could stand for a
/// missing value, so they stay.
void blank_rules(std::string& text) {
  for (std::string_view rest = text; !rest.empty();) {
    const std::string_view line = trim(take_line(rest));
    if (after_empty_rows(line).empty()) continue;
    const std::string run(3, line[0]);
    if (line.size() > run.size() && starts_with_any(line, "=-*_~") && line.starts_with(run) &&
        line.ends_with(run)) {
      blank(text, line);
    } else if (!is_letter(line[0]) && !is_title(line)) {
      return;
    }
  }
}

void blank_prompts(std::string& text) {
  for (std::string_view rest = text; !(rest = trim(rest)).empty();) {
    const std::size_t length =
        match(rest, {">>> ", ">> ", "> ", "? ", "julia> ", "sage: ", "In [@]:", "In[@]:=", "Out[@]:",
                     "Out[@]=", "%@ = ", "(%i@)", "(%o@)", "sep=;", "sep=,"});
    if (length == 0) return;
    blank(text, trim(rest.substr(0, length)));
    rest.remove_prefix(std::min(rest.find('\n'), rest.size()));
  }
}

/// Blanks quotes or LaTeX's marks around the whole text. Double quotes around plain digits stay, since they
/// mark a cell such as "1,5".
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

/// Blanks the dots that continue a MATLAB statement on the next line. Any others, unless they are in a title,
/// mean that terms were left out, and are refused.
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

/// np.float64(x) becomes {x}, and Fraction(a, b) becomes (a/ b).
void blank_constructors(std::string& text) {
  for (const std::string_view start : {"np.", "Decimal(", "mpf("}) {
    for_each_mark(text, start, [&](std::string_view, std::string_view from) {
      const std::size_t open = match(from, {"np.float@(", "np.int@(", "np.complex@(", "Decimal('", "mpf('"});
      const std::size_t close = open == 0 ? npos : from.find_first_of("()'", open);
      if (close == npos || from[close] == '(') return;
      const std::size_t end = from.substr(close).starts_with("')") ? close + 2 : close + 1;
      blank(text, from.substr(0, open));
      blank(text, from.substr(close, end - close));
      text[offset(text, from) + open - 1] = '{';
      text[offset(text, from) + close] = '}';
    });
  }
  for (const std::string_view name : {"Fraction", "Rational"}) {
    for_each_mark(text, name, [&](std::string_view, std::string_view from) {
      if (match(from.substr(name.size()), {"(@, @)", "(@,@)"}) == 0) return;
      blank(text, from.substr(0, name.size()));
      text[offset(text, from) + from.find(',')] = '/';
    });
  }
}

/// Blanks the suffixes by which C, R and Fortran mark a type, and turns Julia's `im` into `i`.
void blank_suffixes(std::string& text) {
  for_each_mark(text, "im", [&](std::string_view before, std::string_view from) {
    if (!before.empty() && (is_digit(before.back()) || before.back() == '*') &&
        starts_with_any(from.substr(2), " \t\n,;+-*)]"))
      blank(text, from.substr(1, 1));
  });
  // A suffix such as f could be the variable of a formula. A comma in brackets rules that out, except in
  // LaTeX and in a call such as legendre(3, 2f).
  const std::string_view all = without_trailing_separators(text);
  const std::size_t comma = all.find(',', all.find_first_of("([{"));
  if (comma == npos || all.find('\\') != npos || calls_construct(all.substr(0, comma + 1))) return;
  for (const std::string_view start : {"f", "F", "L", "_"}) {
    for_each_mark(text, start, [&](std::string_view before, std::string_view from) {
      const std::size_t length = match(from, {"f", "F", "L", "_dp", "_wp", "_sp", "_real@", "_8", "_4"});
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

/// Blanks the index with which R starts each line, and the `Columns` above each of MATLAB's blocks. Returns
/// whether there were any.
bool blank_line_labels(std::string& text) {
  bool columns = false;
  bool indexed = false;
  bool has_row = false;  // whether a row has followed the last `Columns`
  for (std::string_view rest = text; !rest.empty();) {
    const std::string_view line = trim(take_line(rest));
    const std::string_view label = line.substr(0, line.size() - (line.ends_with(':') ? 1 : 0));
    if (label.empty()) continue;
    if (match(label, {"Columns @ through @", "Columns @ and @"}) == label.size()) {
      columns = true;
      has_row = false;
      blank(text, line);
    } else if ((columns && match(label, "Column @") == label.size()) ||
               (match(line, "@-element ") > 0 && line.ends_with(':'))) {
      has_row = false;
      blank(text, line);
    } else if (columns && std::exchange(has_row, true)) {
      Source(text).fail(line, "this is a matrix; give one row or one column");
    } else if (const std::size_t index = match(line, "[@] ");
               index > 0 && indexed != line.starts_with("[1]")) {
      // R puts a value after its index, so `[1] - x` and `[1] [2]` are something else.
      const std::string_view first = after_spaces(line.substr(index));
      if (match(first, {"@", "\"", "NA", "NaN", "Inf", "-Inf"}) == 0) continue;
      indexed = true;
      blank(text, line.substr(0, index));
    }
  }
  return columns || indexed;
}

}  // namespace

void blank_prose(std::string& text, const Note& note) {
  blank_prompts(text);
  blank_every_comment(text, note);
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
