// Tells the form of an input from its content, and hands it to the reader of that form.
#include "read/parse.hpp"

#include <algorithm>

#include "algebra/bases.hpp"
#include "algebra/chebyshev_basis.hpp"
#include "answer/problem.hpp"
#include "arith/limits.hpp"
#include "inexact/suggest.hpp"
#include "pasted/clutter.hpp"
#include "pasted/heading.hpp"
#include "pasted/slips.hpp"
#include "read/column_table.hpp"
#include "read/formula_reader.hpp"
#include "read/json_reader.hpp"
#include "read/list_reader.hpp"
#include "read/matrix_market.hpp"
#include "read/matrix_reader.hpp"
#include "read/pol_reader.hpp"
#include "read/problem_reader.hpp"
#include "text/marks.hpp"
#include "tridroot/errors.hpp"

namespace tridroot {
namespace detail {
namespace {

using Numbers = std::vector<GaussianFraction>;

class InputReader {
 public:
  /// `text` is what reading.source views.
  InputReader(std::string& text, ParseOptions options, Reading& reading)
      : text_(text), options_(std::move(options)), reading_(reading) {}

  Problem read(const RowHeader* header) {
    if (is_json(text_)) return read_json_problem(reading_);
    if (const std::string_view banner = find_market_banner(text_); !banner.empty())
      reading_.fail(banner, "this is a Matrix Market file; use eig for the eigenvalues of its matrix");
    if (is_pol(text_)) return Problem::of(read_pol(text_, domain(), reading_));
    if (header != nullptr) header->drop_notes(text_, text_);
    if (const std::optional<ColumnTable> table = find_table(text_, ascends(), reading_))
      return from_table(*table);
    blank_prose(text_, reading_.notes);
    // A prompt, quotes or empty rows may have hidden the start of a .pol file.
    if (const std::string_view start = after_empty_rows(text_); is_pol(start)) {
      for (std::string_view above = reading_.source.before(start); !above.empty();)
        blank(text_, take_line(above));
      return Problem::of(read_pol(text_, domain(), reading_));
    }
    const bool wrapped = blank_notation(text_);
    std::optional<ListBody> body = trim(text_).empty() ? std::nullopt : find_list(reading_.source);
    if (!body) return from_formula();
    body->wrapped = wrapped;
    return from_list(*body, header);
  }

  /// Whether the input was a list, which has been read in the basis and on the domain of the options.
  [[nodiscard]] bool took_basis() const { return took_basis_; }
  [[nodiscard]] bool converted() const { return converted_; }

 private:
  /// The domain of a Chebyshev series that does not name its own.
  [[nodiscard]] Interval domain() const { return options_.domain.value_or(Interval{-1, 1}); }
  [[nodiscard]] bool ascends() const { return options_.ascending || options_.basis != Basis::monomial; }

  Problem from_formula() try {
    const Expression formula = read_formula(reading_);
    Expansion expansion = expand_quotient(formula, reading_);
    if (expansion.variable.empty() && !is_plain_number(formula))
      refuse_lost_variable(formula, reading_.source);
    return to_problem(std::move(expansion), formula, reading_);
  } catch (const InputError&) {
    blame_name(reading_.source);
    blame_cell(text_, reading_.source);
    throw;
  }

  Problem from_table(const ColumnTable& table) {
    Numbers numbers = numbers_of({table.header}, table.layout);
    if (table.powers.empty()) return in_order(std::move(numbers), table.header);
    numbers = by_power(std::move(numbers), table.powers);
    return table.by_index ? in_basis(numbers) : series(numbers, Basis::monomial, {});
  }

