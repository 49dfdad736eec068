#include "symbolic/quotient.hpp"

#include <algorithm>
#include <array>
#include <tuple>

#include "arith/limits.hpp"
#include "symbolic/constant.hpp"
#include "symbolic/irrational_poly.hpp"

namespace tridroot::detail {
namespace {

Product one() { return {{{constant_poly(integer(1), Integer())}}}; }

auto find_tree(auto& powers, const SymbolicPtr& tree) {
  return std::ranges::find_if(powers, [&](const auto& power) { return power.first == tree; });
}

void require_exponent_of_tree(double exponent) {
  if (exponent > max_exponent) throw LimitError("a power of an irrational number is too large");
}

Product operator*(const Product& a, const Product& b) {
  if (a.exact.degree() < 0 || b.exact.degree() < 0) return {};
  require_degree(static_cast<double>(a.degree() + b.degree()));
  Product out{{a.exact.p * b.exact.p, a.exact.shift + b.exact.shift}, a.powers};
  for (const auto& [tree, exponent] : b.powers) {
    const auto same = find_tree(out.powers, tree);
    slong& total = same != out.powers.end() ? same->second : out.powers.emplace_back(tree, 0).second;
    require_exponent_of_tree(static_cast<double>(total += exponent));
  }
  return out;
}

Product power_of_product(Product base, slong exponent) {
  if (exponent == 0) return one();
  require_degree(static_cast<double>(base.degree()) * static_cast<double>(exponent));
  base.exact = {power(base.exact.p, static_cast<ulong>(exponent)), base.exact.shift * exponent};
  for (auto& [tree, own] : base.powers) {
    require_exponent_of_tree(static_cast<double>(own) * static_cast<double>(exponent));
    own *= exponent;
  }
  return base;
}

/// Divides both by the common factors that show, and returns the product of those.
Product take_common(Product& a, Product& b, Context& context) {
  Product common{{gcd(a.exact.p, b.exact.p, context), std::min(a.exact.shift, b.exact.shift)}};
  for (Shifted* p : {&a.exact, &b.exact})
    *p = {whole_part(p->p, common.exact.p), p->shift - common.exact.shift};
  for (auto& [tree, exponent] : a.powers) {
    const auto same = find_tree(b.powers, tree);
    if (same == b.powers.end()) continue;
    const slong least = common.powers.emplace_back(tree, std::min(exponent, same->second)).second;
    exponent -= least;
    same->second -= least;
  }
  for (Product* p : {&a, &b}) std::erase_if(p->powers, [](const auto& power) { return power.second == 0; });
  return common;
}

int compare(const IntegerPoly& a, const IntegerPoly& b) {
  if (a->length != b->length) return a->length < b->length ? -1 : 1;
  for (slong k = 0; k < a->length; ++k) {
    if (const int order = fmpz_cmp(a->coeffs + k, b->coeffs + k); order != 0) return order;
  }
  return 0;
}

}  // namespace

slong Product::degree() const {
  slong total = exact.degree();
  for (const auto& [tree, exponent] : powers) total += tree->degree * exponent;
  return total;
}

Quotient operator-(Quotient a) {
  GaussianPoly& p = a.top.exact.p.numerator;
  fmpz_poly_neg(p.re, p.re);
  fmpz_poly_neg(p.im, p.im);
  return a;
}

Quotient operator*(const Quotient& a, const Quotient& b) {
  return {a.top * b.top, a.bottom && b.bottom ? *a.bottom * *b.bottom : a.bottom ? a.bottom : b.bottom};
}

Quotient power(const Quotient& base, slong exponent) {
  Quotient out{power_of_product(base.top, exponent)};
  if (base.bottom) out.bottom = power_of_product(*base.bottom, exponent);
  return out;
}

bool Symbols::Order::operator()(const SymbolicPtr& a, const SymbolicPtr& b) const {
  const auto key = [](const Symbolic& s) {
    return std::tie(s.kind, s.function, s.exponent, s.exact.shift, s.operands);
  };
  if (key(*a) != key(*b)) return key(*a) < key(*b);
  const RationalPoly& p = a->exact.p;
  const RationalPoly& q = b->exact.p;
  return std::tuple(compare(p.numerator.re, q.numerator.re), compare(p.numerator.im, q.numerator.im),
                    fmpz_cmp(p.denominator, q.denominator)) < std::tuple(0, 0, 0);
}

SymbolicPtr Symbols::tree(Symbolic node) { return *trees_.insert(make_symbolic(std::move(node))).first; }

SymbolicPtr Symbols::tree(const Product& p) {
  Symbolic product{Symbolic::Kind::product};
  const RationalPoly& c = p.exact.p;
  if (p.powers.empty() || p.exact.degree() > 0 || c.coefficient(0) != GaussianRational{1, 0})
    product.operands.push_back(tree(Symbolic{.exact = p.exact}));
  for (const auto& [base, exponent] : p.powers)
    product.operands.push_back(exponent == 1 ? base : tree({Symbolic::Kind::power, {base}, {}, exponent}));
  return product.operands.size() == 1 ? product.operands[0] : tree(std::move(product));
}

Quotient Symbols::constant(Symbolic::Kind kind, std::span<const Quotient> operands, Function function) {
  Symbolic node{.kind = kind, .function = function};
  for (const Quotient& operand : operands) node.operands.push_back(tree(operand.top));
  const SymbolicPtr written = tree(std::move(node));
  if (!constants_.contains(written)) {
    const SymbolicPtr value = examine_constant(written, context_);
    constants_[written] =
        value->kind == Symbolic::Kind::exact ? Product{value->exact} : Product{one().exact, {{value, 1}}};
  }
  return {constants_.at(written)};
}

Quotient Symbols::reciprocal(const Quotient& a) {
  if (a.top.degree() < 0) throw InputError("is a division by zero");
  Quotient out{a.bottom ? *a.bottom : one()};
  Product bottom = one();
  if (a.top.exact.degree() > 0) {
    bottom.exact = a.top.exact;
  } else {
    out = out * Quotient{{{from_coefficients({GaussianRational{1, 0} / a.top.exact.p.coefficient(0)})}}};
  }
  for (const auto& [base, exponent] : a.top.powers) {
    if (!Algebra(field_of({base}), context_).split(base)) throw InputError("is a division by zero");
    if (base->degree > 0) {
      bottom.powers.emplace_back(base, exponent);
    } else {
      out =
          out * power(constant(Symbolic::Kind::reciprocal, std::array{Quotient{{one().exact, {{base, 1}}}}}),
                      exponent);
    }
  }
  if (bottom.degree() > 0 || a.bottom) out.bottom = std::move(bottom);
  return out;
}

void Sum::add(Quotient term) {
  if (term.bottom) {
    // Joining sums of equal length keeps most of the denominators short.
    for (std::size_t count = quotient_count_++; count % 2 == 1; count /= 2) {
      term = join(quotients_.back(), term);
      quotients_.pop_back();
    }
    quotients_.push_back(std::move(term));
  } else if (!term.top.powers.empty()) {
    irrational_.push_back(std::move(term.top));
  } else if (RationalPoly& p = term.top.exact.p; p.degree() > 0) {
    rest_ = rest_ + std::move(term.top.exact).dense();
  } else if (p.degree() == 0) {
    const auto k = static_cast<std::size_t>(term.top.exact.shift);
    if (k >= places_.size()) places_.resize(k + 1);
    if (places_[k] == 0) {
      terms_.emplace_back();
      powers_.push_back(term.top.exact.shift);
      places_[k] = static_cast<std::uint32_t>(terms_.size());
    }
    GaussianFraction& c = terms_[places_[k] - 1];
    if (fmpz_is_zero(c.re) == 0 || fmpz_is_zero(c.im) == 0)
      p = p + RationalPoly{constant_poly(c.re, c.im), c.denominator};
    require_size(0, bits_ += static_cast<double>(p.numerator.height() + bit_length(p.denominator)));
    c = {Integer(p.numerator.re_at(0)), Integer(p.numerator.im_at(0)), p.denominator};
  }
}

Quotient Sum::total() && {
  RationalPoly terms = from_fractions(terms_);
  terms.numerator = with_powers(terms.numerator, powers_);
  Quotient out{{{rest_.degree() < 0 ? std::move(terms) : rest_ + terms}}};
  if (!irrational_.empty() && out.top.degree() >= 0) irrational_.push_back(out.top);
  if (irrational_.size() == 1) out.top = std::move(irrational_[0]);
  if (irrational_.size() > 1) {
    Symbolic sum{Symbolic::Kind::sum};
    for (const Product& term : irrational_) sum.operands.push_back(symbols_.tree(term));
    out.top = {one().exact, {{symbols_.tree(std::move(sum)), 1}}};
  }
  for (; !quotients_.empty(); quotients_.pop_back()) out = join(quotients_.back(), out);
  return out;
}

Quotient Sum::join(const Quotient& a, const Quotient& b) const {
  symbols_.context().poll();
  Product first = a.bottom.value_or(one());
  Product second = b.bottom.value_or(one());
  const Product common = take_common(first, second, symbols_.context());
  Sum top(symbols_);
  top.add({a.top * second});
  top.add({b.top * first});
  return {std::move(top).total().top, common * first * second};
}

}  // namespace tridroot::detail
