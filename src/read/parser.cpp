#include "read/parser.hpp"

#include <algorithm>
#include <array>
#include <optional>
#include <set>
#include <utility>

#include "arith/limits.hpp"
#include "pasted/slips.hpp"
#include "read/unfold.hpp"
#include "text/cells.hpp"
#include "text/lexer.hpp"
#include "tridroot/errors.hpp"

namespace tridroot::detail {
namespace {

using Kind = Token::Kind;
using Node = Expression::Kind;

template <class... Operands>
Expression wrap(Node kind, std::string_view text, Operands... operands) {
  Expression result{kind, text};
  (result.operands.push_back(std::move(operands)), ...);
  return result;
}

/// A sum or product of one operand is that operand.
Expression unwrap(Expression list) {
  return list.operands.size() == 1 ? std::move(list.operands[0]) : std::move(list);
}

class Parser {
 public:
  Parser(std::string_view text, Reading& reading) : text_(text), rest_(text), reading_(reading) { advance(); }

  [[nodiscard]] bool joins_lines() const { return joins_lines_; }

  Expression formula() {
    skip_definition();
    Expression left = side();
    if (token_.kind == Kind::equals) {
      const std::string_view sign = advance().text;
      left = equation(std::move(left), sign, side());
    }
    if ((token_.text == ";" || token_.text == ":") && trim(rest_).empty()) advance();
    if (token_.kind != Kind::end) unexpected();
    return left;
  }

 private:
  Token advance() {
    reading_.context.poll();
    previous_ = token_;
    token_ = next_token(rest_);
    return previous_;
  }

  [[noreturn]] void fail(const Token& at, const std::string& cause) const { reading_.fail(at.text, cause); }

  [[noreturn]] void unexpected() const {
    if (token_.kind == Kind::end)
      fail(token_, "the formula ends where a number, a name or a bracket should follow");
    if (token_.kind == Kind::close && depth_ == 0) fail(token_, quote(token_.text) + " closes no bracket");
    if (token_.kind == Kind::comma)
      fail(token_,
           "unexpected ','; a formula takes a decimal point and no mark for thousands, and a list plain "
           "numbers");
    if (token_.kind == Kind::equals) fail(token_, "unexpected '='; a formula has at most one equation");
    fail(token_, "unexpected " + quote_token(token_.text));
  }

  /// Skips a leading `p(x) =`.
  void skip_definition() {
    std::string_view rest = rest_;
    const std::array ahead{next_token(rest), next_token(rest), next_token(rest), next_token(rest)};
    if (token_.kind != Kind::name || is_function_name(token_.text) || is_imaginary_unit(token_.text) ||
        ahead[0].kind != Kind::open || ahead[1].kind != Kind::name || ahead[1].text == token_.text ||
        is_imaginary_unit(ahead[1].text) || ahead[2].kind != Kind::close || ahead[3].kind != Kind::equals) {
      return;
    }
    rest_ = rest;
    advance();
  }

  static Expression equation(Expression left, std::string_view sign, Expression right) {
    // y = x^2 - 1 names the polynomial; x = x^2 - 1 and x = pi are equations.
    if (left.kind == Node::name && has_variable(right) &&
        !any_name(right, [&](std::string_view name) { return name == left.text; })) {
      return right;
    }
    return wrap(Node::sum, sign, std::move(left), wrap(Node::negation, sign, std::move(right)));
  }

  /// One side of an equation. It is unfolded at once, so that an index is not taken for the variable.
  Expression side() {
    Expression result = sum();
    if (std::exchange(has_construct_, false)) return unfold(result, reading_);
    return result;
  }

  Expression sum() {
    const bool in_round_brackets = previous_.text == "(";
    const long names = names_;
    const long units = units_;
    Expression result{Node::sum, token_.text};
    result.operands.push_back(product());
    const bool starts_real = units_ == units;
    Token listed;
    while (token_.is_sign()) {
      if (listed.text.empty() && is_listed_sign(token_, rest_)) listed = token_;
      joins_lines_ = joins_lines_ || (token_.starts_line && depth_ == 0);
      const Token sign = advance();
      result.operands.push_back(sign.kind == Kind::plus ? product()
                                                        : wrap(Node::negation, sign.text, product()));
    }
    // `1 -3 -4` is a list that strayed here, and must not be added up. `1. -2.j` and `(1 -3)` are sums.
    const bool is_pair =
        result.operands.size() == 2 && (in_round_brackets || (starts_real && units_ > units));
    if (!listed.text.empty() && names_ == names && !is_pair)
      fail(listed, "this could be a sum or a list; give a list on its own, and space a sum as in 1 - 3");
    return unwrap(std::move(result));
  }

