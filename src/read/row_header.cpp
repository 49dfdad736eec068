#include "read/row_header.hpp"

#include "pasted/column_names.hpp"
#include "text/marks.hpp"
#include "text/table.hpp"

namespace tridroot::detail {

RowHeader::RowHeader(std::string_view line) : separator_(first_separator(line)) {
  const Cells names = column_names(line);
  names_ = names.size();
  are_symbols_ = std::ranges::all_of(names, is_symbol);
  Cells kept;
  for (const std::string_view name : separator_ == ' ' ? names : split(line, separator_)) {
    is_note_.push_back(column_of(name) == Column::note);
    if (!is_note_.back()) kept.push_back(name);
  }
  powers_ = separator_ == ' ' ? row_powers(line) : powers_named(kept);
  width_ = std::max(kept.size(), powers_.size());
  if (separator_ == ' ' || width_ < 2 || !powers_.empty()) return;
  const NameOrder order = order_of(kept);
  starts_constant_ = order == NameOrder::constant_first;
  if (order == NameOrder::jumbled)
    doubt_ = "the columns are out of order, or one is missing; name their powers, as in x^2, x, 1";
  for (const std::string_view name : kept) {
    if (column_of(name) == Column::index || lower_case(name) == "degree")
      doubt_ = "the column " + quote(name) +
               " seems to be an index, not a coefficient; remove it, or call it note";
  }
  const auto is_raised = [](std::string_view name) { return name.find('^') != npos; };
  if (doubt_.empty() && names_ > 0 && std::ranges::any_of(kept, is_raised))
    doubt_ = "only some of the columns name their powers; name them all, as in x^2, x, 1";
}

bool RowHeader::could_be_row(std::string_view comment) const {
  return !is_note_.empty() && is_note_[0] && ends_with_number(comment, separator_);
}

void RowHeader::drop_notes(std::string& text, std::string_view row) const {
  if (!has_notes()) return;
  const Cells cells = take_record(row, separator_);
  const std::size_t last = is_note_.size() - 1;
  for (std::size_t k = 0; k <= last && k < cells.size(); ++k) {
    // A number under `note` may be a shifted coefficient, unless the row fits the header and has two more.
    const bool fits = cells.size() == is_note_.size() && width_ > 1;
    if (!is_note_[k] || (is_signed_number(unquoted(cells[k])) && !fits)) continue;
    // The separator after it goes too, and the last note may have separators of its own.
    blank(text,
          join(cells[k], k == last || k + 1 == cells.size() ? cells.back() : cells[k + 1].substr(0, 0)));
  }
}

void RowHeader::check_names(bool ascending, std::string_view line, const Source& source) const {
  if (!doubt_.empty()) source.fail(line, doubt_);
  if (starts_constant_ && !ascending)
    source.fail(line, "the heading puts the constant term first; say so with --ascending");
}

void RowHeader::check_row(std::string_view row, std::size_t count, bool must_fit,
                          const Reading& reading) const {
  if (must_fit && count < names_)
    reading.fail(after_spaces(row), "there are more names above than numbers, so " + std::string(empty_cell));
  // R and pandas leave the index without a name.
  if (must_fit && names_ > 1 && count == names_ + 1 && are_symbols_)
    reading.fail(after_spaces(row),
                 "there are more numbers than names above; if the first is an index, remove it");
  if (width_ < 2 || count == width_) return;
  const std::string_view end = row.substr(row.find_last_not_of(' '));
  if (count < width_ &&
      (after_spaces(row).starts_with('\t') || starts_with_any(end, ",;\t") || trim(row).ends_with("\"\""))) {
    reading.fail(after_spaces(row).starts_with('\t') ? row : end, empty_cell);
  }
  const std::string mismatch =
      "there are " + std::to_string(width_) + " names above " + counted(static_cast<long>(count), "number");
  if (!powers_.empty()) reading.fail(row, mismatch + "; give one for each power");
  if (names_ > 0) reading.note(mismatch + ", which were read as a list");
}

}  // namespace tridroot::detail
