#include "read/unfold.hpp"

#include <cmath>
#include <numbers>

#include "algebra/bases.hpp"
#include "algebra/functions.hpp"
#include "arith/limits.hpp"
#include "read/expand.hpp"
#include "text/lexer.hpp"
#include "tridroot/errors.hpp"

namespace tridroot::detail {
namespace {

using Node = Expression::Kind;

std::optional<Construct> construct_of(const Expression& e) {
  return e.kind == Node::call ? find_construct(e.text) : std::nullopt;
}

bool has_index(std::optional<Construct> c) { return c == Construct::sum || c == Construct::product; }
bool is_symbol(const Expression& e) { return e.kind == Node::name || e.kind == Node::imaginary_unit; }

/// Whether the size to which e unfolds could depend on the index.
bool is_shaped_by(const Expression& e, std::string_view index) {
  const auto is_index = [&](const Expression& x) { return is_symbol(x) && x.text == index; };
  return any_node(e, [&](const Expression& x) {
    const std::optional<Construct> c = construct_of(x);
    if (!c) return false;
    const bool is_named = !has_index(c) && c != Construct::factorial && c != Construct::binomial;
    return std::any_of(x.operands.begin() + (has_index(c) ? 2 : 0), x.operands.end() - (is_named ? 1 : 0),
                       [&](const Expression& operand) { return any_node(operand, is_index); });
  });
}

/// x as a double, which is held far below overflow and far above every limit.
double capped(const mpz_class& x) { return abs(x) > 1e30 ? 1e30 * sgn(x) : x.get_d(); }
double bits_of(const mpz_class& x) { return static_cast<double>(mpz_sizeinbase(x.get_mpz_t(), 2)); }

/// An upper bound on log2(k!), by Stirling's formula.
double factorial_bits(double k) { return (k + 1) * std::log2(k + 1) - k * std::numbers::log2e; }

/// The smaller of k and n - k, where binomial(n, k) is the same for both. It is negative if that is zero.
mpz_class shorter_side(const std::optional<mpq_class>& n, const mpz_class& k) {
  return n && n->get_den() == 1 && *n >= 0 ? std::min<mpz_class>(k, n->get_num() - k) : k;
}

/// The size of an unfolded formula. Each change checks it against the limits.
struct Extent {
  double symbols = 0;
  double bits = 0;

  void add(const Extent& part, double times = 1) {
    symbols += part.symbols * times;
    bits += part.bits * times;
    require_symbols(static_cast<long>(std::min<double>(symbols, max_symbols + 1)));
    require_size(0, bits);
  }
  void add_number(double number_bits) {
    require_size(number_bits, 0);
    add({1, number_bits});
  }
};

class Unfolder {
 public:
  explicit Unfolder(Reading& reading) : reading_(reading) {}

  /// Estimates the size of build(e), with the bounds and orders that it works out on the way.
  Extent measure(const Expression& e) {
    reading_.context.poll();
    Extent size;
    const std::optional<Construct> c = construct_of(e);
    if (has_index(c)) return measure_range(e);
    const mpz_class* index = value_of_index(e);
    size.add_number(index != nullptr ? bits_of(*index) : static_cast<double>(fmpq_height_bits(e.value)));
    Extent repeated;  // the operand of which a construct makes many copies
    for (const Expression& operand : e.operands) {
      const Extent part = measure(operand);
      size.add(part);
      if (c != Construct::binomial || &operand == e.operands.data()) repeated = part;
    }
    if (!c) return size;
    if (c == Construct::factorial) {
      size.add_number(factorial_bits(capped(order(e))));
    } else if (c == Construct::binomial) {
      measure_binomial(e, repeated, size);
    } else {
      const double n = capped(order(e));
      require_degree(n);
      size.add({repeated.symbols + symbols_per_copy, repeated.bits + n}, n);
    }
    return size;
  }

