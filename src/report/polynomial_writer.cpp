#include "report/polynomial_writer.hpp"

#include "algebra/polynomial_text.hpp"
#include "answer/problem.hpp"
#include "arith/environment.hpp"
#include "arith/number_text.hpp"
#include "report/solution_json.hpp"
#include "tridroot/report.hpp"

namespace tridroot {
namespace {

std::string as_list(const Polynomial& p) {
  std::string text;
  for (long k = std::max(p.degree(), 0L); k >= 0; --k)
    text += p.coefficient(static_cast<std::size_t>(k)).str() + "\n";
  return text;
}

/// MPSolve's .pol format, with keywords. It does not allow degree 0, so a constant is written as c + 0x.
std::string as_pol(const Polynomial& p) {
  const long degree = std::max(p.degree(), 1L);
  std::string body;
  bool integers = true;
  for (long k = 0; k <= degree; ++k) {
    const GaussianRational c = p.coefficient(static_cast<std::size_t>(k));
    integers = integers && c.re.get_den() == 1 && c.im.get_den() == 1;
    body += c.re.get_str() + (p.is_real() ? "" : " " + c.im.get_str()) + "\n";
  }
  return "Degree=" + std::to_string(degree) + ";\nMonomial;\n" + (p.is_real() ? "Real;\n" : "Complex;\n") +
         (integers ? "Integer;\n\n" : "Rational;\n\n") + body;
}

}  // namespace

std::string detail::heading(const AnyPolynomial& p) {
  if (degree(p) < 0) return "";
  const auto* series = std::get_if<ChebyshevSeries>(&p);
  const std::string terms =
      "p(x) = " + short_text(coefficients_of(p), series != nullptr ? Basis::chebyshev : Basis::monomial);
  if (series == nullptr) return terms + "\n";
  return terms + " on [" + exact_text(series->domain().low) + ", " + exact_text(series->domain().high) +
         "]\n";
}

std::string detail::heading(const Problem& problem) {
  if (const std::optional<AnyPolynomial> p = problem.polynomial()) return heading(*p);
  const auto& [numerator, denominator, formula, leading] = ProblemAccess::data(problem);
  constexpr std::size_t line = 100;
  if (numerator.irrational)
    return (denominator ? "f(x) = " : "p(x) = ") + formula.substr(0, line) +
           (formula.size() > line ? " ...\n" : "\n");
  const auto text = [](const Side& side) {
    const std::string terms = short_text(coefficients_of(side.polynomial), Basis::monomial);
    return terms.find_first_of(" (/") == std::string::npos ? terms : "(" + terms + ")";
  };
  return "f(x) = " + text(numerator) + " / " + text(*denominator) + "\n";
}

std::string detail::heading(const SquareMatrix& a) {
  return std::to_string(a.order()) + " by " + std::to_string(a.order()) + " matrix\n";
}

std::string write(const Polynomial& p, Form form) {
  const detail::DefaultEnvironment environment;
  if (form == Form::json) {
    detail::JsonObject out(detail::JsonLayout::lines);
    return add_polynomial(out, p).str();
  }
  if (form == Form::pol) return as_pol(p);
  return form == Form::list ? as_list(p) : p.str() + "\n";
}

}  // namespace tridroot
