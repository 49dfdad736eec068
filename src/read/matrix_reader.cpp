#include "read/matrix_reader.hpp"

#include <algorithm>
#include <optional>
#include <string>
#include <utility>
#include <vector>

#include "algebra/rational_matrix.hpp"
#include "arith/limits.hpp"
#include "pasted/drawn_matrix.hpp"
#include "pasted/matrix_frame.hpp"
#include "read/expand.hpp"
#include "read/json_reader.hpp"
#include "read/list_reader.hpp"
#include "read/matrix_market.hpp"
#include "read/matrix_table.hpp"
#include "text/commas.hpp"
#include "text/comments.hpp"
#include "text/lexer.hpp"
#include "text/marks.hpp"
#include "tridroot/errors.hpp"

namespace tridroot {
namespace detail {
namespace {

/// The real and the imaginary part of an entry, or its numerator and its denominator.
struct TwoNumbers {
  std::string_view first;
  std::string_view second;
  bool is_fraction = false;
};

/// Takes apart a cell such as `-2/3`, `1.5-2i` or `(1+2j)`.
std::optional<TwoNumbers> two_numbers(std::string_view cell) {
  if (const std::size_t top = match(cell, "@/"); top > 0 && is_signed_number(cell.substr(top)))
    return TwoNumbers{cell.substr(0, top - 1), cell.substr(top), true};
  if (cell.starts_with('(') && cell.ends_with(')')) cell = cell.substr(1, cell.size() - 2);
  if (!cell.ends_with('i') && !cell.ends_with('j')) return std::nullopt;
  const std::size_t sign = starts_with_any(cell, "+-") ? 1 : 0;
  const std::string_view re = cell.substr(0, sign + number_length(cell.substr(sign)));
  const std::string_view im = cell.substr(re.size(), cell.size() - re.size() - 1);
  if (!is_signed_number(re) || !is_signed_number(im) || !starts_with_any(im, "+-")) return std::nullopt;
  return TwoNumbers{re, im};
}

/// Whether the cell needs neither the checks of a list nor the parser of formulas, which take far longer.
bool is_plain_entry(std::string_view cell) { return is_signed_number(cell) || two_numbers(cell); }

/// Reads the entries of a matrix whose rows are written out.
class EntryReader {
 public:
  /// `text` is what reading.source views.
  EntryReader(std::string& text, Reading& reading)
      : text_(text),
        reading_(reading),
        body_(find_matrix(text, reading)),
        commas_(text, reading, DecimalCommas::Doubt::refuse) {}

  SquareMatrix run() && {
    if (!body_.heading.empty()) reading_.note("skipped the heading " + quote(body_.heading));
    if (!body_.factor.empty()) {
      factor_ = read_constant(body_.factor, reading_);
      reading_.note("applied the common factor " + quote(body_.factor) +
                    "; such a display may have lost digits");
    }
    table_ = body_.form == Form::table ? lay_out_table(body_, reading_) : MatrixTable{{{body_.rows}}};
    const Cells& rows = table_.blocks[0].rows;
    for (std::size_t k = 0; k < rows.size(); ++k) {
      for (const ColumnBlock& block : table_.blocks) read_row(block.rows[k], block);
      try {
        entries_.end_row();
      } catch (const InputError& error) {
        reading_.fail(trim(rows[k]), error.what());
      }
    }
    commas_.finish();
    try {
      return std::move(entries_).finish();
    } catch (const InputError& error) {
      throw InputError(error.what() + hint_on_shape());
    }
  }

 private:
  using Form = MatrixBody::Form;

  void read_row(std::string_view row, const ColumnBlock& block) {
    reading_.context.poll();
    const char separator = body_.form == Form::table   ? table_.separator
                           : body_.form == Form::latex ? '&'
                           : has_outside(row, ',')     ? ','
                                                       : ' ';
    Layout layout{.cells = split_matrix_row(row, separator), .separator = separator, .in_matrix = true};
    for (const std::string_view cell : layout.cells) commas_.read(cell, separator);
    if (!std::ranges::all_of(layout.cells, is_signed_number)) check_row(row, layout);
    const slong width = std::ssize(layout.cells);
    if (width > max_matrix_order) require_square(std::ssize(block.rows), width);
    if (block.width > 0 && width != block.width)
      reading_.fail(trim(row), "the matrix is ragged: this row does not fit " + quote(block.label));
    for (const std::string_view cell : layout.cells) entries_.add(scaled(read_entry(unquoted(cell))));
  }

