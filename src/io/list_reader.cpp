// The cells of a list: which character separates them, and whether a comma is a decimal mark.
#include "io/list_reader.hpp"

#include <algorithm>

#include "arith/limits.hpp"
#include "io/expand.hpp"
#include "io/lexer.hpp"

namespace tridroot::detail {
namespace {

constexpr auto npos = std::string_view::npos;
constexpr const char* empty_cell = "a cell is empty; write 0 for a coefficient that is zero";
using Cells = std::vector<std::string_view>;

/// Calls visit(offset) for each character outside quotes and brackets.
template <class Visit>
void for_each_outside(std::string_view text, const Visit& visit) {
  long depth = 0;
  bool quoted = false;
  for (std::size_t at = 0; at < text.size(); ++at) {
    const char c = text[at];
    if (c == '"' || c == '\'') quoted = !quoted;
    if (c == '(' || c == '[' || c == '{') ++depth;
    if (c == ')' || c == ']' || c == '}') --depth;
    if (depth <= 0 && !quoted) visit(at);
  }
}

Cells split(std::string_view text, char separator) {
  Cells cells;
  std::size_t start = 0;
  for_each_outside(text, [&](std::size_t at) {
    if (text[at] != separator && !(separator == ' ' && is_space(text[at]))) return;
    if (separator != ' ' || at > start) cells.push_back(trim(text.substr(start, at - start)));
    start = at + 1;
    require_degree(static_cast<double>(cells.size()) / 2);  // blank rows count here too
  });
  if (separator != ' ' || start < text.size()) cells.push_back(trim(text.substr(start)));
  return cells;
}

bool has_outside(std::string_view text, char c) {
  bool found = false;
  if (text.find(c) != npos) for_each_outside(text, [&](std::size_t at) { found = found || text[at] == c; });
  return found;
}

std::string_view join(std::string_view first, std::string_view last) {
  return {first.data(), static_cast<std::size_t>(last.data() + last.size() - first.data())};
}

bool is_operator(char c) { return c == '/' || c == '*' || c == '^'; }
bool is_imaginary(std::string_view cell) { return cell.find_first_of("ijI") != npos; }

/// Whether the comma at `at` could group thousands: digits, the comma, exactly three digits.
bool may_group(std::string_view text, std::size_t at) {
  const std::string_view after = text.substr(at + 1, 4);
  return at > 0 && is_digit(text[at - 1]) &&
         std::min(after.find_first_not_of("0123456789"), after.size()) == 3;
}

class ListReader {
 public:
  ListReader(std::string& text, const ListBody& body, Reading& reading)
      : text_(text), body_(body), reading_(reading) {
    for (const char candidate : {';', ',', '\t'}) {
      if (separator_ == ' ' && has_outside(body.text, candidate)) separator_ = candidate;
    }
    // Tabs that merely pad a list written with spaces or brackets are white space.
    if (separator_ == '\t' && (body.bracketed || body.text.find(' ') != npos)) separator_ = ' ';
  }

  std::vector<GaussianFraction> read() {
    const Cells cells = body_.bracketed ? bracketed_cells() : table_cells();
    if (cells.empty()) fail(body_.text, "there are no numbers in the input");
    require_degree(static_cast<double>(cells.size()) - 1);
    if (separator_ == ',') refuse_thousands();
    std::vector<GaussianFraction> numbers;
    numbers.reserve(cells.size());
    for (const std::string_view cell : cells) numbers.push_back(number(cell, cells.size() == 1));
    if (!decimal_comma_.empty() && !decimal_point_.empty()) {
      fail(decimal_point_, "both . and , are used in numbers; use one decimal mark, and none for thousands");
    }
    return numbers;
  }

 private:
  [[noreturn]] void fail(std::string_view at, const std::string& cause) const {
    reading_.source.fail(at, cause);
  }

  /// The cells of one row, without the empty ones at its end.
  [[nodiscard]] Cells row_cells(std::string_view row) const {
    Cells cells = split(row, separator_);
    while (!cells.empty() && (cells.back().empty() || cells.back() == "\"\"")) cells.pop_back();
    return separator_ == ' ' ? join_complex(cells) : cells;
  }

