#include "grade/roots_scanner.hpp"

#include <algorithm>

#include "arith/gaussian.hpp"
#include "arith/limits.hpp"
#include "pasted/slips.hpp"
#include "text/cells.hpp"

namespace tridroot::detail {

void RootsScanner::refuse_comma(std::string_view line) const {
  reading_.fail(
      line, quote(line) + " could have a decimal comma; write 1.5 or 1+5i, or a space after each separator");
}

mpq_class RootsScanner::number(const Token& token) {
  digits_ = std::max<long>(digits_, std::ssize(token.text));
  const Rational value = reading_.numbers.read(token.text);
  return to_mpq(fmpq_numref(value), fmpq_denref(value));
}

/// Reads one term from `token` on: a number, `2i`, `2*I`, `I * 2`, `i`, `1/3` or `nan`. After a sign that
/// stands alone, as in `1 + 2 i`, a space may come before the unit.
RootTerm RootsScanner::term(Token& token, std::string_view& rest, bool after_lone_sign) {
  const auto is_unit = [&] {
    return token.kind == Kind::name && (is_imaginary_unit(token.text) || token.text == "im");
  };
  const auto advance = [&] { return std::exchange(token, next_token(rest)); };
  RootTerm t{mpq_class(1)};
  for (bool has_number = false;;) {
    if (is_unit() && !t.imaginary) {
      t.imaginary = true;
    } else if (token.kind == Kind::number && !std::exchange(has_number, true)) {
      t.value = number(token);
      t.whole = token.text.find_first_not_of("0123456789") == npos;
    } else if (const bool times_i = token.text.ends_with('i');
               is_non_finite(token.text.substr(0, token.text.size() - (times_i ? 1 : 0)))) {
      t = {std::nullopt, times_i || token.text.ends_with('j')};
    } else {
      reading_.fail(token.text, token.kind == Kind::end
                                    ? "a number is missing"
                                    : "unexpected " + quote(token.text) + " among the roots");
    }
    advance();
    if (token.kind == Kind::divide && t.value) {
      advance();
      const mpq_class below = token.kind == Kind::number ? number(token) : 0;
      if (below == 0) reading_.fail(token.text, "a denominator that is not zero should follow /");
      *t.value /= below;
      advance();
    }
    if (token.kind == Kind::times) {
      advance();
    } else if (!is_unit() || (token.spaced && token.text != "I" && !after_lone_sign)) {
      return t;
    }
  }
}

RootRow RootsScanner::scan(std::string_view line) {
  RootRow row{line};
  const bool has_point = line.find('.') != npos;
  bool separated = true;
  bool spaced = false;  // whether white space alone separates some terms
  std::string_view rest = line;
  for (Token token = next_token(rest); token.kind != Kind::end;) {
    reading_.context.poll();
    const std::string_view word = token.text;
    if (token.kind == Kind::open || token.kind == Kind::close || token.kind == Kind::comma || word == ";" ||
        word == "\"" || word == "~" || word == "array" || word == "np" || word == ".") {
      if (token.kind == Kind::open || token.kind == Kind::close) ++group_;
      if (word == "(")
        refuse_accounting({word.data(), std::min(number_length(rest) + 1, rest.size()) + 1}, reading_.source);
      row.opens_list = row.opens_list || word == "[" || word == "{";
      row.round_brackets = row.round_brackets || word == "(";
      row.bare_comma =
          row.bare_comma || (word == "," && !has_point &&
                             is_between_digits(line, static_cast<std::size_t>(word.data() - line.data())));
      separated = true;
      token = next_token(rest);
      continue;
    }
    const bool has_sign = token.is_sign();
    const bool touches = !separated && !token.spaced;
    const bool lone_sign = has_sign && !rest.empty() && is_space(rest[0]);
    spaced = spaced || (!separated && token.spaced && !lone_sign);
    bool negative = false;
    for (; token.is_sign(); token = next_token(rest)) negative ^= token.kind == Kind::minus;
    RootTerm& t = row.terms.emplace_back(term(token, rest, lone_sign));
    if (touches && !t.imaginary) {
      if (row.bare_comma) refuse_comma(line);
      reading_.fail(word, "two numbers run together here; part them with a space or a comma");
    }
    t.group = group_;
    if (t.value && negative) *t.value = -*t.value;
    t.continues = has_sign && !separated;
    separated = false;
    require_degree(static_cast<double>(row.terms.size()) / 2);
  }
  if (row.bare_comma && spaced && !row.round_brackets) refuse_comma(line);
  return row;
}

}  // namespace tridroot::detail
