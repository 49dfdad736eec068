// From the cells of a list to its numbers.
#include "read/list_reader.hpp"

#include <algorithm>

#include "arith/limits.hpp"
#include "pasted/heading.hpp"
#include "pasted/slips.hpp"
#include "read/expand.hpp"
#include "text/commas.hpp"
#include "text/lexer.hpp"
#include "text/marks.hpp"

namespace tridroot::detail {
namespace {

using Kind = Token::Kind;
constexpr std::string_view digits = "0123456789";

/// Checks that each cell is one constant, and turns all decimal commas into points. No cell is evaluated.
class CellChecker {
 public:
  CellChecker(std::string& text, const ListBody& body, const Layout& layout, const Reading& reading)
      : body_(body),
        reading_(reading),
        layout_(layout),
        commas_(text, reading, DecimalCommas::Doubt::refuse) {}

  void run() && {
    const Cells& cells = layout_.cells;
    if (cells.empty()) reading_.fail(body_.text, "there are no numbers in the input");
    require_degree(static_cast<double>(cells.size()) / (layout_.paired ? 2 : 1) - 1);
    for (std::size_t k = 0; k < cells.size(); ++k) check(k);
    commas_.finish();
    if (!body_.factor.empty())
      reading_.note("applied the common factor " + quote(body_.factor) +
                    "; such a display may have lost digits");
  }

 private:
  void check(std::size_t k) {
    reading_.context.poll();
    const std::string_view cell = unquoted(layout_.cells[k]);
    if (cell.empty()) reading_.fail(cell, empty_cell);
    commas_.read(layout_.cells[k], layout_.separator);
    if (is_signed_number(cell)) return;
    if (has_symbol(cell)) check_names(cell, k);
    if (layout_.cells.size() > 1 || layout_.in_matrix) {
      refuse_two_numbers(cell);
      refuse_accounting(cell, reading_.source);
      check_other_meanings(cell);
    }
    refuse_list_arithmetic(cell, reading_.source);
  }

  /// Checks a cell with names in it. The parser takes `1 -pi` for a sum and `2 pi` for a product, but each
  /// may be two cells.
  void check_names(std::string_view cell, std::size_t k) {
    const Source& source = reading_.source;
    const Outline outline = outline_of(cell);
    if (outline.has_variable) {
      refuse_doubtful_groups(cell, source);
      refuse_unknown_call(cell, source);
      reading_.fail(cell, quote(cell) + " is not a number");
    }
    refuse_broken_exponent(cell, source);
    if (!outline.sign.empty() || (!outline.factor.empty() && trim(source.before(body_.text)).ends_with('[')))
      reading_.fail(
          cell,
          quote(cell) + " could be one number or two; use *, a comma, or spaces on both sides of a sign");
    std::string_view rest = cell;
    if (k == 0 || body_.bracketed || layout_.separator != ' ' || !has_symbol(next_token(rest).text)) return;
    const std::string_view last = layout_.cells[k - 1];
    const std::string_view both = join(last, cell);
    if (is_signed_number(last) && !is_among(last, {"0", "1", "-1"}) && both.find_first_of("\t\n") == npos &&
        !std::exchange(told_of_factor_, true))
      reading_.note("read " + quote(both) + " as two coefficients, not as a product");
  }

  /// Refuses two numbers in one cell: `1,5 2,5` splits into `5 2`, and `1-6` may be two run together. A sum
  /// is read only where the cell is clearly set apart.
  void refuse_two_numbers(std::string_view cell) const {
    if (cell.find_first_of("([{") != npos) return;
    const bool is_real = !has_imaginary_unit(cell);
    const auto runs_on = [&](const Token& last, const Token& token) {
      return last.kind == Kind::number &&
             (token.kind == Kind::number || (token.is_sign() && is_real && !may_add(cell, token)));
    };
    if (find_token(cell, runs_on))
      reading_.fail(
          cell,
          quote(cell) + " is not one number; use one kind of separator, and semicolons with decimal commas");
  }

