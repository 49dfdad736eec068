#include "read/column_table.hpp"

#include <set>

#include "arith/limits.hpp"
#include "read/expand.hpp"
#include "read/pasted/clutter.hpp"
#include "read/pasted/column_names.hpp"
#include "read/pasted/heading.hpp"
#include "read/row_header.hpp"
#include "text/lexer.hpp"
#include "text/marks.hpp"

namespace tridroot::detail {
namespace {

/// A longer line is data.
constexpr std::size_t longest_header = 1 << 12;

bool is_empty(std::string_view cell) { return unquoted(trim(cell)).empty(); }

/// Whether the cell is a sign, or has a digit and no word.
bool is_numeric(std::string_view cell) {
  cell = unquoted(cell.substr(0, cell.find(" #")));
  if (cell == "+" || cell == "-") return true;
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
    if (starts_with_note && ends_with_number(line, separator)) source.fail(line, comment_or_row);
    rest = after;
  }
  while (!rows.empty() && std::ranges::all_of(rows.back(), is_empty)) rows.pop_back();
  return rows;
}

/// Spaces also part the words of `Real part` and `power of x`.
Cells names_in(std::string_view header, char separator) {
  Cells names;
  bool follows_of = false;
  for (const std::string_view name : split(header, separator)) {
    const bool continues =
        std::exchange(follows_of, name == "of") || is_among(lower_case(name), {"part", "of"});
    if (separator != ' ' || !continues) names.push_back(name);
  }
  return names;
}

class TableFinder {
 public:
  TableFinder(std::string& text, std::string_view header, const Source& source)
      : text_(text), source_(source), separator_(first_separator(header)) {
    table_ = {header, names_in(header, separator_)};
    for (const std::string_view name : table_.names) columns_.push_back(column_of(name));
  }

  /// `rest` follows the header.
  std::optional<ColumnTable> find(std::string_view rest) && {
    const bool is_kept = separator_ != ' ' && rest.find(separator_) != std::string_view::npos;
    std::string_view first = rest;
    table_.separator = is_kept ? separator_ : first_separator(take_data_line(first));
    // Unless its separator shows it to be one, a header has no unknown word: it could be a title.
    const auto unknown = std::ranges::count(columns_, Column::unknown);
    if (columns_.size() < 2 || unknown == std::ssize(columns_) || (!is_kept && unknown > 0))
      return std::nullopt;
    table_.rows = take_rows(rest, table_.separator, columns_[0] == Column::note, source_);
    drop_unnamed_index();
    if (!has_shape() || !choose_columns()) return std::nullopt;
    blank_notes();
    return std::move(table_);
  }

 private:
  [[nodiscard]] bool has(Column kind) const { return std::ranges::count(columns_, kind) > 0; }

  [[nodiscard]] Cells column(std::size_t k) const {
    Cells cells;
    for (const Cells& row : table_.rows) cells.push_back(k < row.size() ? row[k] : std::string_view());
    return cells;
  }

  /// pandas prints its index without a name. Beside a column of powers, it can mean nothing else.
  void drop_unnamed_index() {
    std::vector<Cells>& rows = table_.rows;
    if (table_.separator != ' ' || !has(Column::power)) return;
    for (std::size_t k = 0; k < rows.size(); ++k) {
      if (rows[k].size() != columns_.size() + 1 || rows[k][0] != std::to_string(k)) return;
    }
    for (Cells& row : rows) row.erase(row.begin());
  }

  /// A title with a comma in it may stand above a list, or above the true header. So unless its names leave
  /// no doubt, it takes two rows that fit it to make a table.
  [[nodiscard]] bool has_shape() const {
    const std::vector<Cells>& rows = table_.rows;
    const bool is_sure = (has(Column::real) && has(Column::imaginary)) ||
                         (has(Column::power) && (has(Column::value) || has(Column::real)));
    const auto is_wide = [](const Cells& row) { return row.size() > 1; };
    const auto overflows = [&](const Cells& row) {
      return row.size() > columns_.size() && is_numeric(row[columns_.size()]);
    };
    if (std::ranges::none_of(rows, is_wide)) return false;
    const auto is_data = [](std::string_view cell) { return is_numeric(cell) || is_missing_value(cell); };
    if (std::ranges::none_of(rows[0], is_data) && !(is_empty(rows[0][0]) && columns_[0] == Column::value))
      return false;
    if (rows.size() == 1) return is_sure && !overflows(rows[0]);
    return is_sure || std::ranges::none_of(rows, overflows);
  }

