#include "read/expand.hpp"

#include <array>
#include <map>

#include "arith/limits.hpp"
#include "read/pasted/slips.hpp"
#include "text/lexer.hpp"
#include "tridroot/errors.hpp"

namespace tridroot::detail {
namespace {

using Node = Expression::Kind;

/// Stands for x^shift times p, so that a term of high degree costs no more than its coefficient.
struct Shifted {
  RationalPoly p;
  slong shift = 0;

  [[nodiscard]] bool is_constant() const { return p.degree() < 0 || (p.degree() == 0 && shift == 0); }
  [[nodiscard]] RationalPoly dense() && {
    if (shift > 0) p.numerator = shift_powers(p.numerator, shift);
    return std::move(p);
  }
};

Shifted constant(const GaussianFraction& c) { return {{constant_poly(c.re, c.im), c.denominator}}; }

class Expander {
 public:
  explicit Expander(Reading& reading) : reading_(reading) {}

  Shifted value(const Expression& e) {
    reading_.context.poll();
    switch (e.kind) {
      case Node::number:
        if (e.text.find_first_of("eEdD") != npos)
          scientific_.try_emplace(e.text[e.text.find_last_of("eEdD")], e.text);
        return constant(to_fraction(e.value, Rational()));
      case Node::imaginary_unit:
        return constant({{}, integer(1)});
      case Node::name:
        return variable(e.text);
      case Node::sum:
        return sum(e.operands);
      case Node::product:
        return product(e.operands);
      case Node::negation:
        return negation(value(e.operands[0]));
      case Node::reciprocal:
        return reciprocal(value(e.operands[0]), e.text);
      case Node::power:
        return raise(e);
      case Node::call:
        break;
    }
    reading_.fail(
        e.text,
        quote(e.text) + (has_variable(e)
                             ? " of the variable is not a polynomial; `zeros` finds the zeros of a function"
                             : " has no place among exact numbers; write its value as a decimal"));
  }

  /// Refuses 2e-3 beside a variable named e, since it could be 0.002 or 2*e - 3.
  void check_exponents() const {
    if (variable_.size() != 1 || !scientific_.contains(variable_[0])) return;
    const std::string_view number = scientific_.at(variable_[0]);
    reading_.fail(number, quote(number) + " is ambiguous beside the variable " + quote(variable_) +
                              "; use * or another name");
  }

  [[nodiscard]] std::string_view variable_name() const { return variable_; }

 private:
  Shifted variable(std::string_view name) {
    const auto refuse_constant = [&](std::string_view constant_name) {
      reading_.fail(
          constant_name,
          quote(constant_name) + " is irrational, and an exact number is needed; write it as a decimal");
    };
    if (is_constant_name(name) && name != "e") refuse_constant(name);
    if (name.size() == 2 && is_imaginary_unit(name.substr(0, 1)) && is_letter(name[1])) {
      reading_.fail(name, quote(name) + " is ambiguous; write " + name[0] + "*" + name[1] +
                              " for a product, or rename the variable");
    }
    if (variable_.empty()) variable_ = name;
    if (name != variable_) {
      if (name == "e" || variable_ == "e") refuse_constant(name == "e" ? name : variable_);
      reading_.fail(name, "two variables, " + quote(variable_) + " and " + quote(name) +
                              "; use one, and write products and powers with * and ^");
    }
    Shifted x = constant({integer(1), {}});
    x.shift = 1;
    return x;
  }

  static Shifted negation(Shifted a) {
    fmpz_poly_neg(a.p.numerator.re, a.p.numerator.re);
    fmpz_poly_neg(a.p.numerator.im, a.p.numerator.im);
    return a;
  }

