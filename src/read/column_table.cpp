#include "read/column_table.hpp"

#include <set>

#include "arith/limits.hpp"
#include "pasted/clutter.hpp"
#include "pasted/column_names.hpp"
#include "pasted/heading.hpp"
#include "read/expand.hpp"
#include "read/row_header.hpp"
#include "text/lexer.hpp"
#include "text/marks.hpp"

namespace tridroot::detail {
namespace {

/// A longer line is taken for data, and ends the search for a header.
constexpr std::size_t longest_header = 1 << 12;

bool is_empty(std::string_view cell) { return unquoted(trim(cell)).empty(); }

/// Whether the cell is a sign, or has a digit and no word.
bool is_numeric(std::string_view cell) {
  cell = unquoted(cell.substr(0, cell.find(" #")));
  if (cell == "+" || cell == "-") return true;
  return cell.find_first_of("0123456789") != npos && !has_name(cell);
}

/// The rows of `rest`, without blank lines, comments, a ruled line under the header, and empty rows at the
/// end.
std::vector<Cells> take_rows(std::string_view rest, char separator, bool starts_with_note,
                             const Source& source) {
  std::vector<Cells> rows;
  while (!rest.empty()) {
    std::string_view after = rest;
    const std::string_view line = trim(take_line(after));
    const bool is_rule = rows.empty() && line.find_first_not_of("-=_ \t") == npos;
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

/// The names in a header. If spaces separate them, `Real part` and `power of x` still count as one name each.
Cells names_in(std::string_view header, char separator) {
  Cells names;
  bool follows_of = false;
  for (const std::string_view name : split(header, separator)) {
    const bool continues = std::exchange(follows_of, name == "of") || is_spelt(name, {"part", "of"});
    if (separator != ' ' || !continues) names.push_back(name);
  }
  return names;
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

class TableReader {
 public:
  TableReader(std::string& text, std::string_view header, Reading& reading)
      : text_(text),
        reading_(reading),
        header_(header),
        separator_(first_separator(header)),
        names_(names_in(header, separator_)) {
    for (const std::string_view name : names_) columns_.push_back(column_of(name));
  }

  /// Whether the header and the text below it make a table.
  bool fits(std::string_view below) {
    const bool rows_have_separator = separator_ != ' ' && below.find(separator_) != npos;
    if (std::string_view first = below; !rows_have_separator)
      separator_ = first_separator(take_data_line(first));
    // A line with an unknown word could be a title, unless the rows have its separator too.
    const auto unknown = std::ranges::count(columns_, Column::unknown);
    if (columns_.size() < 2 || unknown == std::ssize(columns_) || (!rows_have_separator && unknown > 0))
      return false;
    rows_ = take_rows(below, separator_, columns_[0] == Column::note, reading_.source);
    drop_unnamed_index();
    return has_shape() && choose_columns();
  }

  ColumnTable read(bool ascending) {
    blank_notes(ascending);
    blank_prose(text_, reading_.notes);
    blank_notation(text_);
    std::string_view above = join(text_, header_);
    Heading(Heading::Above::list).skip_all(above);
    if (above = after_empty_rows(above); above.find('\n') != npos)
      reading_.fail(above, "this stands above the header, and is not a title; make it a comment");
    ColumnTable table{header_, {{}, separator_, imaginary_.has_value()}, named_powers_, power_.has_value()};
    if (power_) table.powers.clear();
    std::set<long> seen;
    for (const Cells& row : rows_) {
      reading_.context.poll();
      const auto cell = [&](std::size_t k) {
        return k < row.size() ? trim(row[k]) : row.back().substr(row.back().size());
      };
      for (std::size_t k = names_.size(); k < row.size(); ++k) {
        if (!is_empty(row[k])) reading_.fail(row[k], "this row has more cells than the header has names");
      }
      table.layout.cells.push_back(cell(value_));
      if (imaginary_) table.layout.cells.push_back(cell(*imaginary_));
      if (power_ &&
          !seen.insert(table.powers.emplace_back(read_power(unquoted(cell(*power_)), reading_))).second)
        reading_.fail(cell(*power_), "the power " + quote(cell(*power_)) + " appears twice");
    }
    for (const std::size_t k : skipped_) reading_.note("skipped the column " + quote(names_[k]));
    return table;
  }

 private:
  [[nodiscard]] bool has(Column kind) const { return std::ranges::count(columns_, kind) > 0; }
  [[nodiscard]] bool has_powers() const { return power_ || !named_powers_.empty(); }

  [[nodiscard]] Cells column(std::size_t k) const {
    Cells cells;
    for (const Cells& row : rows_) cells.push_back(k < row.size() ? row[k] : std::string_view());
    return cells;
  }

  /// Drops the index that pandas prints without a name. Beside a column of powers, it can mean nothing else.
  void drop_unnamed_index() {
    if (separator_ != ' ' || !has(Column::power)) return;
    for (std::size_t k = 0; k < rows_.size(); ++k) {
      if (rows_[k].size() != columns_.size() + 1 || rows_[k][0] != std::to_string(k)) return;
    }
    for (Cells& row : rows_) row.erase(row.begin());
  }

  /// Whether the rows fit the header. A title with a comma in it looks like a header too, so it takes two
  /// rows that fit, unless the names leave no doubt.
  [[nodiscard]] bool has_shape() const {
    const bool is_sure = (has(Column::real) && has(Column::imaginary)) ||
                         (has(Column::power) && (has(Column::value) || has(Column::real)));
    const auto is_wide = [](const Cells& row) { return row.size() > 1; };
    const auto overflows = [&](const Cells& row) {
      return row.size() > columns_.size() && is_numeric(row[columns_.size()]);
    };
    if (std::ranges::none_of(rows_, is_wide)) return false;
    const auto is_data = [](std::string_view cell) { return is_numeric(cell) || is_missing_value(cell); };
    if (std::ranges::none_of(rows_[0], is_data) && !(is_empty(rows_[0][0]) && columns_[0] == Column::value))
      return false;
    if (rows_.size() == 1) return is_sure && !overflows(rows_[0]);
    return is_sure || std::ranges::none_of(rows_, overflows);
  }

  /// Decides what each column is for. Returns false if none is plainly that of the coefficients.
  bool choose_columns() {
    std::vector<std::size_t> values;
    std::vector<std::size_t> numeric;  // columns of numbers whose meaning is not known
    for (std::size_t k = 0; k < columns_.size(); ++k) {
      const Column kind = columns_[k];
      const Cells cells = column(k);
      if (kind == Column::real || kind == Column::value) {
        values.push_back(k);
      } else if (std::vector<long> powers = powers_named(cells);
                 !powers.empty() && kind != Column::imaginary) {
        named_powers_ = std::move(powers);
      } else if (kind == Column::imaginary || kind == Column::power) {
        if (std::exchange(kind == Column::power ? power_ : imaginary_, k)) refuse_second(k);
      } else {
        (kind != Column::note && std::ranges::any_of(cells, is_numeric) ? numeric : skipped_).push_back(k);
      }
    }
    if (has_powers()) std::erase_if(numeric, [&](std::size_t k) { return columns_[k] == Column::index; });
    if (values.empty() && numeric.size() == 1 && columns_[numeric[0]] == Column::unknown && !imaginary_)
      std::swap(values, numeric);
    if (values.empty()) return false;
    if (values.size() > 1) refuse_second(values[1]);
    value_ = values[0];
    if (!numeric.empty()) {
      const std::string_view name = names_[numeric[0]];
      reading_.fail(name,
                    "column " + std::to_string(numeric[0] + 1) + ", " + quote(name) +
                        ", could be an index, powers or part of the coefficients; call it power, im or note");
    }
    return true;
  }

  [[noreturn]] void refuse_second(std::size_t k) const {
    reading_.fail(names_[k], quote(names_[k]) + " is a second column of its kind; remove one");
  }

  /// Blanks the columns that are skipped. If only the order of the rows gives the powers, throws InputError
  /// at a label such as `linear` that contradicts it.
  void blank_notes(bool ascending) {
    for (const std::size_t k : skipped_) {
      const std::vector<std::optional<long>> powers = powers_suggested(column(k));
      for (std::size_t r = 0; r < rows_.size(); ++r) {
        const Cells& row = rows_[r];
        if (k >= row.size()) continue;
        if (powers[r] && !has_powers() &&
            std::cmp_not_equal(*powers[r], ascending ? r : rows_.size() - 1 - r)) {
          reading_.fail(
              row[k],
              "this label suggests the power " + std::to_string(*powers[r]) +
                  ", which is not that of its row; add a column power, or check the order and --ascending");
        }
        // A note in the last column may hold separators. In `1,5,note`, though, the 5 may belong to the 1.
        const bool runs_on = k + 1 == columns_.size() && !is_numeric(row[k]);
        blank(text_, join(row[k], runs_on ? row.back() : row[k]));
      }
    }
  }

  std::string& text_;
  Reading& reading_;
  std::string_view header_;
  char separator_;
  Cells names_;
  std::vector<Column> columns_;
  std::vector<Cells> rows_;
  std::size_t value_ = 0;  // the column of the coefficients, or of their real parts
  std::optional<std::size_t> imaginary_;
  std::optional<std::size_t> power_;
  std::vector<long> named_powers_;  // from a column that holds x^2, x, 1
  std::vector<std::size_t> skipped_;
};

/// If `line` is a header with notes above a single row, blanks the notes in both and returns true.
bool drop_row_notes(std::string& text, std::string_view line, std::string_view rest) {
  const RowHeader header(line);
  if (!header.has_notes()) return false;
  const std::string_view end = rest.substr(rest.size());
  const std::string_view row = join(take_data_line(rest), end);
  rest = row;
  const Cells cells = take_record(rest, first_separator(line));
  if (std::string_view below = rest;
      std::ranges::none_of(cells, is_numeric) || !after_empty_rows(take_data_line(below)).empty())
    return false;
  if (after_empty_rows(rest).empty()) blank(text, rest);
  header.drop_notes(text, row);
  header.drop_notes(text, line);
  return true;
}

}  // namespace

std::optional<ColumnTable> find_table(std::string& text, bool ascending, Reading& reading) {
  std::string_view rest = text;
  for (int count = 0; count <= most_title_lines; ++count) {
    std::string_view line = take_data_line(rest);
    if (trim(rest).empty() || line.size() > longest_header) break;
    line = trim(line.substr(0, std::min(line.find(" #"), line.find(" %"))));
    if (!is_title(line)) continue;
    if (TableReader table(text, line, reading); table.fits(rest)) return table.read(ascending);
    if (drop_row_notes(text, line, rest)) break;
  }
  return std::nullopt;
}

}  // namespace tridroot::detail
