#include "read/list_layout.hpp"

#include <algorithm>

#include "arith/limits.hpp"
#include "pasted/clutter.hpp"
#include "pasted/column_names.hpp"
#include "pasted/slips.hpp"
#include "read/expand.hpp"
#include "text/commas.hpp"
#include "text/lexer.hpp"
#include "text/marks.hpp"

namespace tridroot::detail {
namespace {

/// No program wraps a list at fewer characters, so a shorter line was ended on purpose.
constexpr std::size_t narrowest_wrap = 40;

bool is_operator(char c) { return c == '/' || c == '*' || c == '^'; }
bool is_sign(std::string_view word) { return word == "+" || word == "-"; }

char separator_of(const ListBody& body) {
  const char first = first_separator(body.text);
  if (first == ';') return first;
  if (!body.bracketed && tabs_separate(body.text)) return '\t';
  return first == ',' ? first : ' ';
}

/// Whether the text is several numbers with only spaces between them.
bool is_row_of_numbers(std::string_view text) {
  if (text.find_first_of(" \t") == npos) return false;
  const Cells words = split(text, ' ');
  return words.size() > 1 && std::ranges::all_of(words, is_signed_number);
}

struct Row {
  std::string_view line;
  std::size_t width;  ///< the number of its cells
};

class Arranger {
 public:
  Arranger(const ListBody& body, Reading& reading)
      : body_(body), reading_(reading), out_{{}, separator_of(body)} {}

  Layout run() && {
    if (!body_.terms.empty()) return {repeated_cells(), ','};
    if (const std::size_t at = body_.text.find('='); at != npos)
      reading_.fail(body_.text.substr(at),
                    "this equation has no variable; note that i, j, 2e-1 and 2d-1 are numbers");
    body_.bracketed ? arrange_brackets() : arrange_lines();
    if (out_.separator == ',' && check_separating_commas(body_.text, reading_.source) &&
        out_.cells.size() == 2 && !body_.bracketed && out_.cells[0].find('.') == npos)
      reading_.note("read " + quote(body_.text) + " as two coefficients, not as one number");
    return std::move(out_);
  }

  /// Joins the words of cells that white space has split: `1 / 3`, `1 + 2i`, and the padded `1. +2.j` of
  /// NumPy and `1.0+ 2.0j` of pandas.
  [[nodiscard]] Cells join_words(const Cells& words, bool may_be_numpy) const {
    const bool numpy =
        may_be_numpy && !words.empty() && words.back().ends_with('j') &&
        std::ranges::all_of(words, [](std::string_view word) { return word.find('.') != npos; });
    Cells cells;
    bool follows_real = false;
    std::string_view sum;  // a sign that joins terms, other than the parts of a complex number
    for (std::size_t k = 0; k < words.size(); ++k) {
      const std::string_view word = words[k];
      const std::size_t count = cells.size();
      if (is_sign(word)) {
        const bool is_between = k > 0 && k + 1 < words.size();
        if (!is_between || !follows_real || !has_imaginary_unit(words[k + 1])) {
          if (!is_between || !may_add(word)) refuse_sign(word);
          sum = word;
        }
        cells.back() = join(cells.back(), words[++k]);
      } else if (k == 1 && word == "*" && words.size() > 3 && words[0].find('e') != npos) {
        reading_.fail(word, "this could scale one number or all; put a common factor on a line of its own");
      } else if (!cells.empty() &&
                 (is_operator(word.front()) || is_operator(cells.back().back()) ||
                  (is_sign(cells.back().substr(cells.back().size() - 1)) && word.ends_with('j')))) {
        cells.back() = join(cells.back(), word);
      } else if (follows_real && has_imaginary_unit(word) && (word[0] == '+' || (numpy && word[0] == '-'))) {
        if (!numpy)
          reading_.fail(word, quote(join(cells.back(), word)) +
                                  " could be one number or two; separate numbers with commas");
        cells.back() = join(cells.back(), word);
      } else {
        cells.push_back(word);
      }
      follows_real = (follows_real || cells.size() > count) && !has_imaginary_unit(words[k]);
    }
    if (!sum.empty() && !body_.bracketed && cells.size() > 1) refuse_sign(sum);
    return cells;
  }

