#include "io/column_table.hpp"

#include <map>
#include <set>

#include "arith/limits.hpp"
#include "io/clutter.hpp"
#include "io/expand.hpp"
#include "io/heading.hpp"
#include "io/lexer.hpp"
#include "io/marks.hpp"
#include "io/row_header.hpp"

namespace tridroot::detail {
namespace {

/// A longer line is data.
constexpr std::size_t longest_header = 1 << 12;

enum class Column { real, imaginary, coefficient, power, note, unknown };

Column column_of(std::string_view name) {
  const std::string text = lower_case(unquoted(name));
  const std::string_view last_word = std::string_view(text).substr(text.find_last_of("_ .") + 1);
  for (const Role role : {role_of(text), role_of(last_word)}) {
    if (role == Role::real) return Column::real;
    if (role == Role::imaginary) return Column::imaginary;
  }
  if (match(text, {"coefficients", "coefficient", "coeffs", "coeff", "coefs", "coef", "value"}) ==
          text.size() &&
      !text.empty())
    return Column::coefficient;
  if (match(text, {"power of x", "power", "degree", "deg", "exponent"}) == text.size() && !text.empty())
    return Column::power;
  return names_notes(text) ? Column::note : Column::unknown;
}

bool is_empty(std::string_view cell) { return unquoted(trim(cell)).empty(); }

/// Whether the cell has a digit, and no word.
bool is_numeric(std::string_view cell) {
  cell = unquoted(cell.substr(0, cell.find(" #")));
  return cell.find_first_of("0123456789") != std::string_view::npos && !has_name(cell);
}

/// The records of `rest`, without blank lines, comments, a rule under the header, and empty rows at the end.
std::vector<Cells> take_rows(std::string_view rest, char separator, bool starts_with_note,
                             const Source& source) {
  std::vector<Cells> rows;
  while (!rest.empty()) {
    std::string_view after = rest;
    const std::string_view line = trim(take_line(after));
    const bool is_rule = rows.empty() && line.find_first_not_of("-=_ \t") == std::string_view::npos;
    if (!line.empty() && !is_rule && !starts_comment(line)) {
      rows.push_back(take_record(rest, separator));
      require_degree(static_cast<double>(rows.size()) - 1);
      continue;
    }
    if (starts_with_note && line.find(separator) != std::string_view::npos &&
        is_signed_number(trim(line.substr(line.rfind(separator) + 1))))
      source.fail(line, "this could be a comment or a row; put the note in quotes, or delete the line");
    rest = after;
  }
  while (!rows.empty() && std::ranges::all_of(rows.back(), is_empty)) rows.pop_back();
  return rows;
}

class TableFinder {
 public:
  TableFinder(std::string& text, std::string_view header, std::string_view rest, const Source& source)
      : text_(text),
        source_(source),
        rest_(rest),
        table_{std::string_view(text).substr(0, offset(text, header)), header, {}} {
    const char separator = first_separator(header);
    table_.names = split(header, separator);
    for (const std::string_view name : table_.names) ++counts_[columns_.emplace_back(column_of(name))];
    table_.separator = rest.find(separator) != std::string_view::npos && separator != ' '
                           ? separator
                           : first_separator(take_data_line(rest));
    is_sure_ = (has(Column::real) && has(Column::imaginary)) ||
               (has(Column::power) && (has(Column::coefficient) || has(Column::real)));
    is_likely_ = is_sure_ || (separator != ' ' ? counts_[Column::unknown] < columns_.size()
                                               : has(Column::note) && !has(Column::unknown));
  }

  std::optional<ColumnTable> find() && {
    if (columns_.size() < 2 || !is_likely_) return std::nullopt;
    table_.rows = take_rows(rest_, table_.separator, columns_[0] == Column::note, source_);
    if (!has_shape() || !choose_columns()) return std::nullopt;
    blank_notes();
    return std::move(table_);
  }

 private:
  [[nodiscard]] bool has(Column kind) const { return counts_.contains(kind) && counts_.at(kind) > 0; }

  [[nodiscard]] Cells column(std::size_t k) const {
    Cells cells;
    for (const Cells& row : table_.rows) {
      if (k < row.size() && !unquoted(row[k]).empty()) cells.push_back(row[k]);
    }
    return cells;
  }

  /// A title with a comma in it may stand above a list, or above the true header.
  [[nodiscard]] bool has_shape() const {
    const std::vector<Cells>& rows = table_.rows;
    const auto is_wide = [](const Cells& row) { return row.size() > 1; };
    const auto overflows = [&](const Cells& row) {
      return row.size() > columns_.size() && is_numeric(row[columns_.size()]);
    };
    return std::ranges::any_of(rows, is_wide) &&
           (is_sure_ || (rows.size() > 1 && std::ranges::any_of(rows[0], is_numeric) &&
                         std::ranges::none_of(rows, overflows)));
  }

