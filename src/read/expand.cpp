#include "read/expand.hpp"

#include <array>
#include <map>

#include "arith/limits.hpp"
#include "pasted/slips.hpp"
#include "symbolic/balls.hpp"
#include "text/lexer.hpp"
#include "tridroot/errors.hpp"

namespace tridroot::detail {
namespace {

using Node = Expression::Kind;

Quotient constant(const GaussianFraction& c) { return {{{{constant_poly(c.re, c.im), c.denominator}}}}; }

/// The value, if it is a Gaussian rational.
std::optional<GaussianRational> rational_value(const Quotient& q) {
  return q.is_constant() && q.is_rational() ? std::optional(q.top.exact.p.coefficient(0)) : std::nullopt;
}

/// Which of the names that may stand for Euler's number do so.
enum class Euler { neither, lower_case, both_cases };

class Expander {
 public:
  /// With `polynomial_only`, whatever is not a polynomial over Q(i) is refused where it stands.
  Expander(Reading& reading, bool polynomial_only, Euler euler)
      : reading_(reading), symbols_(reading.context), polynomial_only_(polynomial_only), euler_(euler) {}

  Expansion expansion(const Expression& formula) {
    Quotient result = value(formula);
    check_exponents();
    return {std::move(result), variable_, has_inverse_power_};
  }

 private:
  Quotient value(const Expression& e) {
    reading_.context.poll();
    switch (e.kind) {
      case Node::number:
        if (e.text.find_first_of("eEdD") != npos)
          scientific_.try_emplace(e.text[e.text.find_last_of("eEdD")], e.text);
        return constant(to_fraction(e.value, Rational()));
      case Node::imaginary_unit:
        return constant({{}, integer(1)});
      case Node::name:
        return names_constant(e.text) ? named_constant(e.text) : variable(e.text);
      case Node::sum:
        return sum(e.operands);
      case Node::product:
        return product(e.operands);
      case Node::negation:
        return -value(e.operands[0]);
      case Node::reciprocal:
        return reciprocal(value(e.operands[0]), e.text);
      case Node::power:
        return raise(e);
      case Node::call:
        break;
    }
    return call(e);
  }

  /// 2e-3 could be 0.002 or 2*e - 3. It is refused beside a variable named e, and has a remark beside the
  /// constant.
  void check_exponents() const {
    if (has_e_ && scientific_.contains('e'))
      reading_.note("read the e in " + quote(scientific_.at('e')) + " as an exponent, not as Euler's number");
    if (variable_.size() != 1 || !scientific_.contains(variable_[0])) return;
    const std::string_view number = scientific_.at(variable_[0]);
    reading_.fail(number, quote(number) + " is ambiguous beside the variable " + quote(variable_) +
                              "; use * or another name");
  }

  /// Runs an operation of `symbols_`, and puts the place of its sign or name before any error.
  template <class Operation>
  Quotient at(std::string_view place, const Operation& operation) const try {
    return operation();
  } catch (const InputError& why) {
    reading_.fail(place, quote(place) + " " + why.what());
  } catch (const Undecided& why) {
    throw LimitError(reading_.source.position(place) + ": " + quote(place) + " may have no value, as " +
                     why.what());
  }

  Quotient symbolic(std::string_view place, Symbolic::Kind kind, std::span<const Quotient> operands = {},
                    Function function = {}) {
    Quotient result = at(place, [&] { return symbols_.constant(kind, operands, function); });
    if (polynomial_only_ && !result.is_rational()) {
      throw IrrationalNumber(
          reading_.source.position(place) + ": " + quote(place) +
          " gives an irrational number, and a rational one is needed here; write it as a decimal");
    }
    return result;
  }

  [[nodiscard]] bool names_constant(std::string_view name) const {
    return name == "E" ? euler_ == Euler::both_cases : is_constant_name(name) && euler_ != Euler::neither;
  }

