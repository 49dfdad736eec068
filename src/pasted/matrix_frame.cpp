#include "pasted/matrix_frame.hpp"

#include <algorithm>
#include <optional>
#include <vector>

#include "arith/limits.hpp"
#include "pasted/clutter.hpp"
#include "pasted/heading.hpp"
#include "pasted/wrappers.hpp"
#include "text/lexer.hpp"
#include "text/marks.hpp"
#include "text/number.hpp"

namespace tridroot::detail {
namespace {

using MatrixForm = MatrixBody::Form;

/// Keeps a row. Far more are kept than a matrix may have, so that a tall table is refused as not square.
void add_row(Cells& rows, std::string_view row) {
  constexpr long most_rows = 256 * max_matrix_order;
  if (std::ssize(rows) == most_rows) require_matrix_order(most_rows);
  rows.push_back(row);
}

/// The text after a label such as `A =`, `A <-`, `A:` or `double a[2][2] =`, or else all of it.
std::string_view without_matrix_label(std::string_view text) {
  constexpr std::size_t longest_label = 100;
  const std::string_view line = trim(text.substr(0, std::min(text.find('\n'), longest_label)));
  if (std::string_view start = line; next_token(start).kind != Token::Kind::name) return text;
  std::size_t end = npos;
  for_each_outside(line, [&](std::size_t at) {
    const bool opens = match(line.substr(at), {":[", ": [", ": {"}) > 0;
    if (end == npos && (line[at] == '=' || opens || line.substr(0, at + 1).ends_with("<-"))) end = at;
  });
  if (end == npos || line.substr(0, end).find_first_of("+-*/^;\"") != npos) return text;
  return text.substr(static_cast<std::size_t>(line.data() - text.data()) + end + 1);
}

/// Whether the line is a title. One that opens a bracket, or starts with an entry, is part of the matrix.
bool is_matrix_title(std::string_view line) {
  const std::string_view first = unquoted(line.substr(0, line.find_first_of(" \t,;")));
  if (is_signed_number(first) || is_truth_value(first) || starts_with_any(line, "[{\\")) return false;
  long depth = 0;
  for (const char c : line) depth += depth_change(c);
  return depth <= 0 && is_title(line);
}

/// Throws InputError unless the brackets pair up.
void check_brackets(std::string_view text, const Source& source) {
  std::vector<std::size_t> open;
  for (std::size_t at = 0; (at = skip_digits(text, at)) < text.size(); ++at) {
    const int change = depth_change(text[at]);
    if (change > 0) open.push_back(at);
    if (open.size() > max_nesting) source.fail(text.substr(at), "the brackets are nested too deeply");
    if (change >= 0) continue;
    if (open.empty() || !are_brackets(text[open.back()], text[at]))
      source.fail(text.substr(at), quote(text.substr(at, 1)) + " closes no bracket of its kind");
    open.pop_back();
  }
  if (!open.empty())
    source.fail(text.substr(open.back()), "this bracket is never closed; the matrix may be cut short");
}

class MatrixFinder {
 public:
  MatrixFinder(std::string& text, const Reading& reading) : text_(text), reading_(reading) {}

  MatrixBody run() && {
    if (const std::size_t at = text_.find("# type: sparse"); at != npos)
      reading_.fail(view().substr(at), "Octave's sparse format is not read; save full(A), or use mmwrite");
    blank_prose(text_, reading_.notes);
    // The prompt for the next command is often pasted too.
    const std::string_view last = trim(trim(view()).substr(trim(view()).rfind('\n') + 1));
    if (is_among(last, {">>", ">>>", ">", "julia>"})) blank(text_, last);
    blank_number_wrappers(text_);
    blank_suffixes(text_);
    const std::string_view lines = skip_heading();
    const std::string_view all = trim(without_trailing_separators(lines));
    if (!find_latex_rows(all)) {
      blank_continuations(all);
      check_brackets(all, reading_.source);
      const Wrapped inside = without_wrappers(all, reading_.source);
      if (inside.convention || !inside.equal_to.empty()) reading_.fail(all, "this is not a matrix");
      if (!find_bracketed_rows(inside.text)) find_lines(lines);
    }
    return std::move(body_);
  }

