#include "symbolic/element.hpp"

#include <array>
#include <optional>
#include <string>

#include "arith/limits.hpp"
#include "symbolic/balls.hpp"

namespace tridroot::detail {
namespace {

/// One of Calcium's operations cannot be interrupted. On numbers within these sizes it takes about a second
/// at most: a quotient of polynomials in several constants, or a polynomial in one algebraic number.
constexpr slong most_terms = 1000;
constexpr slong most_element_bits = slong{1} << 22;

std::string text_of(const Element& x) {
  constexpr std::size_t longest = 160;
  const std::unique_ptr<char, void (*)(void*)> text(ca_get_str(x, x.calcium()), flint_free);
  const std::string form(text.get());
  return "{" + form.substr(0, longest) + (form.size() > longest ? "...}" : "}");
}

bool decided(truth_t answer, const Element& x, const char* property) {
  if (answer == T_UNKNOWN) throw Undecided("Calcium cannot tell whether " + text_of(x) + " is " + property);
  return answer == T_TRUE;
}

void require_real_domain(Function function, const Element& x) {
  using enum Function;
  Calcium& calcium = x.calcium();
  const Element one({1, 0}, calcium);
  const auto is_negative = [&](const Element& u) {
    return decided(ca_check_is_negative_real(u, calcium), u, "negative");
  };
  const bool within_one = function == asin || function == acos || function == atanh;
  if (!decided(ca_check_is_real(x, calcium), x, "real") || (function == acosh && is_negative(x - one)) ||
      (within_one && (is_negative(one - x) || is_negative(one + x)))) {
    throw InputError("has no real value here, and programs differ on its complex one");
  }
}

/// The functions that Calcium lacks, by their definitions.
Element derived_call(Function function, const Element& x) {
  using enum Function;
  Calcium& calcium = x.calcium();
  const auto of = [&](auto operation, const Element& u) { return Element::of(calcium, operation, u); };
  const auto number = [&](const mpq_class& q) { return Element({q, 0}, calcium); };
  const Element one = number(1);
  if (function == log10) return of(ca_log, x) / of(ca_log, number(10));
  if (function == asinh) return of(ca_log, x + of(ca_sqrt, x * x + one));
  if (function == acosh) return of(ca_log, x + of(ca_sqrt, x + one) * of(ca_sqrt, x - one));
  if (function == atanh) return (of(ca_log, one + x) - of(ca_log, one - x)) / number(2);
  if (function == cbrt) {
    const Element sign = number(decided(ca_check_is_negative_real(x, calcium), x, "negative") ? -1 : 1);
    return sign * Element::of(calcium, ca_pow, sign * x, number({1, 3}));
  }
  const Element up = of(ca_exp, x);
  const Element odd = up - one / up;
  const Element even = up + one / up;
  if (function == tanh || function == coth) return function == tanh ? odd / even : even / odd;
  return (function == sinh ? odd : even) / number(2);
}

/// exp(i pi p / q), cos(pi p / q) and their kin as algebraic numbers, if the degree is one that we work in.
/// Calcium itself sees that only for the smallest q.
std::optional<Element> algebraic_call(Function function, const Element& x) {
  using enum Function;
  constexpr slong most_denominator = 200;
  constexpr slong most_degree = 48;
  Calcium& calcium = x.calcium();
  if (function != exp && function != sin && function != cos && function != tan && function != cot)
    return std::nullopt;
  Rational turns;
  if (ca_get_fmpq(turns, x / Element::of(calcium, function == exp ? ca_pi_i : ca_pi), calcium) == 0 ||
      fmpz_cmp_si(fmpq_denref(turns), most_denominator) > 0) {
    return std::nullopt;
  }
  const ulong q = fmpz_get_ui(fmpq_denref(turns));
  const auto p = static_cast<slong>(fmpz_fdiv_ui(fmpq_numref(turns), 2 * q));
  if (n_euler_phi(2 * q) > 2 * most_degree) return std::nullopt;
  Algebraic y;
  if (function == exp) qqbar_exp_pi_i(y, p, q);
  if (function == sin) qqbar_sin_pi(y, p, q);
  if (function == cos) qqbar_cos_pi(y, p, q);
  const bool is_pole =
      (function == tan && qqbar_tan_pi(y, p, q) == 0) || (function == cot && qqbar_cot_pi(y, p, q) == 0);
  if (is_pole || qqbar_degree(y) > most_degree) return std::nullopt;
  return Element::of(calcium, ca_set_qqbar, y);
}

Element exact_call(Function function, const Element& x) {
  using enum Function;
  using Operation = void (*)(ca_struct*, const ca_struct*, ca_ctx_struct*);
  static constexpr auto own = std::to_array<std::pair<Function, Operation>>({{abs, ca_abs},
                                                                             {sqrt, ca_sqrt},
                                                                             {exp, ca_exp},
                                                                             {log, ca_log},
                                                                             {sin, ca_sin},
                                                                             {cos, ca_cos},
                                                                             {tan, ca_tan},
                                                                             {cot, ca_cot},
                                                                             {asin, ca_asin},
                                                                             {acos, ca_acos},
                                                                             {atan, ca_atan},
                                                                             {erf, ca_erf},
                                                                             {gamma, ca_gamma}});
  if (function == besselj) throw Undecided("Calcium has no Bessel functions");
  if (std::optional<Element> y = algebraic_call(function, x)) return std::move(*y);
  for (const auto& [known, operation] : own) {
    if (known == function) return Element::of(x.calcium(), operation, x);
  }
  return derived_call(function, x);
}

}  // namespace

Calcium::Calcium() {
  // sin(1) is then a generator of its own. By default it is written with exp(i) and i, whose relation i^2 =
  // -1 would hide factors from the modular GCD.
  state_->options[CA_OPT_TRIG_FORM] = CA_TRIG_DIRECT;
  state_->options[CA_OPT_PRINT_FLAGS] = CA_PRINT_REPR;  // the exact form, without decimal values
}

Calcium::Session::Session(Calcium& calcium, Context& context) : lock_(calcium.mutex_) {
  calcium.context_ = &context;
  calcium.deadline_ = Context::Clock::now() + std::chrono::seconds(exact_seconds);
}

void Calcium::poll() const {
  context_->poll();
  if (Context::Clock::now() > deadline_)
    throw Undecided("exact arithmetic reached its limit of " + std::to_string(exact_seconds) + " seconds");
}

Element::Element(const GaussianRational& z, Calcium& calcium) : Element(calcium) {
  Rational part;
  if (z.im != 0) {
    fmpq_set_mpq(part, z.im.get_mpq_t());
    ca_i(&value_, calcium);
    ca_mul_fmpq(&value_, &value_, part, calcium);
  }
  fmpq_set_mpq(part, z.re.get_mpq_t());
  ca_add_fmpq(&value_, &value_, part, calcium);
}

bool Element::is_zero() const {
  calcium_->poll();
  return decided(ca_check_is_zero(*this, *calcium_), *this, "zero");
}

bool Element::is_plain_zero() const { return ca_is_zero_check_fast(*this, *calcium_) == T_TRUE; }

Ball Element::ball(slong precision) const {
  Ball z;
  ca_get_acb_raw(z, *this, precision, *calcium_);
  return z;
}

void Element::require_short_number() const {
  if (CA_IS_UNKNOWN(&value_)) throw Undecided("Calcium cannot tell whether a divisor or an argument is zero");
  if (CA_IS_SPECIAL(&value_)) throw InputError("has no finite value here");
  const ca_field_struct* field = CA_FIELD(&value_, *calcium_);
  slong terms = 0;
  slong bits = 0;
  const auto add = [&](const fmpz* coefficients, slong length) {
    terms += length;
    for (slong k = 0; k < length; ++k) bits += bit_length(coefficients + k);
  };
  if (CA_FIELD_IS_QQ(field)) {
    add(CA_FMPQ_NUMREF(&value_), 1);
    add(CA_FMPQ_DENREF(&value_), 1);
  } else if (CA_FIELD_IS_NF(field)) {
    FractionPoly p;
    nf_elem_get_fmpq_poly(p, CA_NF_ELEM(&value_), CA_FIELD_NF(field));
    add(p->coeffs, p->length);
    add(p->den, 1);
  } else {
    for (const fmpz_mpoly_struct* p : {&CA_MPOLY_Q(&value_)->num, &CA_MPOLY_Q(&value_)->den}) {
      add(p->coeffs, p->length);
      // A GCD of such polynomials costs as much as if they were dense in each constant.
      ca_ctx_struct* const state = *calcium_;
      terms += fmpz_mpoly_total_degree_si(p, CA_FIELD_MCTX(field, state));
    }
  }
  if (terms > most_terms || bits > most_element_bits) throw Undecided("the exact numbers grew too long");
}

Element exact_constant(const Symbolic& node, std::span<const Element> operands, bool is_negative,
                       Calcium& calcium) {
  using Kind = Symbolic::Kind;
  if (node.kind == Kind::pi) return Element::of(calcium, ca_pi);
  if (node.kind == Kind::reciprocal) return Element::of(calcium, ca_inv, operands[0]);
  if (node.kind == Kind::raised && operands[0].is_plain_zero())
    throw InputError("has no value for the base 0 here");
  // Calcium may hold a real number in complex terms, and its balls about a negative one then lie across the
  // branch cut. So we take the sign out: log(-u) = log(u) + i pi.
  if (has_branch_cut(node) && (is_negative || ca_check_is_negative_real(operands[0], calcium) == T_TRUE)) {
    const Element size = Element::of(calcium, ca_neg, operands[0]);
    const Element half_turn = Element::of(calcium, ca_pi_i);
    if (node.kind == Kind::raised)
      return Element::of(calcium, ca_pow, size, operands[1]) *
             exact_call(Function::exp, half_turn * operands[1]);
    if (node.function == Function::sqrt)
      return Element::of(calcium, ca_sqrt, size) * Element({0, 1}, calcium);
    const Element logarithm = Element::of(calcium, ca_log, size) + half_turn;
    return node.function == Function::log
               ? logarithm
               : logarithm / Element::of(calcium, ca_log, Element({10, 0}, calcium));
  }
  if (node.kind == Kind::raised) return Element::of(calcium, ca_pow, operands[0], operands[1]);
  if (is_real_only(node.function)) require_real_domain(node.function, operands.back());
  return exact_call(node.function, operands.back());
}

}  // namespace tridroot::detail