  Shifted sum(std::span<const Expression> operands) {
    // Single terms are gathered by power, which keeps a long sum linear.
    std::vector<GaussianFraction> terms;
    RationalPoly rest;
    double bits = 0;
    const long expansions = expansions_;
    long count = 0;  // how many terms are not zero
    for (const Expression& operand : operands) {
      Shifted term = value(operand);
      if (term.p.degree() >= 0 && ++count > 1 && expansions_ > expansions) reading_.multiplied_out = true;
      if (term.p.degree() > 0) {
        rest = rest + std::move(term).dense();
      } else if (term.p.degree() == 0) {
        const auto k = static_cast<std::size_t>(term.shift);
        if (k >= terms.size()) terms.resize(k + 1);
        if (fmpz_is_zero(terms[k].re) == 0 || fmpz_is_zero(terms[k].im) == 0)
          term.p = term.p + constant(terms[k]).p;
        require_size(0,
                     bits += static_cast<double>(term.p.numerator.height() + bit_length(term.p.denominator)));
        terms[k] = {Integer(term.p.numerator.re_at(0)), Integer(term.p.numerator.im_at(0)),
                    term.p.denominator};
      }
    }
    return {rest.degree() < 0 ? from_fractions(terms) : rest + from_fractions(terms)};
  }

  /// Multiplies by halves, so that many factors make a few large products.
  Shifted product(std::span<const Expression> operands) {
    if (operands.size() == 1) return value(operands[0]);
    const Shifted a = product(operands.first(operands.size() / 2));
    const Shifted b = product(operands.subspan(operands.size() / 2));
    if (a.p.degree() < 0 || b.p.degree() < 0) return {};
    require_degree(static_cast<double>(a.shift + b.shift + a.p.degree() + b.p.degree()));
    if (a.p.degree() > 0 && b.p.degree() > 0) ++expansions_;
    return {a.p * b.p, a.shift + b.shift};
  }

  [[nodiscard]] Shifted reciprocal(const Shifted& a, std::string_view at) const {
    if (a.p.degree() < 0) reading_.fail(at, "division by zero");
    if (!a.is_constant())
      reading_.fail(at, "division by the variable is not a polynomial; multiply through by the denominator");
    return constant(to_fraction(GaussianRational{1, 0} / a.p.coefficient(0)));
  }

  Shifted raise(const Expression& e) {
    Shifted base = value(e.operands[0]);
    const Shifted exponent = value(e.operands[1]);
    if (!exponent.is_constant()) reading_.fail(e.text, "the variable in an exponent is not a polynomial");
    const GaussianRational k = exponent.p.coefficient(0);
    if (k.im != 0 || k.re.get_den() != 1) {
      reading_.fail(
          e.text,
          "a power must be a whole number; write a root of a number as a decimal, or substitute y^2 for x");
    }
    if (k.re < 0) {
      if (!base.is_constant())
        reading_.fail(e.text, "a negative power of the variable is not a polynomial; multiply through by it");
      base = reciprocal(base, e.text);
    }
    const mpz_class times = abs(k.re.get_num());
    if (!times.fits_slong_p())
      throw LimitError(reading_.source.position(e.text) + ": the power is too large");
    require_degree(static_cast<double>(base.shift + std::max<slong>(base.p.degree(), 0)) * times.get_d());
    if (base.p.degree() > 0 && times > 1) ++expansions_;
    return {power(base.p, times.get_ui()), base.shift * times.get_si()};
  }

  Reading& reading_;
  std::string_view variable_;
  long expansions_ = 0;                          // how many products and powers of sums were multiplied out
  std::map<char, std::string_view> scientific_;  // the first number with each exponent letter
};

}  // namespace

RationalPoly expand(const Expression& formula, Reading& reading) {
  Expander expander(reading);
  Shifted result = expander.value(formula);
  expander.check_exponents();
  return std::move(result).dense();
}

GaussianFraction read_constant(std::string_view text, Reading& reading) {
  if (Rational plain; reading.numbers.read_signed(text, plain)) return to_fraction(plain, Rational());
  Expander expander(reading);
  const Shifted result = expander.value(parse_formula(text, reading));
  if (const std::string_view name = expander.variable_name(); !name.empty()) {
    reading.fail(name, quote(name) + " stands where a number should");
  }
  std::array<Rational, 2> parts;
  fmpq_set_fmpz_frac(parts[0], result.p.numerator.re_at(0), result.p.denominator);
  fmpq_set_fmpz_frac(parts[1], result.p.numerator.im_at(0), result.p.denominator);
  for (Rational& part : parts) reading.numbers.hold(part);
  return to_fraction(parts[0], parts[1]);
}

}  // namespace tridroot::detail