 private:
  [[nodiscard]] std::string_view view() const { return text_; }

  /// Returns the text below the titles and after any label.
  std::string_view skip_heading() {
    std::string_view rest = after_empty_rows(text_);
    for (int count = 0; count < most_title_lines; ++count) {
      if (std::string_view value = without_matrix_label(rest); value.size() < rest.size()) {
        if (after_spaces(value).starts_with("...\n")) value.remove_prefix(value.find('\n'));
        body_.header = {};
        rest = after_empty_rows(value);
        if (!trim(value.substr(0, value.find('\n'))).empty()) break;
        continue;
      }
      std::string_view below = rest;
      const std::string_view line = take_line(below);
      below = after_empty_rows(below);
      if (match(trim(line), "@*@ ") > 0 && trim(line).ends_with(':') && line.find('{') != npos) {
        write_julia_zeros(below);
      } else if (below.empty() || match(trim(line), {"Columns @", "Column @"}) > 0 ||
                 !is_matrix_title(trim(line))) {
        break;
      } else {
        body_.header = line;
        body_.heading = join(body_.heading.empty() ? trim(line) : body_.heading, trim(line));
      }
      rest = below;
    }
    return rest;
  }

  /// Julia's display has a raised dot for a structural zero, which has been decoded as a product.
  void write_julia_zeros(std::string_view display) {
    for_each_mark(display, " *", [&](std::string_view, std::string_view from) {
      if (starts_with_any(from.substr(2), " \n")) text_[offset(text_, from) + 1] = '0';
    });
  }

  /// Blanks the dots with which MATLAB continues a line in brackets. Any others stand for entries left out.
  void blank_continuations(std::string_view all) {
    const bool is_matlab = all.starts_with('[') && !trim(all.substr(1)).starts_with('[');
    std::size_t done = 0;  // the end of the last continuation
    for (const std::string_view dots : {"\u2026", "\u22EE", "\u22EF", "\u22F1", "..."}) {
      for_each_mark(all, dots, [&](std::string_view before, std::string_view from) {
        reading_.context.poll();
        const std::size_t end = from.find_first_not_of(" \t", dots.size());
        const std::size_t last = before.substr(done).find_last_not_of(" \t");
        const bool is_alone = last == npos || before[done + last] == '\n';
        if (!is_matlab || dots != "..." || is_alone || end == npos || from[end] != '\n') {
          reading_.fail(from,
                        "the matrix is cut short by ...; print it in full, as NumPy does with "
                        "threshold=sys.maxsize, or save it to a file");
        }
        blank(text_, from.substr(0, end + 1));
        done = before.size() + end + 1;
      });
    }
  }

  bool find_latex_rows(std::string_view all) {
    if (!all.starts_with("\\begin") && !all.starts_with("\\left")) return false;
    const std::size_t left = match(all, {"\\left[", "\\left("});
    std::string_view rest = trim(all.substr(left));
    if (left > 0 && (rest.ends_with("\\right]") || rest.ends_with("\\right)")))
      rest = trim(rest.substr(0, rest.rfind('\\')));
    const std::size_t begin = match(rest, {"\\begin{matrix}", "\\begin{pmatrix}", "\\begin{bmatrix}",
                                           "\\begin{Bmatrix}", "\\begin{smallmatrix}", "\\begin{array}"});
    const std::string end =
        "\\end" + std::string(rest.substr(0, begin).substr(std::min(begin, rest.find('{'))));
    if (begin == 0 || !rest.substr(begin).ends_with(end))
      reading_.fail(all,
                    "of LaTeX, only one matrix, pmatrix, bmatrix or array is read, from \\begin to \\end");
    rest = trim(rest.substr(begin, rest.size() - begin - end.size()));
    if (end == "\\end{array}" && rest.starts_with('{')) rest.remove_prefix(rest.find('}') + 1);
    body_.form = MatrixForm::latex;
    while (!trim(rest).empty()) {
      const std::string_view row = rest.substr(0, rest.find("\\\\"));
      add_row(body_.rows, trim(row));
      rest.remove_prefix(std::min(row.size() + 2, rest.size()));
    }
    return true;
  }

