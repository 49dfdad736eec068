#include "pasted/clutter.hpp"

#include <utility>

#include "arith/limits.hpp"
#include "pasted/heading.hpp"
#include "pasted/wrappers.hpp"
#include "text/cells.hpp"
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
    } else if (rest.empty() || (!is_letter(line[0]) && !is_title(line))) {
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
  for (const std::string_view dots : {"...", "\u2026", "\u22EE"}) {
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

/// Whether a comma stands in or after brackets, other than between the arguments of a formula.
bool has_listing_comma(std::string_view text) {
  if (text.find(',') == npos) return false;
  std::vector<bool> holds_formula;  // one flag for each open bracket
  for (std::size_t at = text.find_first_of("([{"); at < text.size() && holds_formula.size() < max_nesting;
       ++at) {
    if (text[at] == ',' && (holds_formula.empty() || !holds_formula.back())) return true;
    if (depth_change(text[at]) > 0) holds_formula.push_back(ends_with_formula_holder(text.substr(0, at)));
    if (depth_change(text[at]) < 0 && !holds_formula.empty()) holds_formula.pop_back();
  }
  return false;
}

/// Whether an underscore groups digits somewhere in the text, as in `1_000`.
bool has_grouped_digits(std::string_view text) {
  bool found = false;
  for_each_mark(text, "_", [&](std::string_view before, std::string_view from) {
    found = found || may_group(before, from.substr(1));
  });
  return found;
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
      Source(text).fail(line, is_a_matrix);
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

void blank_suffixes(std::string& text) {
  for_each_mark(text, "im", [&](std::string_view before, std::string_view from) {
    if (!before.empty() && (is_digit(before.back()) || before.back() == '*') &&
        starts_with_any(from.substr(2), " \t\n,;+-*)]"))
      blank(text, from.substr(1, 1));
  });
  // A suffix such as f could be the variable of a formula. A comma in brackets rules that out, except in
  // LaTeX.
  const std::string_view all = without_trailing_separators(text);
  if (!has_listing_comma(all) || all.find('\\') != npos) return;
  const bool groups = has_grouped_digits(all.substr(all.find_first_of("([{")));
  for (const std::string_view start : {"f", "F", "L", "_"}) {
    for_each_mark(text, start, [&](std::string_view before, std::string_view from) {
      const std::size_t length = match(from, {"f", "F", "L", "_dp", "_wp", "_sp", "_real@", "_8", "_4"});
      if (groups && match(from, "_@") > 0) return;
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

bool blank_notation(std::string& text) {
  blank_dots(text);
  const bool wrapped = blank_line_labels(text);
  blank_number_wrappers(text);
  blank_suffixes(text);
  return wrapped;
}

}  // namespace tridroot::detail
