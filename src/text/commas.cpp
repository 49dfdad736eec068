#include "text/commas.hpp"

#include <utility>

#include "text/cells.hpp"
#include "text/marks.hpp"

namespace tridroot::detail {
namespace {

constexpr const char* one_mark =
    "use one decimal mark, none for thousands, and one kind of separator between numbers";

bool ends_with_function(std::string_view text) {
  std::size_t start = text.size();
  while (start > 0 && is_letter(text[start - 1])) --start;
  return is_callable(text.substr(start));
}

}  // namespace

void DecimalCommas::read(std::string_view part, char separator) {
  const std::string_view cell = unquoted(part);
  const bool has_point = cell.find('.') != npos;
  if (has_point && first_with_point_.empty()) first_with_point_ = cell;
  if (separator != ';' && separator != '\t' && cell.size() == part.size()) return;
  if (cell.find(',') == npos) return;
  long calls = 0;  // the depth of brackets inside a call, where a comma separates arguments
  for (std::size_t at = 0; at < cell.size(); ++at) {
    if (calls > 0 || (at > 0 && depth_change(cell[at]) > 0 && ends_with_function(cell.substr(0, at))))
      calls += depth_change(cell[at]);
    if (cell[at] != ',' || calls > 0 || !is_between_digits(cell, at)) continue;
    const std::size_t after = cell.find_first_not_of("0123456789", at + 1);
    if (has_point || (after != npos && cell[after] == ','))
      doubt(cell, quote(cell) + " is not one number; " + one_mark);
    if (has_point) return;
    const bool groups = may_group(cell.substr(0, at), cell.substr(at + 1));
    // Semicolons are the sign of a locale with decimal commas, but every locale uses tabs and quotes.
    if (separator != ';' && groups)
      doubt(cell, "the comma in " + quote(cell) + " could mark decimals or thousands; write 1.234 or 1234");
    all_may_group_ = all_may_group_ && groups;
    has_comma_ = true;
    text_[offset(text_, cell) + at] = '.';
  }
}

void DecimalCommas::finish() const {
  if (!has_comma_) return;
  if (!first_with_point_.empty()) doubt(first_with_point_, one_mark);
  if (all_may_group_) reading_.note("read the commas as decimal marks, not as separators of thousands");
}

void DecimalCommas::doubt(std::string_view part, const std::string& cause) const {
  if (doubt_ == Doubt::refuse) reading_.fail(part, cause);
}

bool check_separating_commas(std::string_view list, const Source& source) {
  const bool spaced = list.find(", ") != npos;
  std::string_view tight;  // the list from its first comma between digits
  bool last_tight = false;
  bool tight_twice = false;  // No number has two decimal commas, so `1,2,3` shows them to be separators.
  for_each_outside(list, [&](std::size_t at) {
    if (list[at] != ',') return;
    if (may_group(list.substr(0, at), list.substr(at + 1)) && (spaced || list[at + 1] == '0'))
      source.fail(list.substr(at),
                  "this comma could group thousands; write 1000, and put a space after each separator");
    const bool is_tight = is_between_digits(list, at);
    if (is_tight && tight.empty()) tight = list.substr(at);
    tight_twice = (std::exchange(last_tight, is_tight) && is_tight) || tight_twice;
  });
  if (!tight.empty() && spaced && !tight_twice && list.find('.') == npos)
    source.fail(tight, "this could be a decimal comma; write 1.5, or put a space after each separator");
  return !tight.empty();
}

}  // namespace tridroot::detail
