#include "algebra/polynomial_text.hpp"
#include "arith/rounding.hpp"

namespace tridroot::detail {
namespace {

/// Writes one term with its sign, as in ` - (1/2)x^3`. With `decimals`, a real coefficient is written as a
/// decimal, as in 0.5x^3, if that is exact and takes no more characters.
std::string term_text(GaussianRational c, long power, Basis basis, bool decimals, bool first) {
  const bool negative = c.re == 0 ? c.im < 0 : c.im == 0 && c.re < 0;
  if (negative) c = {-c.re, -c.im};
  std::string text = c.str();
  bool is_plain = c.im == 0 && c.re.get_den() == 1;
  if (const auto decimal = decimals && c.im == 0 && !is_plain ? exact_decimal(c.re) : std::nullopt;
      decimal && decimal->str().size() <= text.size()) {
    text = decimal->str();
    is_plain = text.find('e') == std::string::npos;
  }
  if ((power > 0 && !is_plain) || (c.re != 0 && c.im != 0)) text = "(" + text + ")";
  const std::string name = basis == Basis::chebyshev ? "T_" + std::to_string(power)
                           : power > 1               ? "x^" + std::to_string(power)
                                                     : "x";
  if (power > 0) text = (text == "1" ? "" : text) + name;
  if (first) return negative ? "-" + text : text;
  return (negative ? " - " : " + ") + text;
}

/// Replaces the middle of each long run of digits by its length, as in `123456<40 digits>654321`.
std::string shorten_numbers(const std::string& text) {
  constexpr std::size_t longest = 30;
  constexpr std::size_t kept = 6;
  std::string out;
  for (std::size_t at = 0; at < text.size();) {
    const std::size_t length = std::min(text.find_first_not_of("0123456789", at), text.size()) - at;
    if (length > longest) {
      out += text.substr(at, kept) + "<" + std::to_string(length - 2 * kept) + " digits>" +
             text.substr(at + length - kept, kept);
    } else {
      out.append(text, at, std::max<std::size_t>(length, 1));
    }
    at += std::max<std::size_t>(length, 1);
  }
  return out;
}

}  // namespace

std::string full_text(const RationalPoly& p) {
  std::string text;
  for (slong k = p.degree(); k >= 0; --k) {
    if (!p.numerator.is_zero_at(k))
      text += term_text(p.coefficient(k), k, Basis::monomial, false, text.empty());
  }
  return text.empty() ? "0" : text;
}

std::string short_text(const RationalPoly& p, Basis basis) {
  if (p.degree() < 0) return "0";
  constexpr std::size_t line = 90;
  const slong last = valuation(p.numerator);
  std::string text;
  for (slong k = p.degree(); k >= last; --k) {
    if (p.numerator.is_zero_at(k)) continue;
    if (text.size() > line && k > last) {
      text += " + ...";
      k = last;
    }
    text += shorten_numbers(term_text(p.coefficient(k), k, basis, true, text.empty()));
  }
  return text;
}

}  // namespace tridroot::detail
