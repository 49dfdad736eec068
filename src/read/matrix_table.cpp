#include "read/matrix_table.hpp"

#include <algorithm>
#include <charconv>
#include <string>
#include <utility>

#include "arith/limits.hpp"
#include "pasted/column_names.hpp"
#include "pasted/list_frame.hpp"
#include "text/marks.hpp"
#include "tridroot/errors.hpp"

namespace tridroot::detail {
namespace {

char separator_of_rows(const Cells& rows) {
  const auto has = [&](char c) {
    return std::ranges::any_of(rows, [&](std::string_view row) { return has_outside(row, c); });
  };
  if (has(';')) return ';';
  if (has('|')) return '|';
  if (has('\t') && tabs_separate(join(rows.front(), rows.back()))) return '\t';
  return has(',') ? ',' : ' ';
}

bool is_column_label(std::string_view line) {
  line = trim(line);
  if (line.ends_with(':')) line.remove_suffix(1);
  return !line.empty() &&
         match(line, {"Columns @ through @", "Columns @ and @", "Columns @ to @", "Column @"}) == line.size();
}

/// Splits the lines of a display at labels such as `Columns 1 through 6`, which must leave no column out.
std::vector<ColumnBlock> column_blocks(const Cells& lines, const Reading& reading) {
  std::vector<ColumnBlock> blocks;
  long done = 0;
  for (const std::string_view line : lines) {
    if (!is_column_label(line)) {
      blocks.back().rows.push_back(line);
      continue;
    }
    const Cells words = split(line, ' ');
    long first = 0;
    long last = 0;
    std::from_chars(words[1].data(), words[1].data() + words[1].size(), first);
    std::from_chars(words.back().data(), words.back().data() + words.back().size(), last);
    if (first != done + 1 || last < first)
      reading.fail(trim(line), "the display should go on at column " + std::to_string(done + 1));
    require_matrix_order(last);
    blocks.push_back({{}, trim(line), last - std::exchange(done, last)});
  }
  for (const ColumnBlock& block : blocks) {
    if (block.rows.size() != blocks[0].rows.size())
      reading.fail(block.label, "the matrix is ragged: these columns are not as long as the first");
  }
  return blocks;
}

/// Takes the first cell from a row, and returns it without quotes.
std::string_view take_first_cell(std::string_view& row, char separator) {
  row = separator == ' ' ? trim(row) : after_spaces(row);
  const std::size_t closed = row.starts_with('"') ? row.find('"', 1) : 0;
  const std::size_t end = separator == ' ' ? row.find_first_of(" \t", closed) : row.find(separator, closed);
  const std::string_view cell = trim(row.substr(0, end));
  row.remove_prefix(end == npos ? row.size() : end + 1);
  return unquoted(cell);
}

/// Whether the cells are names: none is empty or starts as a number does, and one at least is no constant.
bool are_names(const Cells& cells) {
  const auto is_from_r = [](std::string_view cell) { return match(cell, {"[@,]", "[,@]"}) > 0; };
  const auto could_be_entry = [&](std::string_view cell) {
    return (starts_with_any(cell, "0123456789+-.([{") && !is_from_r(cell)) || is_truth_value(cell);
  };
  const auto is_name = [&](std::string_view cell) {
    return is_from_r(cell) || outline_of(cell).has_variable;
  };
  return std::ranges::none_of(cells, could_be_entry) && std::ranges::any_of(cells, is_name);
}

/// Whether the cells count up from 0 or from 1.
bool are_indices(const Cells& cells) {
  long next = !cells.empty() && cells[0] == "1" ? 1 : 0;
  return std::ranges::all_of(cells, [&](std::string_view cell) { return cell == std::to_string(next++); });
}

/// Finds the names of the rows and of the columns. A matrix that is square with them is not square without
/// them, unless its corner is empty, so no valid matrix can lose entries here.
class Labels {
 public:
  Labels(Cells& rows, char separator, const Reading& reading)
      : rows_(rows), separator_(separator), reading_(reading) {}