 private:
  /// Writes out Python's sum of lists.
  [[nodiscard]] Cells repeated_cells() const {
    std::vector<std::pair<Cells, std::size_t>> lists;
    double cells = 0;
    double bytes = 0;
    for (const RepeatedList& term : body_.terms) {
      check_separating_commas(term.cells, reading_.source);
      const auto& [list, times] = lists.emplace_back(split(term.cells, ','), repeats(term));
      require_degree((cells += static_cast<double>(list.size() * times)) - 1);
      // The work of reading is held to that of the same list written out.
      require_input(static_cast<std::size_t>(bytes += static_cast<double>(term.cells.size() * times)));
    }
    // Nobody puts one plain number in brackets, unless it is a list. MATLAB cannot add unequal lengths.
    const auto shows_python = [&](const auto& list) {
      return list.first.size() != lists[0].first.size() ||
             (list.first.size() == 1 &&
              (is_signed_number(list.first[0]) || list.first[0].find_first_of("+-; \t\n", 1) == npos));
    };
    if (!body_.is_python && std::ranges::none_of(lists, shows_python))
      reading_.fail(
          body_.text,
          "this could join or repeat lists, as in Python, or add or scale them; write the list out");
    Cells all;
    all.reserve(static_cast<std::size_t>(cells));
    for (const auto& [list, times] : lists) {
      for (std::size_t k = 0; k < times && !list.empty(); ++k)
        all.insert(all.end(), list.begin(), list.end());
    }
    return all;
  }

  /// How often a list is repeated, or some number beyond the limit on the degree.
  [[nodiscard]] std::size_t repeats(const RepeatedList& term) const {
    mpq_class times = 1;
    for (const std::string_view count : term.counts) {
      const mpq_class factor = to_rational(read_constant(count, reading_)).re;
      if (factor < 0 || factor.get_den() != 1)
        reading_.fail(count, quote(count) + " is not a count of repeats, which is a whole number from 0");
      times *= factor;
    }
    return std::min<mpq_class>(times, max_degree + 2).get_num().get_ui();
  }

  [[nodiscard]] Cells row_cells(std::string_view row) const {
    Cells cells = split(row, out_.separator);
    const bool is_whole = cells.size() == 1 && !is_sign(cells[0]);
    if (out_.separator == ' ' && !is_whole) return join_words(cells, body_.bracketed);
    return cells;
  }

  /// Whether a sign that stands alone among the words joins two terms of one cell. It does in a column. In
  /// brackets MATLAB's rule says so too, but typeset text has `[1 - 6 11]` for three numbers, so a minus
  /// joins only if another one is written against its number.
  [[nodiscard]] bool may_add(std::string_view sign) const {
    if (!adds_) {
      const auto is_tight_minus = [&](const Token&, const Token& token) {
        return token.text == "-" && !starts_with_any(reading_.source.after(token.text), " \t\n") &&
               (token.spaced || token.text.data() == body_.text.data());
      };
      adds_ = body_.bracketed ? static_cast<bool>(find_token(body_.text, is_tight_minus))
                              : body_.text.find('\n') != npos;
    }
    return *adds_ || (body_.bracketed && sign == "+");
  }

  [[noreturn]] void refuse_sign(std::string_view sign) const {
    refuse_unit_as_variable(body_.text, reading_.source);
    refuse_list_arithmetic(body_.text, reading_.source);
    reading_.fail(sign, "a sign stands alone; in a list, write it against its number, or use commas");
  }

  /// Inside brackets a line end is white space, so a matrix has to be told from a wrapped list by its shape.
  void arrange_brackets() {
    out_.cells = row_cells(body_.text);
    const auto is_row = [&](std::string_view cell) {
      const bool nested = cell.starts_with('[') || cell.starts_with('{');
      return (out_.separator == ';' && (has_outside(cell, ',') || is_row_of_numbers(cell))) ||
             (nested &&
              (cell.find_first_of(",;") != npos || is_row_of_numbers(inside_brackets(cell).value_or(""))));
    };
    if (const auto row = std::ranges::find_if(out_.cells, is_row); row != out_.cells.end())
      reading_.fail(*row, is_a_matrix);
    std::string_view rest = body_.text;
    const std::string_view line = take_line(rest);
    if (rest.empty() || out_.separator != ' ') return;
    const std::size_t width = row_cells(line).size();
    const auto height = static_cast<std::size_t>(2 + std::ranges::count(rest, '\n'));
    if (width > 1 && (line.size() < narrowest_wrap || width * height == out_.cells.size()))
      reading_.note("read the lines in brackets as one list, not as a matrix; eig finds eigenvalues");
  }

