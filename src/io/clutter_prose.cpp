// Comments, prompts, ruled lines and outer quotes.
#include "io/cells.hpp"
#include "io/clutter.hpp"
#include "io/marks.hpp"

namespace tridroot::detail {
namespace {

constexpr auto npos = std::string_view::npos;
constexpr std::string_view ends_cell = ",;\t\n\"";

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

}  // namespace tridroot::detail