  Expression build(const Expression& e) {
    reading_.context.poll();
    if (const mpz_class* index = value_of_index(e)) return number(*index, e);
    if (const std::optional<Construct> c = construct_of(e)) {
      if (has_index(c)) return build_range(e, c == Construct::sum ? Node::sum : Node::product);
      if (c == Construct::factorial) return number(mpz_class::factorial(order(e)), e);
      return c == Construct::binomial ? build_binomial(e) : build_named(e, *c);
    }
    Expression copy{e.kind, e.text, {}, e.value};
    copy.operands.reserve(e.operands.size());
    for (const Expression& operand : e.operands) copy.operands.push_back(build(operand));
    return copy;
  }

  /// Throws InputError at a call with the wrong arguments, or at text that an index makes ambiguous.
  void check(const Expression& e) {
    reading_.context.poll();
    const std::optional<Construct> c = construct_of(e);
    if (c && !takes_arguments(*c, e.operands.size()))
      reading_.fail(e.text, quote(e.text) + " is written " + std::string(usage(*c)));
    for (const Index& index : indices_) check_beside(e, index.name);
    if (has_index(c)) {
      const Expression& index = e.operands[1];
      if (!is_symbol(index) || is_pi(index.text) || index.text.starts_with('%'))
        reading_.fail(index.text, "the index must be a name, as k is in " + std::string(usage(*c)));
    }
    for (const Expression& operand : e.operands) {
      const bool is_term = has_index(c) && &operand == e.operands.data();
      if (is_term) indices_.push_back({e.operands[1].text});
      check(operand);
      if (is_term) indices_.pop_back();
    }
  }

 private:
  struct Index {
    std::string_view name;
    mpz_class value{};
  };

  /// The operators and numbers that go with each copy of an argument.
  static constexpr double symbols_per_copy = 5;

  /// Refuses kx, which has lost a *, and 2d-1 where the index is d.
  void check_beside(const Expression& e, std::string_view index) const {
    if (index.size() != 1 || !e.operands.empty() || e.text.find(index) == npos) return;
    const bool is_pair = e.kind == Node::name && e.text.size() == 2 && is_letter(e.text[0]) &&
                         is_letter(e.text[1]) && !is_greek(e.text) && value_of_index(e) == nullptr;
    if (is_pair || e.kind == Node::number)
      reading_.fail(e.text, quote(e.text) + " is ambiguous beside the index " + quote(index) +
                                "; use * or another name");
  }

  /// The present value of e if it is an index, or else null.
  [[nodiscard]] const mpz_class* value_of_index(const Expression& e) const {
    if (!is_symbol(e)) return nullptr;
    const auto found = std::find_if(indices_.rbegin(), indices_.rend(),
                                    [&](const Index& index) { return index.name == e.text; });
    return found == indices_.rend() ? nullptr : &found->value;
  }

  static Expression number(const mpq_class& value, const Expression& cause) {
    Expression result{Node::number, cause.text.substr(0, 0)};
    fmpq_set_mpq(result.value, value.get_mpq_t());
    return result;
  }

  static Expression pair(Node kind, Expression a, Expression b, const Expression& cause) {
    Expression result{kind, cause.text};
    result.operands.reserve(2);
    result.operands.push_back(std::move(a));
    result.operands.push_back(std::move(b));
    return result;
  }

  /// The value of an unfolded formula, if it is plain arithmetic on rational numbers.
  std::optional<mpq_class> rational(const Expression& e) {
    if (e.kind == Node::number) return to_mpq(fmpq_numref(e.value), fmpq_denref(e.value));
    const auto is_other = [&](const Expression& x) { return is_symbol(x) || x.kind == Node::call; };
    if (any_node(e, is_other)) return std::nullopt;
    try {
      return expand(e, reading_).coefficient(0).re;
    } catch (const InputError&) {
      return std::nullopt;  // It has a root, as 2^(1/2) has, or it divides by zero.
    }
  }

  mpz_class whole(const Expression& call, std::size_t place, const char* what) {
    const std::optional<mpq_class> value = rational(build(call.operands[place]));
    if (!value || value->get_den() != 1)
      reading_.fail(call.text, std::string(what) + " of " + quote(call.text) + " must be a whole number");
    return value->get_num();
  }