  /// The insides of the brackets, if the text is nothing but rows in brackets. Round or curly brackets around
  /// one number, as in `(1+2j)`, do not make a row.
  [[nodiscard]] std::optional<Cells> bracketed_rows(std::string_view text) const {
    Cells rows;
    bool has_row = false;
    for (std::size_t at = 0, end = 0; (at = text.find_first_not_of(" \t\n,;", end)) != npos;) {
      reading_.context.poll();
      if (depth_change(text[at]) <= 0) return std::nullopt;
      const std::string_view gap = text.substr(end, at - end);
      end = at + 1;
      for (long depth = 1; depth > 0 && end < text.size(); ++end) depth += depth_change(text[end]);
      const std::string_view row = trim(text.substr(at + 1, end - at - 2));
      const bool has_comma = has_outside(row, ',');
      if (text[at] == '[' && has_comma && !rows.empty() && gap.find_first_of(",;\n") == npos &&
          !row.starts_with(',') && trim(reading_.source.before(text)).ends_with('['))
        reading_.fail(text.substr(at),
                      "these lists could be rows, or columns as in Julia; separate rows by commas");
      has_row = has_row || text[at] == '[' || has_comma ||
                (row.find_first_of(" \t") != npos && !has_imaginary_unit(row) && row.find("/ ") == npos);
      add_row(rows, row);
    }
    return has_row ? std::optional(std::move(rows)) : std::nullopt;
  }

  bool find_bracketed_rows(std::string_view text) {
    const std::optional<std::string_view> inside = inside_brackets(text);
    if (std::optional<Cells> rows = bracketed_rows(inside.value_or(text))) {
      for (const std::string_view row : *rows) {
        if (has_outside(row, ';'))
          reading_.fail(row, "a semicolon stands inside a row; write a matrix of blocks out in full");
      }
      body_.form = MatrixForm::nested;
      body_.rows = std::move(*rows);
      return true;
    }
    if (!inside) return false;
    body_.form = MatrixForm::matlab;
    std::size_t start = 0;
    const auto end_row = [&](std::size_t at) {
      const std::string_view row = trim(inside->substr(start, at - start));
      // A line that ends with a comma goes on, as in a flat list of Python's.
      if (row.ends_with(',') && at < inside->size() && (*inside)[at] == '\n') return;
      if (!row.empty()) add_row(body_.rows, row);
      start = at + 1;
    };
    for_each_outside(*inside, [&](std::size_t at) {
      if ((*inside)[at] == ';' || (*inside)[at] == '\n') end_row(at);
    });
    end_row(inside->size());
    return true;
  }

  void find_lines(std::string_view rest) {
    while (!(rest = after_empty_rows(rest)).empty()) {
      reading_.context.poll();
      const std::string_view line = without_trailing_separators(take_line(rest));
      const std::string_view factor = trim(line.substr(0, line.size() - 1));
      if (body_.rows.empty() && body_.factor.empty() && line.ends_with('*') && is_signed_number(factor)) {
        body_.factor = factor;
      } else {
        add_row(body_.rows, line);
      }
    }
  }

  std::string& text_;
  const Reading& reading_;
  MatrixBody body_;
};

}  // namespace

MatrixBody find_matrix(std::string& text, const Reading& reading) {
  return MatrixFinder(text, reading).run();
}

}  // namespace tridroot::detail
