// Tells the form of an input from its content, and hands it to the reader of that form.
#include <algorithm>

#include "algebra/chebyshev_basis.hpp"
#include "io/clutter.hpp"
#include "io/expand.hpp"
#include "io/formula_reader.hpp"
#include "io/heading.hpp"
#include "io/json_reader.hpp"
#include "io/list_reader.hpp"
#include "io/pol_reader.hpp"
#include "tridroot/errors.hpp"

namespace tridroot {
namespace detail {
namespace {

/// A heading does not set the order, but it may show that the order is not the one meant.
void skip_heading(const ListBody& body, bool ascending, const Reading& reading) {
  check_first_column(body.header(), ascending, reading.source);
  reading.note("skipped the heading " + quote(body.title) + ", and took the " +
               (ascending ? "constant term" : "highest power") + " first");
}

/// `text` is what reading.source views. A series that does not name its domain gets the one in `options`.
AnyPolynomial read_any(std::string& text, const ParseOptions& options, Reading& reading) {
  if (is_json(text)) return read_json_polynomial(reading);
  const Interval domain = options.domain.value_or(Interval{-1, 1});
  if (!is_pol(text)) blank_prose(text, reading.notes);
  if (is_pol(text)) return read_pol(text, domain, reading);
  const bool wrapped = blank_notation(text);
  std::optional<ListBody> body = trim(text).empty() ? std::nullopt : find_list(text);
  try {
    if (!body) return PolynomialAccess::wrap(expand(read_formula(reading), reading));
  } catch (const InputError&) {
    blame_cell(text, reading.source);
    throw;
  }
  refuse_pol_code(body->title, body->text, reading.source);
  body->wrapped = wrapped;
  std::vector<GaussianFraction> coefficients = read_list(text, *body, reading);
  if (!body->title.empty())
    skip_heading(*body, options.ascending || options.basis == Basis::chebyshev, reading);
  if (options.basis == Basis::chebyshev) return PolynomialAccess::wrap(from_fractions(coefficients), domain);
  if (!options.ascending) std::reverse(coefficients.begin(), coefficients.end());
  return PolynomialAccess::wrap(from_fractions(coefficients));
}

}  // namespace
}  // namespace detail

AnyPolynomial parse(std::string_view text, const ParseOptions& options) {
  using namespace detail;
  Context context(options.control);
  context.enter("reading");
  std::string decoded = decode(text);
  std::vector<std::string> notes;  // held back, since they say nothing of input that is refused
  Reading reading{Source(decoded), context, [&](const std::string& note) { notes.push_back(note); },
                  NumberReader(options.as_doubles)};
  AnyPolynomial p = read_any(decoded, options, reading);
  const auto* series = std::get_if<ChebyshevSeries>(&p);
  if (series == nullptr && options.basis == Basis::chebyshev) {
    throw InputError("this input is in powers; the Chebyshev basis is for a list of coefficients");
  }
  if (series == nullptr && options.domain)
    throw InputError("a domain goes with the Chebyshev basis; for real roots in a range, give an interval");
  if (options.domain && !(series->domain() == checked_domain(*options.domain)))
    throw InputError("the input names another domain than the one given");
  if (options.note) std::for_each(notes.begin(), notes.end(), options.note);
  return p;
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