  Expression product() {
    Expression result{Node::product, token_.text};
    result.operands.push_back(signed_power());
    while (token_.kind == Kind::times || token_.kind == Kind::divide || implies_product()) {
      const Token sign = token_;
      if (sign.kind == Kind::times && previous_.kind == Kind::number) refuse_lost_exponent();
      const bool is_implied = sign.kind != Kind::times && sign.kind != Kind::divide;
      const bool follows_divisor = previous_.text == "!" && result.operands.back().kind == Node::reciprocal;
      if (!is_implied) advance();
      result.operands.push_back(sign.kind == Kind::divide ? wrap(Node::reciprocal, sign.text, signed_power())
                                                          : signed_power());
      if (is_implied && follows_divisor && previous_.text == "!")
        fail(sign,
             "this factorial could be above or below the bar; put the denominator in brackets, or use *");
    }
    return unwrap(std::move(result));
  }

  /// Refuses `1.5*10-3`, which is what pasting makes of a raised exponent.
  void refuse_lost_exponent() const {
    std::string_view rest = rest_;
    if (next_token(rest).text == "10" && rest.size() > 1 && rest[0] == '-' && is_digit(rest[1]))
      fail(token_, "a ^ may have been lost here; write 1.5e-3, or put spaces about the minus");
  }

  [[nodiscard]] bool implies_product() {
    // `x 2` and `(x - 1)2` may have lost a ^, and two lines may be two polynomials.
    const bool is_operand = token_.kind == Kind::name || token_.kind == Kind::open ||
                            token_.kind == Kind::fraction || token_.is_radical();
    if (!is_operand && token_.kind != Kind::number) return false;
    if (token_.starts_line && (previous_.kind != Kind::close || token_.kind != Kind::open)) {
      fail(token_,
           "an operator is missing at the start of this line; give one polynomial at a time, or use --batch");
    }
    // These only look like products: 2\frac{1}{2} may be 5/2, and 1.23(4) has an uncertainty or a repeating
    // digit.
    const std::size_t inside = rest_.find_first_not_of("0123456789");
    const bool is_suffix = token_.text == "(" && !token_.spaced && previous_.text.find('.') != npos &&
                           inside > 0 && inside < rest_.size() && rest_[inside] == ')';
    if (!is_operand || (previous_.kind == Kind::number && (token_.kind == Kind::fraction || is_suffix)))
      fail(token_, "an operator is missing before " + quote(token_.text));
    joins_lines_ = joins_lines_ || (token_.starts_line && depth_ == 0);
    return true;
  }

  Expression signed_power() {
    const std::string_view start = token_.text;
    bool negative = false;
    while (token_.is_sign()) negative ^= advance().kind == Kind::minus;
    return negative ? wrap(Node::negation, start, power()) : power();
  }

  Expression power() {
    Expression base = atom();
    if (token_.text == "!") base = factorial(std::move(base));
    if (token_.kind == Kind::superscript) {
      Expression exponent{Node::number, token_.text};
      if (!reading_.numbers.read_signed(superscript_text(token_.text), exponent.value)) unexpected();
      return wrap(Node::power, advance().text, std::move(base), std::move(exponent));
    }
    if (token_.kind != Kind::power) return base;
    const std::string_view sign = advance().text;
    return wrap(Node::power, sign, std::move(base), nested([&] { return signed_power(); }));
  }

  Expression factorial(Expression operand) {
    if (token_.spaced) unexpected();
    if (rest_.starts_with('='))
      fail(token_, "an inequality has no roots to find; use =, with a space before it after a factorial");
    if (rest_.starts_with('!'))
      fail(token_, "a double factorial is not known here; write it with product(), or write (k!)!");
    has_construct_ = true;
    return wrap(Node::call, advance().text, std::move(operand));
  }

  /// A radical sign covers one number, name or bracket.
  Expression radical() {
    if (previous_.kind == Kind::superscript && !token_.spaced)
      fail(previous_, "this could be a power or the index of the root; put * after it, or write 2^(1/3)");
    const Token sign = advance();
    if (token_.is_sign()) fail(sign, quote(sign.text) + " needs brackets about a number with a sign");
    const bool is_bare = token_.kind != Kind::open;
    Expression root = wrap(Node::call, sign.text, nested([&] { return atom(); }));
    if (token_.text == "!" || (is_bare && (token_.kind == Kind::power || token_.kind == Kind::superscript)))
      fail(token_, "this could be under the root or outside it; use brackets");
    if (is_bare && token_.kind == Kind::name && !token_.spaced && !std::exchange(told_of_radical_, true)) {
      reading_.note("read " + quote(join(sign.text, token_.text)) + " with " + quote(token_.text) +
                    " outside the root");
    }
    return root;
  }