  /// `header` is the last title, and may be empty.
  void remove(std::string_view header) && {
    drop_empty_columns(header);
    width_ = split_matrix_row(rows_.back(), separator_).size();
    for (std::string_view row : rows_) labels_.push_back(take_first_cell(row, separator_));
    if (rows_.size() > 1 && heads_labels(rows_[0], Cells(labels_.begin() + 1, labels_.end()))) {
      reading_.note("skipped the header " + quote(trim(rows_[0])));
      rows_.erase(rows_.begin());
      labels_.erase(labels_.begin());
    } else if (!heads_labels(header, labels_) && !has_plain_labels(header)) {
      check_header(header);
      return;
    }
    if (!std::ranges::equal(names_, labels_) && std::ssize(names_) <= max_matrix_order &&
        std::ranges::is_permutation(names_, labels_))
      reading_.fail(labels_[0],
                    "the rows have the names of the columns, but in another order; sort them alike");
    reading_.note("skipped the labels of the rows, from " + quote(labels_[0]) + " on");
    for (std::string_view& row : rows_) take_first_cell(row, separator_);
  }

 private:
  /// Drops the empty columns at the left of a spreadsheet.
  void drop_empty_columns(std::string_view& header) {
    const auto starts_empty = [&](std::string_view row) { return after_spaces(row).starts_with(separator_); };
    while (std::ranges::all_of(rows_, starts_empty)) {
      reading_.context.poll();
      for (std::string_view& row : rows_) take_first_cell(row, separator_);
      if (starts_empty(header)) take_first_cell(header, separator_);
    }
  }

  [[nodiscard]] Cells names_in(std::string_view line) const {
    Cells names = split_matrix_row(line, separator_);
    std::ranges::transform(names, names.begin(), unquoted);
    return names;
  }

  /// Whether the line names the columns, and leaves the corner above the labels empty. Numbers there could
  /// be a row that lacks its first entry, unless the labels repeat them.
  bool heads_labels(std::string_view line, const Cells& labels) {
    names_ = names_in(line);
    const bool has_corner = names_.size() > 1 && names_[0].empty();
    if (has_corner) names_.erase(names_.begin());
    // Where spaces separate, a complex entry may be several words, so the height must tell the width.
    const bool fits = names_.size() + 1 == width_ ||
                      (separator_ == ' ' && names_.size() == labels.size() && names_.size() < width_);
    const bool is_set_in = starts_with_any(line, separator_ == ' ' ? " \t\"" : "\"");
    if (names_.empty() || !fits || !(has_corner || is_set_in)) return false;
    if (are_names(names_)) return has_corner || are_indices(labels) || are_names(labels);
    return (names_ == labels && (has_corner || are_indices(labels))) ||
           (are_indices(names_) && are_names(labels));
  }

  /// Whether the first column holds labels, although no empty corner shows it.
  bool has_plain_labels(std::string_view header) {
    names_ = names_in(header);
    const bool is_headed = !names_.empty() && names_.size() == width_;
    const bool is_index = is_headed && column_of(names_[0]) == Column::index && are_indices(labels_);
    if (is_headed) names_.erase(names_.begin());
    return rows_.size() > 1 && width_ == rows_.size() + 1 && (is_index || are_names(labels_));
  }

  /// Refuses a header with more names than there are columns, since a column may have been lost.
  void check_header(std::string_view header) const {
    const Cells names = names_in(header);
    const auto is_word = [](std::string_view name) { return !name.empty() && name.find(' ') == npos; };
    if (separator_ != ' ' && names.size() > split_matrix_row(rows_[0], separator_).size() &&
        std::ranges::all_of(names, is_word))
      reading_.fail(header, "the table is ragged: this header has more names than the first row has entries");
  }

  Cells& rows_;
  char separator_;
  const Reading& reading_;
  std::size_t width_ = 0;  // of the last row, with its label
  Cells labels_;           // the first cell of each row
  Cells names_;            // those of the columns, without the corner
};

}  // namespace

Cells split_matrix_row(std::string_view row, char separator) try {
  return split(row, separator);
} catch (const LimitError&) {
  require_matrix_order(max_matrix_order + 1);  // The message of `split` is about a degree.
  throw;
}

MatrixTable lay_out_table(const MatrixBody& body, const Reading& reading) {
  Cells rows = body.rows;
  if (rows.empty()) return {{{}}};
  if (is_column_label(rows[0])) return {column_blocks(rows, reading)};
  // On a single line, semicolons end rows, as they do in MATLAB's brackets.
  if (rows.size() == 1 && body.header.find(';') == npos) rows = split_matrix_row(rows[0], ';');
  if (rows.empty()) return {{{}}};
  const char separator = separator_of_rows(rows);
  Labels(rows, separator, reading).remove(body.header);
  return {{{std::move(rows)}}, separator};
}

}  // namespace tridroot::detail
