// Prompts, ruled lines and outer quotes.
#include "read/pasted/clutter.hpp"
#include "text/cells.hpp"
#include "text/marks.hpp"

namespace tridroot::detail {
namespace {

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
    const std::size_t length =
        match(rest, {">>> ", ">> ", "> ", "? ", "julia> ", "sage: ", "In [@]:", "In[@]:=", "Out[@]:",
                     "Out[@]=", "%@ = ", "(%i@)", "(%o@)", "sep=;", "sep=,"});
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

void blank_prose(std::string& text, const Note& note) {
  blank_prompts(text);
  blank_every_comment(text, note);
  blank_rules(text);
  blank_outer_marks(text);
}

}  // namespace tridroot::detail