  /// False if no column is plainly that of the coefficients.
  bool choose_columns() {
    std::vector<std::size_t> values;
    std::vector<std::size_t> numeric;  // of no known meaning
    for (std::size_t k = 0; k < columns_.size(); ++k) {
      const Column kind = columns_[k];
      if (kind == Column::real || kind == Column::coefficient) {
        values.push_back(k);
      } else if (kind == Column::imaginary || kind == Column::power) {
        if (std::exchange(kind == Column::power ? table_.power : table_.imaginary, k)) refuse_second(k);
      } else if (std::vector<long> powers = powers_named(column(k)); powers.size() == table_.rows.size()) {
        table_.named_powers = std::move(powers);
        table_.skipped.push_back(k);
      } else {
        (kind == Column::unknown && std::ranges::any_of(column(k), is_numeric) ? numeric : table_.skipped)
            .push_back(k);
      }
    }
    if (values.empty() && numeric.size() == 1 && !table_.imaginary) std::swap(values, numeric);
    if (values.empty()) return false;
    if (values.size() > 1) refuse_second(values[1]);
    table_.value = values[0];
    // Any other numbers could be the powers, or the imaginary parts.
    const bool is_complete = (table_.power || !table_.named_powers.empty()) &&
                             (table_.imaginary || columns_[table_.value] != Column::real);
    if (!numeric.empty() && !is_complete) {
      const std::string_view name = table_.names[numeric[0]];
      source_.fail(name, "the numbers under " + quote(name) +
                             " could be an index, powers or coefficients; call the column power, im or note");
    }
    table_.skipped.insert(table_.skipped.end(), numeric.begin(), numeric.end());
    return true;
  }

  [[noreturn]] void refuse_second(std::size_t k) const {
    source_.fail(table_.names[k], quote(table_.names[k]) + " is a second column of its kind; remove one");
  }

  void blank_notes() {
    for (const std::size_t k : table_.skipped) {
      for (const Cells& row : table_.rows) {
        if (k >= row.size()) continue;
        // The last note may have separators in it. But in `1,5,note` the 5 may belong to the 1.
        const bool runs_on = k + 1 == columns_.size() && !is_numeric(row[k]);
        blank(text_, join(row[k], runs_on ? row.back() : row[k]));
      }
    }
  }

  std::string& text_;
  const Source& source_;
  std::string_view rest_;
  ColumnTable table_;
  std::vector<Column> columns_;
  std::map<Column, std::size_t> counts_;
  bool is_sure_ = false;    // that the line is a header, by its names alone
  bool is_likely_ = false;  // if the rows fit it
};

/// Of a header above one row.
bool drop_row_notes(std::string& text, std::string_view line, std::string_view rest) {
  const RowHeader header(line);
  if (!header.has_notes()) return false;
  const std::string_view end = rest.substr(rest.size());
  const std::string_view row = join(take_data_line(rest), end);
  rest = row;
  const Cells cells = take_record(rest, first_separator(line));
  if (std::ranges::none_of(cells, is_numeric) || !without_trailing_separators(take_data_line(rest)).empty())
    return false;
  header.drop_notes(text, row);
  header.drop_notes(text, line);
  return true;
}

long read_power(std::string_view cell, Reading& reading) {
  const bool is_number = is_signed_number(cell);
  const mpq_class power = is_number ? to_rational(read_constant(cell, reading)).re : -1;
  if (power < 0 || power.get_den() != 1)
    reading.source.fail(cell, cell.empty() ? "a cell is empty; give its power"
                                           : quote(cell) + " is not a power, which is a whole number from 0");
  require_degree(std::min<mpq_class>(power, max_degree + 1).get_d());
  return power.get_num().get_si();
}

}  // namespace

std::optional<ColumnTable> find_table(std::string& text, const Reading& reading) {
  std::string_view rest = text;
  for (int count = 0; count <= most_title_lines; ++count) {
    std::string_view line = take_data_line(rest);
    if (trim(rest).empty() || line.size() > longest_header) break;
    line = trim(line.substr(0, std::min(line.find(" #"), line.find(" %"))));
    if (!is_title(line)) continue;
    if (std::optional<ColumnTable> table = TableFinder(text, line, rest, reading.source).find()) return table;
    if (drop_row_notes(text, line, rest)) break;
  }
  return std::nullopt;
}

TableCells lay_out(const ColumnTable& table, Reading& reading) {
  const Source& source = reading.source;
  for (std::string_view rest = table.above; !rest.empty();) {
    const std::string_view line = take_line(rest);
    if (line.find_first_not_of(" \t,;\"") != std::string_view::npos && !is_title(trim(line)))
      source.fail(line, "this stands above the header, and is not a title; make it a comment");
  }
  TableCells out{{{}, table.separator, table.imaginary.has_value()}, table.named_powers};
  if (table.power) out.powers.clear();
  std::set<long> seen;
  for (const Cells& row : table.rows) {
    reading.context.poll();
    const std::string_view whole = join(row.front(), row.back());
    const auto cell = [&](std::size_t k) {
      return k < row.size() ? trim(row[k]) : whole.substr(whole.size());
    };
    for (std::size_t k = table.names.size(); k < row.size(); ++k) {
      if (!is_empty(row[k])) source.fail(row[k], "this row has more cells than the header has names");
    }
    out.layout.cells.push_back(cell(table.value));
    if (table.imaginary) out.layout.cells.push_back(cell(*table.imaginary));
    if (table.power &&
        !seen.insert(out.powers.emplace_back(read_power(unquoted(cell(*table.power)), reading))).second)
      source.fail(cell(*table.power), "the power " + quote(cell(*table.power)) + " appears twice");
  }
  for (const std::size_t k : table.skipped) {
    if (table.named_powers.empty()) reading.note("skipped the column " + quote(table.names[k]));
  }
  return out;
}

}  // namespace tridroot::detail