  /// Joins the words of each entry, and refuses what is no entry or could mean two things.
  void check_row(std::string_view row, Layout& layout) {
    const ListBody list{.text = trim(row), .bracketed = body_.form != Form::table};
    for (const std::string_view cell : layout.cells) {
      if (!is_plain_entry(cell)) refuse_non_entry(unquoted(cell));
    }
    if (layout.separator == ' ')
      layout.cells = join_row_words(layout.cells, list, body_.form == Form::nested, reading_);
    if (std::ranges::all_of(layout.cells, is_plain_entry)) return;
    Layout others = layout;
    std::erase_if(others.cells, [](std::string_view cell) { return is_truth_value(unquoted(cell)); });
    if (!others.cells.empty()) check_cells(text_, list, others, reading_);
  }

  void refuse_non_entry(std::string_view cell) const {
    if (cell.empty()) reading_.fail(cell, "a cell is empty; write 0 for an entry that is zero");
    if (is_truth_value(cell)) return;
    const auto inside = inside_brackets(cell);
    if (inside && body_.form != Form::table && (cell[0] == '[' || has_outside(*inside, ',')))
      reading_.fail(cell, "a list stands for an entry, so this is ragged or has more than two dimensions");
    refuse_unknown_call(cell, reading_.source);
    const auto opens_list = [](const Token& last, const Token& token) {
      return (token.text == "[" && !is_callable(last.text)) || (token.text == "{" && last.text == "{");
    };
    if (cell.find('\\') == npos && find_token(cell, opens_list))
      reading_.fail(cell, "a matrix is read only by itself; remove or work out what stands beside it");
    const auto is_infinite = [](const Token&, const Token& token) {
      return is_non_finite(token.text) || token.text == "oo" || token.text == "zoo";
    };
    if (find_token(cell, is_infinite)) reading_.fail(cell, quote(cell) + " is not a finite number");
    if (cell.find('=') != npos) reading_.fail(cell, "an equation or a second assignment is no entry");
    if (is_missing_value(cell)) reading_.fail(cell, quote(cell) + " stands for a missing entry");
    if (has_symbol(cell) && outline_of(cell).has_variable)
      reading_.fail(cell, quote(cell) + " is not a number; an entry cannot be symbolic, or text");
  }

  GaussianFraction read_entry(std::string_view cell) try {
    NumberReader& numbers = reading_.numbers;
    Rational first;
    Rational second;
    if (numbers.read_signed(cell, first)) return to_fraction(first, second);
    reading_.context.poll();
    if (is_truth_value(cell)) return {integer(is_spelt(cell, {"true"}) ? 1 : 0), {}};
    const std::optional<TwoNumbers> parts = two_numbers(cell);
    if (!parts || !numbers.read_signed(parts->first, first) || !numbers.read_signed(parts->second, second))
      return counted(read_constant(cell, reading_));
    if (!parts->is_fraction) return to_fraction(first, second);
    if (fmpq_is_zero(second) != 0) reading_.fail(cell, quote(cell) + " divides by zero");
    fmpq_div(first, first, second);
    numbers.hold(first);
    return to_fraction(first, Rational());
  } catch (const IrrationalNumber&) {
    reading_.fail(cell,
                  quote(cell) + " is irrational, or not written as a rational; entries must be rational");
  }

  GaussianFraction scaled(GaussianFraction z) {
    if (!factor_) return z;
    for (Integer* part : {&z.re, &z.im}) fmpz_mul(*part, *part, factor_->re);
    fmpz_mul(z.denominator, z.denominator, factor_->denominator);
    return counted(std::move(z));
  }