  /// `given` is the header of the batch that the list is a line of, or null.
  Problem from_list(const ListBody& body, const RowHeader* given) {
    refuse_pol_code(body.title, body.text, reading_.source);
    if (body.convention) adopt(*body.convention);
    const Layout layout = lay_out(body, reading_);
    const bool must_fit = layout.is_row && given == nullptr;
    Numbers numbers = numbers_of(body, layout);
    if (given == nullptr && body.title.empty()) return in_order(std::move(numbers), {});
    std::optional<RowHeader> own;
    if (given == nullptr) own.emplace(body.header()).check_names(ascends(), body.header(), reading_.source);
    const RowHeader& header = given != nullptr ? *given : *own;
    if (body.convention && !header.powers().empty())
      reading_.fail(body.convention->name, "this has an order of its own, and a header names the powers too");
    const bool is_one_line = !body.bracketed && body.text.find('\n') == npos;
    if (must_fit || is_one_line || !header.powers().empty())
      header.check_row(line_of(body.text), numbers.size(), must_fit, reading_);
    if (header.powers().empty()) return in_order(std::move(numbers), body.title);
    return series(by_power(std::move(numbers), header.powers()), Basis::monomial, {});
  }

  /// Takes the order, the basis and the map from a wrapper. Throws InputError if an option contradicts it.
  void adopt(const Convention& wrapper) {
    const auto refuse = [&](const std::string& what) {
      reading_.fail(wrapper.name, quote(wrapper.name) + " has another " + what + " than the one given");
    };
    if (options_.basis != Basis::monomial && options_.basis != wrapper.basis) refuse("basis");
    if (options_.ascending && !wrapper.ascending) refuse("order");
    map_ = read_map(wrapper, reading_);
    if (options_.domain) {
      const AffineMap given = map_of_domain(wrapper.basis, options_.domain);
      if (given.offset != map_->offset || given.scale != map_->scale) refuse("domain");
    }
    options_.ascending = wrapper.ascending;
    options_.basis = wrapper.basis;
  }

  /// The whole line on which `part` starts.
  [[nodiscard]] std::string_view line_of(std::string_view part) const {
    std::string_view rest = std::string_view(text_).substr(text_.rfind('\n', offset(text_, part)) + 1);
    return take_line(rest);
  }

  /// Takes the numbers in the order of the options. A heading may have meant another order, so it gets a
  /// remark.
  [[nodiscard]] Problem in_order(Numbers numbers, std::string_view heading) {
    if (!heading.empty()) {
      reading_.note("skipped the heading " + quote(heading) + ", and took the " +
                    (ascends() ? "constant term" : "highest power") + " first");
    }
    if (!ascends()) std::ranges::reverse(numbers);
    return in_basis(numbers);
  }

  /// Gives each number the power listed for it. A power that is not listed has the coefficient 0.
  static Numbers by_power(Numbers numbers, const std::vector<long>& powers) {
    const long degree = std::ranges::max(powers);
    require_degree(static_cast<double>(degree));
    Numbers ascending(static_cast<std::size_t>(degree) + 1);
    for (std::size_t k = 0; k < powers.size(); ++k)
      ascending[static_cast<std::size_t>(powers[k])] = std::move(numbers[k]);
    return ascending;
  }

  [[nodiscard]] Problem in_basis(const Numbers& ascending) {
    took_basis_ = true;
    const AffineMap y = map_ ? *map_ : map_of_domain(options_.basis, options_.domain);
    converted_ = is_converted(options_.basis) || (options_.basis == Basis::monomial && !y.is_identity());
    if (converted_) reading_.multiplied_out = true;
    return series(ascending, options_.basis, y);
  }

  /// The numbers of a list. If one is irrational, all are kept in `cells_`, and each number returned is only
  /// the place of its cell there, counted from 1. So one piece of code puts either kind in order.
  Numbers numbers_of(const ListBody& body, const Layout& layout) try {
    return read_list(text_, body, layout, reading_);
  } catch (const IrrationalNumber&) {
    // A program would hold such a cell as some double near it, and we cannot tell which.
    if (!reading_.takes_problem || options_.as_doubles) throw;
    cells_ = read_cells(text_, body, layout, reading_);
    Numbers places;
    for (slong k = 1; k <= std::ssize(cells_); ++k) places.push_back({integer(k), {}});
    return places;
  }