  [[nodiscard]] bool may_add(std::string_view cell, const Token& sign) const {
    const Source& source = reading_.source;
    const bool is_spaced = !starts_with_any(source.after(sign.text), digits) && sign.spaced;
    // A date has a long year or a leading zero, as in 2024-1-5 and 3-04.
    const bool is_date =
        (match(cell, "@-@-@") == cell.size() && cell.size() >= 8) || match(source.after(sign.text), "0@") > 0;
    if ((sign.spaced && !is_spaced) || (is_date && !is_spaced && sign.kind == Kind::minus)) return false;
    if (body_.bracketed) return true;
    if (layout_.separator != ',') return is_spaced || has_symbol(cell);
    // In `1,5+2,5i` the commas are decimal marks.
    const std::size_t start = source.before(cell).size();
    return !(start > 0 && is_between_digits(source.text(), start - 1)) &&
           !is_between_digits(source.text(), start + cell.size());
  }

  /// Checks for cells that are valid arithmetic, but more likely a date, R's index or Fortran's count of
  /// repeats.
  void check_other_meanings(std::string_view cell) {
    const std::size_t slash = cell.find('/');
    if (slash != npos && cell.rfind('/') > slash + 1 && cell.find_first_not_of("0123456789/") == npos)
      reading_.fail(cell, quote(cell) + " looks like a date; a spreadsheet may have made it of a fraction");
    if (body_.bracketed) return;
    if (cell.starts_with('[') && cell.find_first_not_of(digits, 1) + 1 == cell.size() &&
        layout_.cells.size() > 1 &&
        std::any_of(layout_.cells.begin(), layout_.cells.begin() + 2, is_signed_number))
      reading_.fail(cell, quote(cell) + " looks like R's index; give one vector, from its [1] on");
    const std::size_t star = cell.find_first_not_of(digits);
    if (star > 0 && star != npos && cell[star] == '*' && is_signed_number(cell.substr(star + 1)) &&
        !std::exchange(told_of_product_, true))
      reading_.note("read " + quote(cell) + " as a product, not as Fortran's count of repeats");
  }