  Quotient named_constant(std::string_view name) {
    if (is_pi(name)) return symbolic(name, Symbolic::Kind::pi);
    if (name != "E") has_e_ = true;
    if (name == "E" && !std::exchange(told_of_capital_, true)) reading_.note("read 'E' as Euler's number");
    return symbolic(name, Symbolic::Kind::call, std::array{constant({integer(1), {}})}, Function::exp);
  }

  Quotient variable(std::string_view name) {
    if (name.size() == 2 && is_imaginary_unit(name.substr(0, 1)) && is_letter(name[1])) {
      reading_.fail(name, quote(name) + " is ambiguous; write " + name[0] + "*" + name[1] +
                              " for a product, or rename the variable");
    }
    if (variable_.empty()) variable_ = name;
    if (name != variable_) {
      reading_.fail(name, "two variables, " + quote(variable_) + " and " + quote(name) +
                              "; use one, and write products and powers with * and ^");
    }
    Quotient x = constant({integer(1), {}});
    x.top.exact.shift = 1;
    return x;
  }

  Quotient sum(std::span<const Expression> operands) {
    Sum total(symbols_);
    const long expansions = expansions_;
    long count = 0;  // how many terms are not zero
    for (const Expression& operand : operands) {
      Quotient term = value(operand);
      if (term.top.degree() >= 0 && ++count > 1 && expansions_ > expansions) reading_.multiplied_out = true;
      total.add(std::move(term));
    }
    return std::move(total).total();
  }

  /// Multiplies by halves, so that many factors make a few large products.
  Quotient product(std::span<const Expression> operands) {
    if (operands.size() == 1) return value(operands[0]);
    const Quotient a = product(operands.first(operands.size() / 2));
    const Quotient b = product(operands.subspan(operands.size() / 2));
    if (a.top.exact.p.degree() > 0 && b.top.exact.p.degree() > 0) ++expansions_;
    return a * b;
  }

  Quotient reciprocal(const Quotient& a, std::string_view place) {
    if (a.top.degree() < 0) reading_.fail(place, "division by zero");
    if (polynomial_only_ && !a.is_constant())
      reading_.fail(place,
                    "division by the variable is not a polynomial; multiply through by the denominator");
    return at(place, [&] { return symbols_.reciprocal(a); });
  }

  Quotient raise(const Expression& e) {
    Quotient base = value(e.operands[0]);
    const Quotient exponent = value(e.operands[1]);
    if (!exponent.is_constant())
      reading_.fail(e.text,
                    "the variable in an exponent is not a polynomial; `zeros` finds the zeros of a function");
    const std::optional<GaussianRational> k = rational_value(exponent);
    if (!k || k->im != 0 || k->re.get_den() != 1) return raise_to_fraction(e, base, exponent);
    if (k->re < 0) {
      if (polynomial_only_ && !base.is_constant())
        reading_.fail(e.text, "a negative power of the variable is not a polynomial; multiply through by it");
      has_inverse_power_ = has_inverse_power_ || e.operands[0].text == variable_;
      base = reciprocal(base, e.text);
    }
    const mpz_class times = abs(k->re.get_num());
    if (!times.fits_slong_p())
      throw LimitError(reading_.source.position(e.text) + ": the power is too large");
    if (base.top.exact.p.degree() > 0 && times > 1) ++expansions_;
    return power(base, times.get_si());
  }

  Quotient raise_to_fraction(const Expression& e, const Quotient& base, const Quotient& exponent) {
    if (!base.is_constant())
      reading_.fail(
          e.text,
          "a power of the variable must be written as a whole number; substitute y^2 for x, or use `zeros`");
    if (const Expression& name = e.operands[0]; name.kind == Node::name && is_e(name.text))
      return symbolic(e.text, Symbolic::Kind::call, std::array{exponent}, Function::exp);
    const std::optional<GaussianRational> k = rational_value(exponent);
    if (!polynomial_only_ && k && k->im == 0 && k->re.get_den() % 2 == 1 &&
        is_negative_constant(symbols_.tree(base.top), reading_.context) &&
        !std::exchange(told_of_branch_, true)) {
      reading_.note(
          "took the principal value of a root of a negative number, which is not real; cbrt gives the real "
          "cube root");
    }
    return symbolic(e.text, Symbolic::Kind::raised, std::array{base, exponent});
  }