  /// False if no column is plainly that of the coefficients.
  bool choose_columns() {
    std::vector<std::size_t> values;
    std::vector<std::size_t> numeric;  // of no known meaning
    for (std::size_t k = 0; k < columns_.size(); ++k) {
      const Column kind = columns_[k];
      const Cells cells = column(k);
      if (kind == Column::real || kind == Column::value) {
        values.push_back(k);
      } else if (std::vector<long> powers = powers_named(cells);
                 !powers.empty() && kind != Column::imaginary) {
        table_.named_powers = std::move(powers);
      } else if (kind == Column::imaginary || kind == Column::power) {
        if (std::exchange(kind == Column::power ? table_.power : table_.imaginary, k)) refuse_second(k);
      } else {
        (kind != Column::note && std::ranges::any_of(cells, is_numeric) ? numeric : table_.skipped)
            .push_back(k);
      }
    }
    if (table_.power || !table_.named_powers.empty())
      std::erase_if(numeric, [&](std::size_t k) { return columns_[k] == Column::index; });
    if (values.empty() && numeric.size() == 1 && columns_[numeric[0]] == Column::unknown && !table_.imaginary)
      std::swap(values, numeric);
    if (values.empty()) return false;
    if (values.size() > 1) refuse_second(values[1]);
    table_.value = values[0];
    if (!numeric.empty()) {
      const std::string_view name = table_.names[numeric[0]];
      source_.fail(name,
                   "column " + std::to_string(numeric[0] + 1) + ", " + quote(name) +
                       ", could be an index, powers or part of the coefficients; call it power, im or note");
    }
    return true;
  }

  [[noreturn]] void refuse_second(std::size_t k) const {
    source_.fail(table_.names[k], quote(table_.names[k]) + " is a second column of its kind; remove one");
  }

  void blank_notes() {
    for (const std::size_t k : table_.skipped) {
      const std::vector<std::optional<long>> powers = powers_suggested(column(k));
      for (std::size_t r = 0; r < table_.rows.size(); ++r) {
        const Cells& row = table_.rows[r];
        if (k >= row.size()) continue;
        if (powers[r]) table_.labels.push_back({r, *powers[r], row[k]});
        // The last note may have separators in it. But in `1,5,note` the 5 may belong to the 1.
        const bool runs_on = k + 1 == columns_.size() && !is_numeric(row[k]);
        blank(text_, join(row[k], runs_on ? row.back() : row[k]));
      }
    }
  }

  std::string& text_;
  const Source& source_;
  char separator_;  // of the header
  ColumnTable table_;
  std::vector<Column> columns_;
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
    if (std::optional<ColumnTable> table = TableFinder(text, line, reading.source).find(rest)) return table;
    if (drop_row_notes(text, line, rest)) break;
  }
  return std::nullopt;
}

TableCells lay_out(const ColumnTable& table, bool ascending, Reading& reading) {
  const Source& source = reading.source;
  std::string_view above = source.before(table.header.substr(table.header.size()));
  Heading(Heading::Above::list).skip_all(above);
  if (above = after_empty_rows(above); above.find('\n') != npos)
    source.fail(above, "this stands above the header, and is not a title; make it a comment");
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
  for (const auto& [row, power, place] : table.labels) {
    if (out.powers.empty() && std::cmp_not_equal(power, ascending ? row : table.rows.size() - 1 - row)) {
      source.fail(
          place,
          "this label suggests the power " + std::to_string(power) +
              ", which is not that of its row; add a column power, or check the order and --ascending");
    }
  }
  for (const std::size_t k : table.skipped) reading.note("skipped the column " + quote(table.names[k]));
  return out;
}

}  // namespace tridroot::detail