  /// Mends `1 / 3`, `1 + 2i`, and NumPy's padded `1. +2.j`, which white space has split.
  [[nodiscard]] Cells join_complex(const Cells& words) const {
    const bool numpy =
        body_.bracketed && !words.empty() && words.back().ends_with('j') &&
        std::all_of(words.begin(), words.end(), [](std::string_view word) { return word.find('.') != npos; });
    Cells cells;
    for (std::size_t k = 0; k < words.size(); ++k) {
      const std::string_view word = words[k];
      const bool follows_real = !cells.empty() && !is_imaginary(cells.back());
      if (word == "+" || word == "-") {
        if (!follows_real || k + 1 == words.size() || !is_imaginary(words[k + 1])) {
          fail(word, "a sign stands alone; in a list, write it against its number");
        }
        cells.back() = join(cells.back(), words[++k]);
      } else if (!cells.empty() && (is_operator(word.front()) || is_operator(cells.back().back()))) {
        cells.back() = join(cells.back(), word);
      } else if (follows_real && is_imaginary(word) && (word[0] == '+' || (numpy && word[0] == '-'))) {
        if (!numpy)
          fail(word,
               quote(join(cells.back(), word)) + " could be one number or two; separate numbers with commas");
        cells.back() = join(cells.back(), word);
      } else {
        cells.push_back(word);
      }
    }
    return cells;
  }

  /// In brackets, line ends are white space, or part rows of one cell as MATLAB's do.
  [[nodiscard]] Cells bracketed_cells() const {
    if (separator_ == ';' && has_outside(body_.text, ',')) {
      fail(body_.text.substr(body_.text.find(';')), "this is a matrix; give one row or one column");
    }
    return row_cells(body_.text);
  }

  [[nodiscard]] Cells table_cells() const {
    std::vector<Cells> rows;
    std::size_t widest = 0;
    std::string_view first_wide;
    bool continued = true;  // each row but the last ends with a comma
    std::string_view previous = ",";
    std::string_view gap;
    for (const std::string_view line : split_lines()) {
      Cells cells = row_cells(line);
      if (cells.empty()) {
        if (gap.empty() && trim(line).starts_with("\"\"")) gap = line;
        continue;
      }
      if (!gap.empty()) fail(gap, empty_cell);
      continued = continued && trim(previous).ends_with(',');
      previous = line;
      if (cells.size() > 1 && first_wide.empty()) first_wide = trim(line);
      widest = std::max(widest, cells.size());
      rows.push_back(std::move(cells));
    }
    if (rows.size() > 1 && widest > 1) refuse_table(rows, widest, continued, first_wide);
    Cells all;
    for (const Cells& row : rows) all.insert(all.end(), row.begin(), row.end());
    return all;
  }

  /// Lines keep their leading tabs, which may stand for an empty cell.
  [[nodiscard]] Cells split_lines() const {
    Cells lines;
    for (std::string_view rest = body_.text; !rest.empty();) {
      const std::string_view line = rest.substr(0, rest.find('\n'));
      if (!trim(line).empty())
        lines.push_back(separator_ == '\t' && trim(line).find('\t') == npos ? trim(line) : line);
      rest.remove_prefix(std::min(line.size() + 1, rest.size()));
      require_degree(static_cast<double>(lines.size()) / 2);
    }
    return lines;
  }

  /// Several rows of several cells are one list only if they look like one long line that was wrapped.
  void refuse_table(const std::vector<Cells>& rows, std::size_t widest, bool continued,
                    std::string_view row) const {
    const bool ragged =
        std::any_of(rows.begin(), rows.end(), [&](const Cells& cells) { return cells.size() < widest; });
    if (widest > 2 && (continued || (ragged && separator_ == ' '))) return;
    if (widest == 2 && separator_ == ',') {
      fail(row, quote(row) + " could be a decimal comma, or a real and an imaginary part; write 1.5 or 1+5i");
    }
    fail(row,
         "this is a table of several rows and columns; give one row or one column (complex numbers as 1+5i), "
         "or put a wrapped list in [ ]");
  }