  Quotient call(const Expression& e) {
    const auto [function, of_reciprocal, inverted] = find_function(lower_case(e.text)).value();
    std::vector<Quotient> arguments;
    for (const Expression& operand : e.operands) {
      const bool varies = any_name(operand, [&](std::string_view name) { return !names_constant(name); });
      if (!varies) arguments.push_back(value(operand));
      if (varies || !arguments.back().is_constant())
        reading_.fail(
            e.text,
            quote(e.text) + " of the variable is not a polynomial; `zeros` finds the zeros of a function");
    }
    if (arguments.size() != (function == Function::besselj ? 2 : 1))
      reading_.fail(e.text, quote(e.text) + (function == Function::besselj ? " takes an order and an argument"
                                                                           : " takes one argument"));
    if (of_reciprocal) arguments[0] = reciprocal(arguments[0], e.text);
    // exp(3) is held as e^3, whose relation to exp(1) then shows without algebra.
    const std::optional<GaussianRational> k =
        function == Function::exp ? rational_value(arguments[0]) : std::nullopt;
    if (k && k->im == 0 && k->re.get_den() == 1 && k->re > 1 && k->re <= max_degree)
      return power(symbolic(e.text, Symbolic::Kind::call, std::array{constant({integer(1), {}})}, function),
                   k->re.get_num().get_si());
    const Quotient result = symbolic(e.text, Symbolic::Kind::call, arguments, function);
    return inverted ? reciprocal(result, e.text) : result;
  }

  Reading& reading_;
  Symbols symbols_;
  bool polynomial_only_;
  Euler euler_;
  std::string_view variable_;
  bool has_e_ = false;
  bool has_inverse_power_ = false;
  bool told_of_capital_ = false;
  bool told_of_branch_ = false;
  long expansions_ = 0;                          // how many products and powers of sums were multiplied out
  std::map<char, std::string_view> scientific_;  // the first number with each exponent letter
};

/// A plain e is the variable of a polynomial that has no other name and no function. A capital E, as SymPy
/// and Mathematica write the constant, is the variable unless there is another.
Euler euler_in(const Expression& formula) {
  if (!any_name(formula, [](std::string_view name) { return name != "e"; }) && !has_call(formula))
    return Euler::neither;
  const auto is_other = [](std::string_view name) { return name != "E" && !is_constant_name(name); };
  return any_name(formula, is_other) ? Euler::both_cases : Euler::lower_case;
}

}  // namespace

RationalPoly expand(const Expression& formula, Reading& reading) {
  return Expander(reading, true, euler_in(formula)).expansion(formula).value.top.exact.dense();
}

Expansion expand_quotient(const Expression& formula, Reading& reading) {
  return Expander(reading, !reading.takes_problem, euler_in(formula)).expansion(formula);
}

Expansion expand_coefficient(const Expression& formula, Reading& reading) {
  return Expander(reading, !reading.takes_problem, Euler::lower_case).expansion(formula);
}

GaussianFraction read_constant(std::string_view text, Reading& reading) {
  if (Rational plain; reading.numbers.read_signed(text, plain)) return to_fraction(plain, Rational());
  const Expansion result = Expander(reading, true, Euler::lower_case).expansion(parse_formula(text, reading));
  if (const std::string_view name = result.variable; !name.empty()) {
    reading.fail(name, quote(name) + " stands where a number should");
  }
  const RationalPoly& p = result.value.top.exact.p;
  std::array<Rational, 2> parts;
  fmpq_set_fmpz_frac(parts[0], p.numerator.re_at(0), p.denominator);
  fmpq_set_fmpz_frac(parts[1], p.numerator.im_at(0), p.denominator);
  for (Rational& part : parts) reading.numbers.hold(part);
  return to_fraction(parts[0], parts[1]);
}

}  // namespace tridroot::detail
