#include "read/problem_reader.hpp"

#include "algebra/polynomial_text.hpp"
#include "arith/limits.hpp"
#include "arith/number_text.hpp"
#include "solve/lowest_terms.hpp"
#include "text/lexer.hpp"

namespace tridroot {
namespace detail {
namespace {

using Node = Expression::Kind;

/// How tightly a piece of text binds. It needs brackets in a place that asks for more.
enum class Binding { sum, product, power, atom };

class FormulaWriter {
 public:
  explicit FormulaWriter(std::string_view variable) : variable_(variable) {}

  void write(const Expression& e, Binding place) {
    const std::string number =
        e.kind == Node::number ? exact_text(to_mpq(fmpq_numref(e.value), fmpq_denref(e.value))) : "";
    const Binding own =
        e.kind == Node::sum || e.kind == Node::negation || number.starts_with('-')          ? Binding::sum
        : e.kind == Node::product || e.kind == Node::reciprocal || number.find('/') != npos ? Binding::product
        : e.kind == Node::power                                                             ? Binding::power
                                                                                            : Binding::atom;
    text += own < place ? "(" : "";
    text += number;
    write_operation(e);
    text += own < place ? ")" : "";
  }

  std::string text;

 private:
  void write_operation(const Expression& e) {
    if (e.kind == Node::imaginary_unit) text += 'i';
    if (e.kind == Node::name) text += e.text == variable_ ? "x" : is_pi(e.text) ? "pi" : "e";
    if (e.kind == Node::call) text += std::string(name_of(find_function(lower_case(e.text)).value())) + "(";
    if (e.kind == Node::negation || e.kind == Node::reciprocal) text += e.kind == Node::negation ? "-" : "1/";
    for (const Expression& operand : e.operands) {
      const bool is_first = &operand == e.operands.data();
      const bool is_inverse = !is_first && ((e.kind == Node::sum && operand.kind == Node::negation) ||
                                            (e.kind == Node::product && operand.kind == Node::reciprocal));
      const Expression& shown = is_inverse ? operand.operands[0] : operand;
      if (e.kind == Node::sum) {
        text += is_first ? "" : is_inverse ? " - " : " + ";
        write(shown, is_first ? Binding::sum : Binding::product);
      } else if (e.kind == Node::product) {
        text += is_first ? "" : is_inverse ? "/" : "*";
        const bool leads_with_sign = is_first && operand.kind == Node::negation;
        write(shown, leads_with_sign ? Binding::sum : is_inverse ? Binding::power : Binding::product);
      } else if (e.kind == Node::call) {
        text += is_first ? "" : ", ";
        write(shown, Binding::sum);
      } else {
        text += is_first ? "" : "^";
        write(shown, e.kind == Node::power      ? Binding::atom
                     : e.kind == Node::negation ? Binding::product
                                                : Binding::power);
      }
    }
    if (e.kind == Node::call) text += ")";
  }

  std::string_view variable_;
};

/// Adds c times the member to the text of a sum. An empty member stands for 1.
void append_term(std::string& sum, const Expression& c, const std::string& member) {
  FormulaWriter writer({});
  const bool is_negated = c.kind == Node::negation;
  writer.write(is_negated ? c.operands[0] : c, Binding::product);
  std::string_view factor = writer.text;
  const bool has_sign = factor.starts_with('-');  // that of the first factor of a product
  if (has_sign) factor.remove_prefix(1);
  sum += is_negated != has_sign ? " - " : " + ";
  if (factor != "1" || member.empty()) sum.append(factor).append(member.empty() ? "" : "*");
  sum += member;
}

void remark_on_cancelling(const LowestTerms& reduced, const Expansion& written, const Reading& reading) {
  const std::string_view variable = written.variable;
  // The powers of z that clear the z^-1 of a filter are no factors that the user wrote.
  RationalPoly factor = reduced.factor;
  if (!written.has_inverse_power) factor.numerator = shift_powers(factor.numerator, reduced.power_of_x);
  if (factor.degree() > 0) {
    std::string text;
    for (const char c : short_text(factor, Basis::monomial))
      text += c == 'x' ? variable : std::string_view(&c, 1);
    const RationalPoly& top = coefficients_of(reduced.problem.numerator.polynomial);
    const bool hides_zero = top.degree() > 0 && gcd(top, factor, reading.context).degree() > 0;
    reading.note("cancelled the factor " + text + " from the numerator and the denominator" +
                 (hides_zero ? "; the formula as written is 0/0 at a zero that remains" : ""));
  }
  if (reduced.roots.empty()) return;
  constexpr std::size_t most_shown = 4;
  std::string places;
  for (std::size_t k = 0; k < std::min(reduced.roots.size(), most_shown); ++k)
    places += (k == 0 ? "" : ", ") + approximate_text(reduced.roots[k], 8);
  reading.note("cancelled a factor from the numerator and the denominator, which is zero at about " + places +
               (reduced.roots.size() > most_shown ? ", ..." : ""));
}

}  // namespace

std::string formula_text(const Expression& formula, std::string_view variable) {
  FormulaWriter writer(variable);
  writer.write(formula, Binding::sum);
  return std::move(writer.text);
}

Problem to_problem(Expansion expansion, const Expression& formula, Reading& reading) {
  LowestTerms reduced = lowest_terms(std::move(expansion.value), reading.context);
  remark_on_cancelling(reduced, expansion, reading);
  if (reduced.problem.numerator.irrational)
    reduced.problem.formula = formula_text(formula, expansion.variable);
  return ProblemAccess::wrap(std::move(reduced.problem));
}

Problem read_own_formula(std::string_view text, Context& context, const Note& note) {
  Reading reading{Source(text), context};
  reading.takes_problem = true;
  const Expression formula = parse_formula(text, reading);
  Expansion expansion = expand_quotient(formula, reading);
  reading.notes = note;  // Remarks on how it was read would be about our own spelling.
  return to_problem(std::move(expansion), formula, reading);
}

Problem irrational_series(std::span<const Expression* const> c, Basis basis, const AffineMap& y,
                          Reading& reading) {
  const bool is_plain = basis == Basis::monomial && y.is_identity();
  if (!is_plain) require_symbols(2 * std::ssize(c) * std::ssize(c));
  std::string text;
  for (std::size_t k = c.size(); k-- > 0;) {
    if (c[k] == nullptr) continue;
    // This is for the errors and the remarks, which must point at the user's own text.
    if (expand_coefficient(*c[k], reading).value.top.degree() < 0) continue;
    std::string member = k == 0 ? "" : k == 1 ? "x" : "x^" + std::to_string(k);
    if (!is_plain) {
      std::vector<GaussianFraction> unit(c.size());
      unit[k].re = integer(1);
      member = "(" + to_powers(from_series(unit, basis, y, reading.context)).str() + ")";
    }
    append_term(text, *c[k], member);
    require_input(text.size());
  }
  // Without an x, a lone e would be read as the variable.
  if (text.find('x') == npos) text += " + 0*x";
  return read_own_formula(std::string_view(text).substr(text.starts_with(" +") ? 2 : 0), reading.context);
}

}  // namespace detail

Problem Problem::quotient(const Problem& numerator, const Problem& denominator, const ParseOptions& options) {
  using namespace detail;
  Context context(options.control);
  context.enter("reading");
  if (const auto p = denominator.polynomial(); p && degree(*p) < 0)
    throw InputError("the denominator is zero");
  return read_own_formula("(" + numerator.str() + ") / (" + denominator.str() + ")", context, options.note);
}

}  // namespace tridroot