  /// Holds computed entries to the limit on size, since a short cell such as `10^99999` may be huge.
  GaussianFraction counted(GaussianFraction z) {
    require_size(
        0, bits_ += static_cast<double>(bit_length(z.re) + bit_length(z.im) + bit_length(z.denominator)));
    return z;
  }

  /// What may have made the matrix not square.
  [[nodiscard]] std::string hint_on_shape() const {
    const Cells& rows = table_.blocks[0].rows;
    if (body_.form != Form::table || rows.empty()) return "";
    if (!body_.heading.empty()) return "; " + quote(body_.heading) + " was taken for a heading";
    const Cells first = split_matrix_row(rows[0], table_.separator);
    const bool may_be_header = first.size() > 1 && first.size() + 1 == rows.size() && first[0] == "0" &&
                               first.back() == std::to_string(first.size() - 1);
    return may_be_header ? "; if the first row only numbers the columns, remove it" : "";
  }

  std::string& text_;
  Reading& reading_;
  MatrixBody body_;
  DecimalCommas commas_;
  MatrixTable table_;
  std::optional<GaussianFraction> factor_;
  RowCollector entries_;
  double bits_ = 0;
};

SquareMatrix read_any_matrix(std::string& text, Reading& reading) {
  if (is_json(text)) return read_json_matrix(reading);
  if (!find_market_banner(text).empty()) return read_matrix_market(reading);
  flatten_drawing(text);
  reading.source = Source(text);
  return EntryReader(text, reading).run();
}

/// The number of words in the text that start as numbers do.
long count_numbers(std::string_view text) {
  long count = 0;
  for (std::size_t at = 0; at < text.size(); ++at) {
    const bool starts_word = at == 0 || starts_with_any(text.substr(at - 1), " \t,;&|[{(\"");
    if (starts_word && number_length(text.substr(text[at] == '-' ? at + 1 : at)) > 0) ++count;
  }
  return count;
}

}  // namespace

bool looks_like_matrix(std::string_view bytes) try {
  constexpr std::size_t enough = 1 << 20;
  std::string text = decode(bytes.substr(0, enough));
  if (!find_market_banner(text).empty() || text.find("\u23A1") != npos || text.find("\\begin{") != npos)
    return true;
  long rows = 0;
  bool is_wide = false;
  for (std::string_view rest = text; !rest.empty();) {
    const std::string_view line = without_trailing_separators(take_data_line(rest));
    const long numbers = line.find('^') == npos ? count_numbers(line) : 0;
    const long pieces = 1 + std::ranges::count(line, ';');
    if (pieces > 1 && numbers > pieces) return true;
    rows += numbers > 0 ? 1 : 0;
    is_wide = is_wide || numbers > 1;
  }
  std::erase_if(text, is_space);
  return (rows > 1 && is_wide) || std::ranges::any_of(Cells{"[[", "{{", "],[", "),("},
                                                      [&](auto mark) { return text.find(mark) != npos; });
} catch (const Error&) {
  return false;
}

std::optional<SquareMatrix> read_if_matrix(std::string_view bytes, const ParseOptions& options) try {
  return looks_like_matrix(bytes) ? std::optional(SquareMatrix::parse(bytes, options)) : std::nullopt;
} catch (const Interrupted&) {
  throw;
} catch (const Error&) {
  return std::nullopt;
}

}  // namespace detail

SquareMatrix SquareMatrix::parse(std::string_view text, const ParseOptions& options) {
  using namespace detail;
  Context context(options.control);
  context.enter("reading");
  std::string decoded = decode_sparing_json(text, options.control);
  std::vector<std::string> notes;  // They wait, since refused input gets none.
  Reading reading{Source(decoded), context, [&](const std::string& note) { notes.push_back(note); },
                  NumberReader(options.as_doubles)};
  const SquareMatrix matrix = read_any_matrix(decoded, reading);
  if (options.note) std::ranges::for_each(notes, options.note);
  return matrix;
}

}  // namespace tridroot
