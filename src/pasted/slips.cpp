#include "pasted/slips.hpp"

#include "text/cells.hpp"
#include "text/lexer.hpp"
#include "text/marks.hpp"
#include "text/number.hpp"

namespace tridroot::detail {
namespace {

using Node = Expression::Kind;

/// Whether the expression is a power of 2 or 10 that scales a number, such as `10^3` or `2^-1074`.
bool is_scale(const Expression& e) {
  if (e.kind != Node::power || !is_among(e.operands[0].text, {"2", "10"})) return false;
  const Expression& exponent = e.operands[1];
  return e.operands[0].kind == Node::number &&
         (exponent.kind == Node::negation ? exponent.operands[0] : exponent).kind == Node::number;
}

/// Counts the factors of one term by their kind, leaving out scales.
struct Parts {
  int numerators = 0;
  int denominators = 0;
  int units = 0;
  int others = 0;

  explicit Parts(const Expression& term) { add(term); }
  [[nodiscard]] bool is_plain() const {
    return numerators <= 1 && denominators <= 1 && units <= 1 && others == 0;
  }

 private:
  void add(const Expression& e) {
    if (e.kind == Node::product || e.kind == Node::negation) {
      for (const Expression& operand : e.operands) add(operand);
      return;
    }
    if (is_scale(e.kind == Node::reciprocal ? e.operands[0] : e)) return;
    const bool divides = e.kind == Node::reciprocal && e.operands[0].kind == Node::number;
    ++(divides                          ? denominators
       : e.kind == Node::number         ? numerators
       : e.kind == Node::imaginary_unit ? units
                                        : others);
  }
};

/// The first i, I or j, which may have been meant as the variable. Maxima's %i cannot have been.
std::string_view first_unit(const Expression& e) {
  if (e.kind == Node::imaginary_unit && e.text.size() == 1) return e.text;
  for (const Expression& operand : e.operands) {
    if (const std::string_view unit = first_unit(operand); !unit.empty()) return unit;
  }
  return {};
}

[[noreturn]] void refuse_unit(std::string_view unit, const Source& source) {
  source.fail(unit, quote(unit) + " is the imaginary unit; give the variable another name");
}

}  // namespace

bool has_variable(const Expression& e) {
  return any_name(e, [](std::string_view name) { return !is_constant_name(name); });
}

bool is_plain_number(const Expression& e) {
  if (e.kind != Node::sum) return Parts(e).is_plain();
  const Parts real(e.operands.front());
  const Parts imaginary(e.operands.back());
  return e.operands.size() == 2 && real.is_plain() && real.units == 0 && imaginary.is_plain() &&
         imaginary.units == 1;
}

void refuse_lost_variable(const Expression& e, const Source& source) {
  if (const std::string_view unit = first_unit(e); !unit.empty()) refuse_unit(unit, source);
  if (any_name(e, is_e))
    source.fail(e.text, "this has no variable, since e is the constant; use another name");
  source.fail(e.text, "this has no variable; give a formula in x, or a list with its numbers set apart");
}

void refuse_constant_function(const Expression& e, const Source& source) {
  if (!is_plain_number(e) || !first_unit(e).empty()) refuse_lost_variable(e, source);
}

void refuse_definition_in_unit(const Expression& formula, const Source& source) {
  if (formula.kind != Node::sum || !formula.text.ends_with('=')) return;
  const Expression* name = formula.operands.data();
  const Expression* value = formula.operands[1].operands.data();
  if (has_variable(*value)) std::swap(name, value);
  if (has_variable(*value)) return;
  const std::string_view after = source.after(name->text);
  if (name->kind == Node::name) refuse_list_arithmetic(after, source);
  const auto is_letter_constant = [](const Expression& e) {
    return e.text == first_unit(e) || e.text == "e";
  };
  const bool is_call = name->kind == Node::product && name->operands.size() == 2 && after.starts_with('(') &&
                       name->operands[0].kind == Node::name && is_letter_constant(name->operands[1]);
  // x and z are unknowns, so `x = (1 + i) / 2` is an equation.
  const bool is_label = name->kind == Node::name && name->text != "x" && name->text != "z";
  const bool has_letter =
      !first_unit(*value).empty() || any_name(*value, [](std::string_view n) { return n == "e"; });
  if (is_call || (is_label && has_letter && !is_plain_number(*value) && value->kind != Node::name))
    refuse_lost_variable(formula, source);
}

void refuse_joined_lists(std::string_view text, const Source& source) {
  for_each_mark(text, "[", [&](std::string_view, std::string_view from) {
    const std::size_t close = std::min(from.find_first_of("[]", 1), from.size());
    const std::string_view after = from.substr(close);
    if (is_signed_number(trim(from.substr(1, close - 1))) && match(after, {"]+[", "] + ["}) > 0)
      refuse_list_arithmetic(from, source);
  });
}

void refuse_list_arithmetic(std::string_view text, const Source& source) {
  using Kind = Token::Kind;
  if (text.find('[') == npos) return;
  bool is_argument = false;  // as in Mathematica's Sqrt[2]
  for (Token last, token; (token = next_token(text)).kind != Kind::end; last = token) {
    if (token.text == "[") is_argument = is_callable(last.text);
    const bool follows_list =
        last.text == "]" && !is_argument && (token.kind == Kind::times || token.kind == Kind::plus);
    if (follows_list || (last.kind == Kind::times && token.text == "["))
      source.fail(follows_list ? token.text : last.text,
                  "this could join or repeat lists; write the list out");
  }
}

void refuse_unit_as_variable(std::string_view text, const Source& source) {
  std::string_view unit;
  const auto raises_unit = [&](const Token&, const Token& token) {
    if (is_imaginary_unit(token.text)) unit = token.text;
    return !unit.empty() && (token.kind == Token::Kind::power || token.kind == Token::Kind::superscript);
  };
  if (find_token(text, raises_unit)) refuse_unit(unit, source);
}

void refuse_doubtful_groups(std::string_view text, const Source& source) {
  const auto is_group = [](const Token& last, const Token& token) {
    return last.kind == Token::Kind::number && !token.spaced && match(token.text, "_@") > 0;
  };
  if (const Token group = text.find('_') == npos ? Token() : find_token(text, is_group))
    source.fail(group.text,
                "this _ could group digits, or give Fortran's kind; group by threes, or remove it");
}

void refuse_broken_exponent(std::string_view cell, const Source& source) {
  const auto is_broken = [&](const Token&, const Token& token) {
    std::string_view before = source.before(token.text);
    const bool is_spaced = before.ends_with(' ');
    if (is_spaced) before.remove_suffix(1);
    return token.text == "e" && !before.empty() && (is_digit(before.back()) || before.back() == '.') &&
           (!is_spaced || match(source.after(token.text), {"@", "+@"}) > 0);
  };
  if (const Token e = find_token(cell, is_broken))
    source.fail(e.text, "this e could be the constant, or part of a broken number; write 2*e, or 2e-3");
}

void refuse_accounting(std::string_view cell, const Source& source) {
  if (cell.size() > 2 && cell.front() == '(' && cell.back() == ')' &&
      number_length(cell.substr(1)) == cell.size() - 2) {
    source.fail(
        cell, quote(cell) + " could be negative, as accountants write it; use a minus sign, or no brackets");
  }
}

}  // namespace tridroot::detail