  /// `1,000, 2,000` and `1,000,000`
  void refuse_thousands() const {
    const std::string_view text = body_.text;
    const bool spaced = text.find(", ") != npos;
    for_each_outside(text, [&](std::size_t at) {
      if (text[at] == ',' && may_group(text, at) && (spaced || text[at + 1] == '0')) {
        fail(text.substr(at),
             "this comma could group thousands; write 1000, and put a space after each separator");
      }
    });
  }

  GaussianFraction number(std::string_view cell, bool alone) {
    reading_.context.poll();
    const bool quoted = cell.size() >= 2 && (cell[0] == '"' || cell[0] == '\'') && cell.back() == cell[0];
    if (quoted) cell = trim(cell.substr(1, cell.size() - 2));
    if (cell.empty()) fail(cell, empty_cell);
    if (decimal_point_.empty() && cell.find('.') != npos) decimal_point_ = cell;
    if (quoted || separator_ == ';') read_decimal_commas(cell);
    if (!alone) refuse_arithmetic(cell);
    if (!alone) refuse_accounting(cell, reading_.source);
    return read_constant(cell, reading_);
  }

  void read_decimal_commas(std::string_view cell) {
    for (std::size_t at = cell.find(','); at != npos; at = cell.find(',', at + 1)) {
      if (at == 0 || !is_digit(cell[at - 1]) || at + 1 == cell.size() || !is_digit(cell[at + 1])) return;
      if (separator_ != ';' && may_group(cell, at)) {
        fail(cell, "the comma in " + quote(cell) + " could mark decimals or thousands; write 1.234 or 1234");
      }
      decimal_comma_ = cell;
      text_[static_cast<std::size_t>(cell.data() - text_.data()) + at] = '.';
    }
  }

  /// `1-6` among other cells is two numbers run together, or a date; and `1,5 2,5` has decimal commas.
  void refuse_arithmetic(std::string_view cell) const {
    if (cell.find_first_of("+- \n\t", 1) == npos || cell.find_first_of("([{") != npos) return;
    std::string_view rest = cell;
    Token::Kind previous = Token::Kind::end;
    for (Token token = next_token(rest); token.kind != Token::Kind::end;
         previous = token.kind, token = next_token(rest)) {
      const bool adds =
          (token.kind == Token::Kind::plus || token.kind == Token::Kind::minus) && !is_imaginary(cell);
      if (previous == Token::Kind::number && (adds || token.kind == Token::Kind::number)) {
        fail(cell, quote(cell) +
                       " is not one number; use one kind of separator, and semicolons with decimal commas");
      }
    }
  }

  std::string& text_;
  const ListBody& body_;
  Reading& reading_;
  char separator_ = ' ';
  std::string_view decimal_comma_;
  std::string_view decimal_point_;
};

}  // namespace

std::vector<GaussianFraction> read_list(std::string& text, const ListBody& body, Reading& reading) {
  if (!body.title.empty()) reading.note("skipped the heading " + quote(body.title));
  return ListReader(text, body, reading).read();
}

void refuse_accounting(std::string_view cell, const Source& source) {
  if (cell.size() > 2 && cell.front() == '(' && cell.back() == ')' &&
      number_length(cell.substr(1)) == cell.size() - 2) {
    source.fail(
        cell, quote(cell) + " could be negative, as accountants write it; use a minus sign, or no brackets");
  }
}

void blame_cell(std::string_view text, const Source& source) {
  std::size_t numbers = 0;
  std::size_t others = 0;
  std::string_view first_other;
  for (std::size_t at = 0, end = 0; at < text.size(); at = end + 1) {
    end = std::min(text.find_first_of(",;\t\n[]{}\"", at), text.size());
    const std::string_view cell = trim(text.substr(at, end - at));
    if (cell.empty()) continue;
    const std::string_view size = cell.substr(cell[0] == '-' || cell[0] == '+' ? 1 : 0);
    if (!size.empty() && number_length(size) == size.size()) {
      ++numbers;
    } else if (others++ == 0) {
      first_other = cell;
    }
  }
  if (others > 0 && numbers > others)
    source.fail(first_other,
                quote(first_other) + " is not a number, in what looks like a list of coefficients");
}

}  // namespace tridroot::detail