  /// What follows the name sqrt and a `[`: LaTeX's \sqrt[n]{u}, or Mathematica's Sqrt[u].
  Expression indexed_root(const Token& name) {
    Expression call = bracket({Node::call, name.text});
    if (token_.text != "{" && !reading_.source.before(name.text).ends_with('\\')) return call;
    const Expression& index = call.operands[0];
    if (token_.text != "{" || call.operands.size() > 1 || index.kind != Node::number ||
        fmpz_is_one(fmpq_denref(index.value)) == 0)
      fail(name, "a root with an index is written \\sqrt[3]{2}, with a whole number as the index");
    const std::string_view head = join(name.text, previous_.text);
    Expression radicand = unwrap(bracket({Node::sum, token_.text}));
    if (is_function_name(head)) return wrap(Node::call, head, std::move(radicand));
    // An odd root of a negative number is real, and its power 1/n is not.
    if (fmpz_is_odd(fmpq_numref(index.value)) != 0 && radicand.kind != Node::number)
      fail(name, "this root could be the real one or the principal one; write a power such as u^(1/5)");
    return wrap(Node::power, head, std::move(radicand), wrap(Node::reciprocal, head, index));
  }

  /// Whether a word such as `sum`, before a bracket, is a call. It is the variable if it stands anywhere
  /// without one, as in sum(sum - 1).
  bool is_construct(const Token& name) {
    if (token_.kind != Kind::open || !is_construct_name(name)) return false;
    if (!bare_words_) {
      bare_words_.emplace();
      std::string_view rest = text_;
      for (Token last = next_token(rest), token; last; last = token) {
        reading_.context.poll();
        token = next_token(rest);
        if (token.kind != Kind::open && is_construct_name(last)) bare_words_->insert(last.text);
      }
    }
    return !bare_words_->contains(name.text);
  }

  Expression atom() {
    if (token_.kind == Kind::number)
      return {Node::number, token_.text, {}, reading_.numbers.read(advance().text)};
    if (token_.kind == Kind::open) return unwrap(bracket({Node::sum, token_.text}));
    if (token_.kind == Kind::fraction) return fraction();
    if (token_.is_radical()) return radical();
    if (is_non_finite(token_.text)) fail(token_, quote(token_.text) + " is not a finite number");
    if (token_.kind != Kind::name) unexpected();
    const Token name = advance();
    ++(is_imaginary_unit(name.text) ? units_ : names_);
    if (is_imaginary_unit(name.text)) return {Node::imaginary_unit, name.text};
    if (is_construct(name)) {
      has_construct_ = true;
      return bracket({Node::call, name.text});
    }
    // gamma alone is a good name for a variable.
    if (!is_function_name(name.text) || (name.text == "gamma" && token_.kind != Kind::open))
      return {Node::name, name.text};
    if (token_.kind != Kind::open) fail(name, quote(name.text) + " needs its argument in brackets");
    if (token_.text == "[" && is_spelt(name.text, {"sqrt"})) return indexed_root(name);
    return bracket({Node::call, name.text});
  }

  Expression fraction() {
    const Token command = advance();
    const auto part = [&] {
      if (token_.text != "{") fail(command, quote(command.text) + " needs both its parts in braces");
      return unwrap(bracket({Node::sum, token_.text}));
    };
    Expression numerator = part();
    return wrap(Node::product, command.text, std::move(numerator),
                wrap(Node::reciprocal, command.text, part()));
  }

  /// Adds what the brackets hold to the operands of `holder`; only a call may hold several.
  Expression bracket(Expression holder) {
    const Token open = advance();
    holder.operands.push_back(nested([&] { return sum(); }));
    while (holder.kind == Node::call && token_.kind == Kind::comma) {
      advance();
      holder.operands.push_back(nested([&] { return sum(); }));
    }
    if (token_.kind == Kind::end) fail(open, quote(open.text) + " is never closed");
    if (token_.kind != Kind::close) unexpected();
    if (!are_brackets(open.text[0], token_.text[0]))
      fail(token_, quote(token_.text) + " does not match the " + quote(open.text) + " that is open");
    advance();
    return holder;
  }

  template <class Part>
  Expression nested(const Part& part) {
    if (++depth_ > max_nesting) {
      throw LimitError(reading_.source.position(token_.text) + ": the nesting is deeper than the limit of " +
                       std::to_string(max_nesting));
    }
    Expression result = part();
    --depth_;
    return result;
  }

  std::string_view text_;
  std::string_view rest_;
  Reading& reading_;
  Token token_;
  Token previous_;
  int depth_ = 0;
  long names_ = 0;  // how many names have been read, imaginary units aside
  long units_ = 0;
  bool joins_lines_ = false;
  bool has_construct_ = false;  // whether the side that is being read needs unfolding
  bool told_of_radical_ = false;
  std::optional<std::set<std::string_view>> bare_words_;  // names of constructs that stand without a bracket
};

}  // namespace

Expression parse_formula(std::string_view text, Reading& reading) {
  Parser parser(text, reading);
  Expression formula = parser.formula();
  // Only a formula with a name gets the remark, since a list may have millions of cells.
  if (parser.joins_lines() && any_name(formula, [](std::string_view) { return true; }))
    reading.note(joined_lines);
  return formula;
}

}  // namespace tridroot::detail