  /// The argument of a factorial, or the degree of a named polynomial.
  mpz_class order(const Expression& call) {
    const char* what = call.operands.size() == 1 ? "the argument" : "the degree";
    mpz_class n = whole(call, 0, what);
    if (n < 0) reading_.fail(call.text, std::string(what) + " of " + quote(call.text) + " is negative");
    return n;
  }

  std::pair<mpz_class, mpz_class> bounds(const Expression& e) {
    mpz_class first = whole(e, 2, "each bound");
    return {std::move(first), whole(e, 3, "each bound")};
  }

  Extent measure_range(const Expression& e) {
    const Expression& term = e.operands[0];
    Extent size = measure(e.operands[2]);
    size.add(measure(e.operands[3]));
    const auto [first, last] = bounds(e);
    if (last < first) return size;
    const double count = capped(last - first + 1);
    size.add({1, 0}, count);
    indices_.push_back({e.operands[1].text, abs(first) > abs(last) ? first : last});
    if (is_shaped_by(term, indices_.back().name)) {
      // Most terms grow with the index, so from the last one down a limit is met soonest.
      for (indices_.back().value = last; indices_.back().value >= first; --indices_.back().value)
        size.add(measure(term));
    } else {
      size.add(measure(term), count);
    }
    // The tree of so many terms is large, so the degree is checked without it.
    if (count > max_degree) {
      if (construct_of(e) == Construct::product && free_variable(term) != nullptr) require_degree(count);
      for (const mpz_class& end : {first, last}) {
        indices_.back().value = end;
        check_powers(build(term));
      }
    }
    indices_.pop_back();
    return size;
  }

  void check_powers(const Expression& e) {
    if (e.kind == Node::power && free_variable(e.operands[0]) != nullptr) {
      if (const std::optional<mpq_class> k = rational(e.operands[1]))
        require_degree(capped(abs(k->get_num()) / k->get_den()));
    }
    for (const Expression& operand : e.operands) check_powers(operand);
  }

  /// The first name in e that is neither an index nor a constant, or null.
  const Expression* free_variable(const Expression& e) {
    if (e.kind == Node::name) return value_of_index(e) == nullptr && !is_constant_name(e.text) ? &e : nullptr;
    const bool binds = has_index(construct_of(e));
    if (binds) indices_.push_back({e.operands[1].text});
    const Expression* found = nullptr;
    for (std::size_t k = 0; k < e.operands.size() && found == nullptr; ++k)
      found = free_variable(e.operands[k]);
    if (binds) indices_.pop_back();
    return found;
  }

  Expression build_range(const Expression& e, Node kind) {
    const auto [first, last] = bounds(e);
    if (last < first) {
      // The variable stays, as x^0, since it tells a definition y = ... from an equation.
      Expression empty = number(kind == Node::sum ? 0 : 1, e);
      const Expression* x = free_variable(e);
      if (x == nullptr) return empty;
      return pair(Node::product, std::move(empty), pair(Node::power, *x, number(0, e), e), e);
    }
    Expression result{kind, e.text};
    result.operands.reserve(mpz_class(last - first + 1).get_ui());
    for (indices_.push_back({e.operands[1].text, first}); indices_.back().value <= last;
         ++indices_.back().value)
      result.operands.push_back(build(e.operands[0]));
    indices_.pop_back();
    return first == last ? std::move(result.operands[0]) : std::move(result);
  }

  void measure_binomial(const Expression& e, const Extent& top, Extent& size) {
    const std::optional<mpq_class> n = rational(build(e.operands[0]));
    const double k = std::max(0.0, capped(shorter_side(n, whole(e, 1, "the second argument"))));
    if (n && n->get_den() == 1) {
      // binomial(m, k) <= m^k / k!, and a negative n stands for m = |n| + k - 1.
      size.add_number(k * std::max(bits_of(n->get_num()), std::log2(k + 1) + 1) - factorial_bits(k));
    } else {
      size.add_number(factorial_bits(k));
      size.add({top.symbols + symbols_per_copy, top.bits}, k);
    }
  }