  void arrange_lines() {
    const std::vector<Row> rows = take_rows();
    // A space before three digits more likely groups thousands.
    const auto is_row = [](std::string_view cell) {
      const std::size_t space = cell.find(' ');
      return space != npos && is_row_of_numbers(cell) &&
             !may_group(cell.substr(0, space), cell.substr(space + 1));
    };
    if (out_.separator == ';' && out_.cells.size() > 1 && std::ranges::all_of(out_.cells, is_row))
      reading_.fail(out_.cells[0], is_a_matrix);
    const auto wide = std::ranges::find_if(rows, [](const Row& r) { return r.width > 1; });
    if (wide == rows.end()) {
      remark_on_gaps(rows);
    } else if (!body_.wrapped) {
      out_.is_row = rows.size() == 1;
      if (!out_.is_row) check_wrapping(rows, trim(wide->line));
    }
  }

  /// Takes the cells, and returns the lines that hold them. Between those, a line of nothing but separators
  /// is a spreadsheet's empty cell, and is refused.
  [[nodiscard]] std::vector<Row> take_rows() {
    std::vector<Row> rows;
    std::string_view gap;
    const auto lines = std::ranges::count(body_.text, '\n');
    require_degree(static_cast<double>(lines) / 3);  // blank lines and comments count here too
    rows.reserve(static_cast<std::size_t>(lines) + 1);
    out_.cells.reserve(rows.capacity());
    for (std::string_view rest = body_.text; !rest.empty();) {
      std::string_view line = take_line(rest);
      // A leading tab may stand for an empty cell.
      if (out_.separator != '\t' || trim(line).find('\t') == npos) line = trim(line);
      if (const Cells cells = row_cells(line); !cells.empty()) {
        if (!gap.empty()) reading_.fail(gap, empty_cell);
        rows.push_back({line, cells.size()});
        out_.cells.insert(out_.cells.end(), cells.begin(), cells.end());
      } else if (gap.empty() && (!rows.empty() || line.starts_with('"'))) {
        gap = line;
      }
    }
    return rows;
  }

  /// Remarks on a blank line in a column, since a spreadsheet writes an empty cell so. A line of spaces is
  /// where a comment was blanked.
  void remark_on_gaps(const std::vector<Row>& rows) const {
    std::vector<std::string_view> gaps;
    for (std::size_t k = 1; k < rows.size(); ++k) {
      std::string_view between = join(rows[k - 1].line, rows[k].line.substr(0, 0));
      static_cast<void>(take_line(between));
      if (between.find('\n') != npos && trim(between).empty() && between[0] != ' ') gaps.push_back(between);
    }
    const bool double_spaced = gaps.size() > 1 && gaps.size() + 1 == rows.size();
    if (!gaps.empty() && !double_spaced)
      reading_.note(reading_.source.position(gaps[0]) +
                    ": skipped a blank line; if it is a coefficient, write 0");
  }

  /// Several rows of several cells are one list only if they look like one long line that was wrapped.
  void check_wrapping(const std::vector<Row>& rows, std::string_view wide) const {
    const auto all_but_last = [&](const auto& test) {
      return std::all_of(rows.begin(), rows.end() - 1, test);
    };
    const bool ragged = !all_but_last([&](const Row& r) { return r.width == rows.back().width; });
    const bool narrow = std::ranges::all_of(rows, [](const Row& r) { return r.width <= 2; });
    const bool continued = all_but_last([](const Row& r) { return trim(r.line).ends_with(','); });
    const bool full = all_but_last([](const Row& r) { return r.line.size() >= narrowest_wrap; });
    const bool wraps =
        continued ? !narrow || wide.find(", ") != npos : !narrow && ragged && full && out_.separator == ' ';
    const bool has_header = column_names(body_.header()).size() > 1;
    if (wraps && !has_header) {
      if (!continued || !ragged) reading_.note(joined_lines);
      return;
    }
    if (narrow && out_.separator == ',' && !has_header) {
      reading_.fail(wide, quote(wide) +
                              " could be a decimal comma, or a real and an imaginary part; write 1.5 or "
                              "1+5i, or use eig for the eigenvalues of a matrix");
    }
    reading_.fail(
        wide,
        "this is a table; give one row or one column (complex numbers as 1+5i), put a wrapped list in [ ], "
        "use --batch for one polynomial a line, or use eig for the eigenvalues of a matrix");
  }

  const ListBody& body_;
  Reading& reading_;
  Layout out_;
  mutable std::optional<bool> adds_;  // whether any lone sign may join terms; found when first needed
};

}  // namespace

Layout lay_out(const ListBody& body, Reading& reading) { return Arranger(body, reading).run(); }

Cells join_row_words(const Cells& words, const ListBody& row, bool may_be_numpy, Reading& reading) {
  return Arranger(row, reading).join_words(words, may_be_numpy);
}

}  // namespace tridroot::detail
