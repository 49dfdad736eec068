// From the cells of a list to its numbers.
#include "read/list_reader.hpp"

#include <algorithm>

#include "arith/limits.hpp"
#include "read/expand.hpp"
#include "read/pasted/heading.hpp"
#include "read/pasted/slips.hpp"
#include "text/commas.hpp"
#include "text/lexer.hpp"

namespace tridroot::detail {
namespace {

using Kind = Token::Kind;
constexpr std::string_view digits = "0123456789";

class CellReader {
 public:
  CellReader(std::string& text, const ListBody& body, Layout layout, Reading& reading)
      : body_(body),
        reading_(reading),
        layout_(std::move(layout)),
        commas_(text, reading, DecimalCommas::Doubt::refuse) {}

  std::vector<GaussianFraction> read() {
    const Cells& cells = layout_.cells;
    const std::size_t step = layout_.paired ? 2 : 1;
    if (cells.empty()) reading_.fail(body_.text, "there are no numbers in the input");
    require_degree(static_cast<double>(cells.size()) / static_cast<double>(step) - 1);
    std::vector<GaussianFraction> numbers;
    numbers.reserve(cells.size() / step);
    for (std::size_t k = 0; k < cells.size(); k += step) {
      numbers.push_back(layout_.paired ? to_fraction(GaussianRational{real(cells[k]), real(cells[k + 1])})
                                       : number(cells[k]));
    }
    refuse_formula();
    commas_.finish();
    if (!body_.factor.empty()) scale(numbers);
    return numbers;
  }

 private:
  /// Refuses a formula that has lost its variable: a lone cell of arithmetic, or `j^2 -3j +2` split at its
  /// spaces.
  void refuse_formula() const {
    const Cells& cells = layout_.cells;
    const auto is_signed = [](std::string_view cell) {
      return cell.starts_with('-') || cell.starts_with('+');
    };
    const bool is_split_sum = layout_.separator == ' ' && !body_.bracketed &&
                              std::all_of(cells.begin() + 1, cells.end(), is_signed);
    if (cells.size() > 1 && !is_split_sum) return;
    for (const std::string_view cell : cells) {
      if (is_signed_number(cell) || (cells.size() > 1 && !has_imaginary_unit(cell))) continue;
      Reading again{reading_.source, reading_.context};
      const Expression e = parse_formula(unquoted(cell), again);
      if (!is_plain_number(e)) refuse_lost_variable(e, reading_.source);
    }
  }

  void scale(std::vector<GaussianFraction>& numbers) const {
    const GaussianFraction factor = read_constant(body_.factor, reading_);
    const auto bits = static_cast<double>(bit_length(factor.re) + bit_length(factor.denominator));
    require_size(bits, bits * static_cast<double>(numbers.size()));
    const mpq_class times = to_rational(factor).re;
    for (GaussianFraction& z : numbers) {
      const GaussianRational value = to_rational(z);
      z = to_fraction(GaussianRational{times * value.re, times * value.im});
    }
    reading_.note("applied the common factor " + quote(body_.factor) +
                  "; such a display may have lost digits");
  }

  mpq_class real(std::string_view cell) {
    GaussianRational z = to_rational(number(cell));
    if (z.im != 0) reading_.fail(cell, quote(cell) + " is not real, in a column of real or imaginary parts");
    return std::move(z.re);
  }

  GaussianFraction number(std::string_view written) {
    reading_.context.poll();
    const std::string_view cell = unquoted(written);
    if (cell.empty()) reading_.fail(cell, empty_cell);
    commas_.read(written, layout_.separator);
    if (layout_.cells.size() > 1 && !is_signed_number(cell)) {
      if (has_name(cell)) reading_.fail(cell, quote(cell) + " is not a number");
      refuse_arithmetic(cell);
      refuse_accounting(cell, reading_.source);
      check_other_meanings(cell);
    }
    GaussianFraction value = read_constant(cell, reading_);
    refuse_list_arithmetic(cell, reading_.source);
    return value;
  }

  /// Refuses two numbers in one cell: `1-6` is two run together or a date, and `1,5 2,5` splits into `5 2`.
  void refuse_arithmetic(std::string_view cell) const {
    if (cell.find_first_of("([{") != npos) return;
    const bool is_real = !has_imaginary_unit(cell);
    const auto runs_on = [&](const Token& last, const Token& token) {
      return last.kind == Kind::number && (token.kind == Kind::number || (token.is_sign() && is_real));
    };
    if (find_token(cell, runs_on))
      reading_.fail(
          cell,
          quote(cell) + " is not one number; use one kind of separator, and semicolons with decimal commas");
  }

  /// Checks for cells that are valid arithmetic, but more likely a date, R's index or Fortran's count of
  /// repeats.
  void check_other_meanings(std::string_view cell) {
    const std::size_t slash = cell.find('/');
    if (slash != npos && cell.rfind('/') > slash + 1 && cell.find_first_not_of("0123456789/") == npos)
      reading_.fail(cell, quote(cell) + " looks like a date; a spreadsheet may have made it of a fraction");
    if (body_.bracketed) return;
    if (cell.starts_with('[') && cell.find_first_not_of(digits, 1) + 1 == cell.size() &&
        std::any_of(layout_.cells.begin(), layout_.cells.begin() + 2, is_signed_number))
      reading_.fail(cell, quote(cell) + " looks like R's index; give one vector, from its [1] on");
    const std::size_t star = cell.find_first_not_of(digits);
    if (star > 0 && star != npos && cell[star] == '*' && is_signed_number(cell.substr(star + 1)) &&
        !std::exchange(told_of_product_, true))
      reading_.note("read " + quote(cell) + " as a product, not as Fortran's count of repeats");
  }

  const ListBody& body_;
  Reading& reading_;
  Layout layout_;
  DecimalCommas commas_;
  bool told_of_product_ = false;
};

}  // namespace

std::vector<GaussianFraction> read_list(std::string& text, const ListBody& body, Layout layout,
                                        Reading& reading) {
  return CellReader(text, body, std::move(layout), reading).read();
}

void blame_cell(std::string_view text, const Source& source) {
  if (text.find_first_of(",;\t\n") == npos) return;
  text = trim(text);
  std::size_t numbers = Heading(Heading::Above::list).skip_all(text).empty() ? 0 : 1;
  std::size_t others = 0;
  std::string_view first_other;
  for (std::size_t at = 0, end = 0; at < text.size(); at = end + 1) {
    end = std::min(text.find_first_of(",;\t\n[]{}\"", at), text.size());
    const std::string_view cell = trim(text.substr(at, end - at));
    if (cell.empty()) continue;
    if (is_signed_number(cell)) {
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