  [[nodiscard]] Problem series(const Numbers& ascending, Basis basis, const AffineMap& y) const {
    if (cells_.empty()) return Problem::of(from_series(ascending, basis, y, reading_.context));
    std::vector<const Expression*> coefficients;
    for (const GaussianFraction& place : ascending)
      coefficients.push_back(fmpz_is_zero(place.re) != 0 ? nullptr : &cells_[fmpz_get_ui(place.re) - 1]);
    return irrational_series(coefficients, basis, y, reading_);
  }

  std::string& text_;
  ParseOptions options_;  // as given, until a wrapper settles the order and the basis
  Reading& reading_;
  std::optional<AffineMap> map_;  // that of a wrapper
  std::vector<Expression> cells_;
  bool took_basis_ = false;
  bool converted_ = false;
};

/// Throws InputError if the options contradict an input that has a basis of its own.
void check_own_basis(const AnyPolynomial& p, const ParseOptions& options) {
  const auto* series = std::get_if<ChebyshevSeries>(&p);
  if (series == nullptr && options.basis != Basis::monomial)
    throw InputError("this input is in powers; another basis is for a list of coefficients");
  if (is_converted(options.basis)) throw InputError("the input names another basis than the one given");
  if (series == nullptr && options.domain) throw InputError(domain_without_basis);
  if (options.domain && !(series->domain() == checked_domain(*options.domain)))
    throw InputError("the input names another domain than the one given");
}

}  // namespace

Input read_decoded(std::string decoded, const ParseOptions& options, Wanted wanted, const RowHeader* header) {
  Context context(options.control);
  context.enter("reading");
  std::vector<std::string> notes;  // They wait, since refused input gets none.
  Reading reading{Source(decoded), context, [&](const std::string& note) { notes.push_back(note); },
                  NumberReader(options.as_doubles)};
  reading.takes_problem = wanted == Wanted::problem;
  InputReader reader(decoded, options, reading);
  const Problem p = reader.read(header);
  if (!reader.took_basis()) check_own_basis(ProblemAccess::data(p).numerator.polynomial, options);
  if (options.note) std::ranges::for_each(notes, options.note);
  const NumberReader& numbers = reading.numbers;
  return {p,
          !reading.multiplied_out &&
              (numbers.has_rounded() || numbers.longest_fraction() >= least_rounded_digits),
          reader.converted()};
}

Input read_text(std::string_view bytes, const ParseOptions& options, Wanted wanted) {
  return read_decoded(decode_sparing_json(bytes), options, wanted, nullptr);
}

std::variant<Problem, SquareMatrix> read_problem_or_matrix(std::string_view bytes,
                                                           const ParseOptions& options) {
  if (is_object_with_key(transcode(bytes), "diagonalisable", options.control))
    return SquareMatrix::parse(bytes, options);
  try {
    Problem problem = read_text(bytes, options, Wanted::problem).problem;
    if (options.note && !is_json(bytes) && read_if_matrix(bytes, {.control = options.control})) {
      options.note(
          "took this as coefficients, though it is a square matrix too; to grade eigenvalues, give --matrix, "
          "or in Python an array");
    }
    return problem;
  } catch (const InputError&) {
    if (!looks_like_matrix(bytes)) throw;
  }
  return SquareMatrix::parse(bytes, options);
}

}  // namespace detail

AnyPolynomial parse(std::string_view text, const ParseOptions& options) {
  return detail::read_text(text, options, detail::Wanted::polynomial).problem.polynomial().value();
}

Problem Problem::parse(std::string_view text, const ParseOptions& options) {
  return detail::read_text(text, options, detail::Wanted::problem).problem;
}

Polynomial Polynomial::parse(std::string_view text, const ParseOptions& options) {
  return to_powers(tridroot::parse(text, options), options.control);
}

GaussianRational parse_number(std::string_view text, bool as_double) {
  using namespace detail;
  Context context;
  const std::string decoded = decode(text);
  Reading reading{Source(decoded), context, {}, NumberReader(as_double)};
  return to_rational(read_constant(trim(decoded), reading));
}

}  // namespace tridroot