  const ListBody& body_;
  const Reading& reading_;
  const Layout& layout_;
  DecimalCommas commas_;
  bool told_of_product_ = false;
  bool told_of_factor_ = false;
};

/// Refuses a formula that has lost its variable: a lone cell of arithmetic, or `j^2 -3j +2` split at its
/// spaces.
void refuse_formula(const ListBody& body, const Layout& layout, const Reading& reading) {
  const Cells& cells = layout.cells;
  const auto is_signed = [](std::string_view cell) { return cell.starts_with('-') || cell.starts_with('+'); };
  const bool is_split_sum =
      layout.separator == ' ' && !body.bracketed && std::all_of(cells.begin() + 1, cells.end(), is_signed);
  if (cells.size() > 1 && !is_split_sum) return;
  for (const std::string_view cell : cells) {
    if (is_signed_number(cell) || (cells.size() > 1 && !has_imaginary_unit(cell))) continue;
    Reading again{reading.source, reading.context};
    const Expression e = parse_formula(unquoted(cell), again);
    if (!is_plain_number(e)) refuse_lost_variable(e, reading.source);
  }
}

double bits_of(const GaussianFraction& z) {
  return static_cast<double>(bit_length(z.re) + bit_length(z.im) + bit_length(z.denominator));
}

void scale(std::vector<GaussianFraction>& numbers, const GaussianFraction& factor) {
  require_size(bits_of(factor), bits_of(factor) * static_cast<double>(numbers.size()));
  const mpq_class times = to_rational(factor).re;
  for (GaussianFraction& z : numbers) {
    const GaussianRational value = to_rational(z);
    z = to_fraction(GaussianRational{times * value.re, times * value.im});
  }
}

mpq_class read_real(std::string_view cell, Reading& reading) {
  GaussianRational z = to_rational(read_constant(unquoted(cell), reading));
  if (z.im != 0) reading.fail(cell, quote(cell) + " is not real, in a column of real or imaginary parts");
  return std::move(z.re);
}

Expression combine(Expression::Kind kind, Expression a, Expression b) {
  Expression both{kind, a.text};
  both.operands.push_back(std::move(a));
  both.operands.push_back(std::move(b));
  return both;
}

}  // namespace

void check_cells(std::string& text, const ListBody& body, const Layout& layout, const Reading& reading) {
  CellChecker(text, body, layout, reading).run();
}

std::vector<GaussianFraction> read_list(std::string& text, const ListBody& body, const Layout& layout,
                                        Reading& reading) {
  check_cells(text, body, layout, reading);
  const Cells& cells = layout.cells;
  const std::size_t step = layout.paired ? 2 : 1;
  std::vector<GaussianFraction> numbers;
  numbers.reserve(cells.size() / step);
  double bits = 0;
  for (std::size_t k = 0; k < cells.size(); k += step) {
    reading.context.poll();
    numbers.push_back(layout.paired ? to_fraction(GaussianRational{read_real(cells[k], reading),
                                                                   read_real(cells[k + 1], reading)})
                                    : read_constant(unquoted(cells[k]), reading));
    // A short cell such as `10**99999` may be repeated a million times.
    if (!body.terms.empty()) require_size(0, bits += bits_of(numbers.back()));
  }
  refuse_formula(body, layout, reading);
  if (!body.factor.empty()) scale(numbers, read_constant(body.factor, reading));
  return numbers;
}

std::vector<Expression> read_cells(std::string& text, const ListBody& body, const Layout& layout,
                                   Reading& reading) {
  using Node = Expression::Kind;
  const Reading quiet{reading.source, reading.context};
  check_cells(text, body, layout, quiet);
  refuse_formula(body, layout, reading);
  long symbols = 0;
  for (const std::string_view cell : layout.cells)
    require_symbols(symbols += is_signed_number(cell) ? 2 : std::ssize(cell));
  const auto parse = [&](std::string_view cell) {
    Expression e = parse_formula(unquoted(cell), reading);
    if (has_variable(e)) reading.fail(cell, quote(cell) + " is not a number");
    return e;
  };
  std::vector<Expression> numbers;
  for (auto cell = layout.cells.begin(); cell != layout.cells.end(); ++cell) {
    Expression e = parse(*cell);
    if (layout.paired) {
      ++cell;
      e = combine(Node::sum, std::move(e),
                  combine(Node::product, parse(*cell), {Node::imaginary_unit, cell->substr(0, 0)}));
    }
    numbers.push_back(body.factor.empty() ? std::move(e)
                                          : combine(Node::product, std::move(e), parse(body.factor)));
  }
  return numbers;
}

AffineMap read_map(const Convention& series, Reading& reading) {
  const auto read_ends = [&](std::string_view list) -> Interval {
    if (list.empty()) return {series.basis == Basis::laguerre ? 0 : -1, 1};
    const std::string_view inside = inside_brackets(list).value_or("");
    const Cells ends = split(inside, has_outside(inside, ',') ? ',' : ' ');
    if (ends.size() != 2) reading.fail(list, quote(list) + " is not a list of two ends");
    const auto read_end = [&](std::string_view end) {
      if (has_symbol(end) || has_imaginary_unit(end)) reading.fail(end, "an end must be a rational number");
      return read_real(end, reading);
    };
    Interval interval{read_end(ends[0]), read_end(ends[1])};
    if (interval.low == interval.high) reading.fail(list, "the two ends must differ");
    return interval;
  };
  const Interval domain = read_ends(series.domain);
  return map_between(domain, read_ends(series.window));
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