  /// n (n - 1) ... (n - k + 1) / k!
  Expression build_binomial(const Expression& e) {
    Expression top = build(e.operands[0]);
    const std::optional<mpq_class> n = rational(top);
    const mpz_class k = shorter_side(n, whole(e, 1, "the second argument"));
    if (n && n->get_den() == 1) {
      if (k < 0 && *n < 0)
        reading_.fail(e.text, "conventions differ on a binomial of two negative whole numbers");
      mpz_class value;
      if (k >= 0) mpz_bin_ui(value.get_mpz_t(), n->get_num_mpz_t(), k.get_ui());
      return number(value, e);
    }
    if (k <= 0)
      return pair(Node::product, number(k == 0 ? 1 : 0, e), pair(Node::power, top, number(0, e), e), e);
    Expression result{Node::product, e.text};
    result.operands.push_back(number(mpq_class(1, mpz_class::factorial(k)), e));
    for (long j = 0; j < k; ++j) {
      reading_.context.poll();
      result.operands.push_back(pair(Node::sum, top, number(-j, e), e));
    }
    return result;
  }

  Recurrent family_of(const Expression& e, Construct c) {
    using Family = Recurrent::Kind;
    Recurrent family{c == Construct::chebyshevt   ? Family::chebyshev_t
                     : c == Construct::chebyshevu ? Family::chebyshev_u
                     : c == Construct::legendre   ? Family::legendre
                     : c == Construct::hermite    ? Family::hermite
                     : c == Construct::laguerre   ? Family::laguerre
                                                  : Family::jacobi};
    for (std::size_t k = 1; k + 1 < e.operands.size(); ++k) {
      const std::optional<mpq_class> value = rational(build(e.operands[k]));
      if (!value) reading_.fail(e.text, "each parameter of " + quote(e.text) + " must be a rational number");
      (k == 1 ? family.alpha : family.beta) = *value;
    }
    return family;
  }

  Expression build_named(const Expression& e, Construct c) {
    const slong n = order(e).get_si();
    const RationalPoly p = member(family_of(e, c), n, reading_.context);
    members_.add({0, static_cast<double>(p.numerator.height())}, static_cast<double>(n) / 2);
    const Expression u = build(e.operands.back());
    // The argument stays even in a constant, so that a fault in it is found.
    Expression sum = p.degree() > 0 ? by_halves(p.numerator, 0, p.degree() + 1, u, e)
                                    : pair(Node::product, number(to_mpz(p.numerator.re_at(0)), e),
                                           pair(Node::power, u, number(0, e), e), e);
    return pair(Node::product, number(mpq_class(1, to_mpz(p.denominator)), e), std::move(sum), e);
  }

  /// The sum of p_(first + k) u^k for k < count, as low + u^half high. That is multiplied out much sooner
  /// than a power of u for each term, and makes a shallow tree.
  Expression by_halves(const GaussianPoly& p, slong first, slong count, const Expression& u,
                       const Expression& cause) {
    reading_.context.poll();
    while (count > 1 && p.is_zero_at(first + count - 1)) --count;
    if (count == 1) return number(to_mpz(p.re_at(first)), cause);
    const slong half = count / 2;
    Expression high = pair(Node::product, pair(Node::power, u, number(half, cause), cause),
                           by_halves(p, first + half, count - half, u, cause), cause);
    return pair(Node::sum, by_halves(p, first, half, u, cause), std::move(high), cause);
  }

  Reading& reading_;
  std::vector<Index> indices_;  // the innermost is last
  Extent members_;              // the true size of the named polynomials, which `measure` only estimates
};

}  // namespace

Expression unfold(const Expression& formula, Reading& reading) {
  Unfolder unfolder(reading);
  unfolder.check(formula);
  static_cast<void>(unfolder.measure(formula));
  reading.multiplied_out = true;
  return unfolder.build(formula);
}

}  // namespace tridroot::detail
