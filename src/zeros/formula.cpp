#include "zeros/formula.hpp"

#include <algorithm>

#include "arith/limits.hpp"
#include "text/lexer.hpp"

namespace tridroot::detail {
namespace {

template <class Node, class... Operands>
Node make(typename Node::Kind kind, Function function, Operands... operands) {
  Node node{kind, {}, {}, function, (operands.constant && ...)};
  (node.operands.push_back(std::move(operands)), ...);
  return node;
}

template <class Node>
Node whole_number(slong value) {
  Node node;
  fmpq_set_si(node.number, value, 1);
  return node;
}

template <class Node>
Node reciprocal_of(Node operand) {
  if (operand.kind == Node::Kind::number && fmpq_is_zero(operand.number) == 0) {
    fmpq_inv(operand.number, operand.number);
    return operand;
  }
  return make<Node>(Node::Kind::power, {}, std::move(operand), whole_number<Node>(-1));
}

/// Folds a sum, product or negation of numbers into one number, so that an exponent such as 6/3 is known to
/// be whole.
template <class Node>
Node folded(Node node) {
  using Kind = typename Node::Kind;
  const auto is_number = [](const Node& operand) { return operand.kind == Kind::number; };
  if (node.kind == Kind::power || !std::all_of(node.operands.begin(), node.operands.end(), is_number))
    return node;
  Node result = whole_number<Node>(node.kind == Kind::product ? 1 : 0);
  for (const Node& operand : node.operands) {
    (node.kind == Kind::product ? fmpq_mul
     : node.kind == Kind::sum   ? fmpq_add
                                : fmpq_sub)(result.number, result.number, operand.number);
    require_size(static_cast<double>(fmpq_height_bits(result.number)), 0);
  }
  return result;
}

}  // namespace

/// Evaluates a tree in power series arithmetic, at one argument or at a ball and its centre together.
struct Formula::Evaluator {
  /// The series of a node at each of the arguments.
  using Jet = std::vector<RealBallPoly>;

  Jet arguments;
  Order order;
  bool at_edge = false;                ///< compute values only, and allow kinks and branch points
  const mag_struct* radius = nullptr;  ///< if set, the arguments are a ball of this radius and its centre
  slong* scale_bits = nullptr;         ///< if set, collects the largest scale of any node

  [[nodiscard]] Jet of(const Node& node) const {
    Jet out = evaluate(node);
    if (scale_bits == nullptr) return out;
    Float size;
    arb_get_abs_ubound_arf(size, term(out[0], 0), MAG_BITS);
    if (arf_is_special(size) == 0)
      *scale_bits = std::max(*scale_bits, std::abs(arf_abs_bound_lt_2exp_si(size)));
    *scale_bits = std::max(*scale_bits, static_cast<slong>(fmpq_height_bits(node.number)));
    return out;
  }

  [[nodiscard]] Jet evaluate(const Node& node) const {
    if (node.kind == Node::Kind::variable) return arguments;
    Jet out(arguments.size());
    if (node.operands.empty()) {
      RealBall value;
      node.kind == Node::Kind::pi ? arb_const_pi(value, order.precision)
                                  : arb_set_fmpq(value, node.number, order.precision);
      std::fill(out.begin(), out.end(), constant_series(value));
      return out;
    }
    out = of(node.operands[0]);
    for (std::size_t k = 1; k < std::max<std::size_t>(node.operands.size(), 2); ++k) {
      const Jet other = k < node.operands.size() ? of(node.operands[k]) : Jet(out.size());
      for (std::size_t side = 0; side < out.size(); ++side) combine(node, out[side], other[side]);
    }
    if (radius != nullptr && !node.constant) narrow(out[0], out[1]);
    return out;
  }

  /// Applies the node's operation to u, in place. v is the next operand, the exponent, or the order of
  /// besselj.
  void combine(const Node& node, RealBallPoly& u, const RealBallPoly& v) const {
    if (!is_finite(u)) return;
    if (!is_finite(v)) {
      u = v;
    } else if (node.kind == Node::Kind::sum) {
      arb_poly_add(u, u, v, order.precision);
    } else if (node.kind == Node::Kind::product) {
      arb_poly_mullow(u, u, v, order.length, order.precision);
    } else if (node.kind == Node::Kind::negation) {
      arb_poly_neg(u, u);
    } else if (node.kind == Node::Kind::power) {
      u = at_edge || (node.constant && u->length == 0)
              ? constant_series(raise_at_edge(term(u, 0), term(v, 0), order.precision))
              : raise(u, term(v, 0), order);
    } else {
      // A constant such as acos(-1) may sit on a branch point, since it needs no derivative. Its argument
      // must be exact, so that it is known to be in the domain.
      u = at_edge || (node.constant && arb_is_exact(term(u, 0)) != 0)
              ? constant_series(apply_at_edge(node.function, term(u, 0), term(v, 0), order.precision))
              : apply(node.function, u, term(v, 0), order);
    }
  }

  /// Tightens the series `over` the ball by the mean value theorem, where that gives a narrower term:
  ///   |over[k] - at_centre[k]| <= radius (k + 1) |over[k + 1]|.
  void narrow(RealBallPoly& over, const RealBallPoly& at_centre) const {
    if (!is_finite(over) || !is_finite(at_centre)) return;
    Magnitude derivative_bound;
    for (slong k = std::min(order.length - 1, over->length) - 1; k >= 0; --k) {
      RealBall centred = term(at_centre, k);
      arb_get_mag(derivative_bound, term(over, k + 1));
      mag_mul_ui(derivative_bound, derivative_bound, static_cast<ulong>(k + 1));
      mag_addmul(arb_radref(centred), derivative_bound, radius);
      if (k < over->length && mag_cmp(arb_radref(centred), arb_radref(over->coeffs + k)) < 0) {
        arb_poly_set_coeff_arb(over, k, centred);
      }
    }
  }

  /// The series x + t of the variable itself.
  static RealBallPoly argument(const RealBall& x, Order order) {
    RealBallPoly series = constant_series(x);
    if (order.length > 1) arb_poly_set_coeff_si(series, 1, 1);
    return series;
  }
};

Formula::Formula(const Expression& e, bool differentiated, const Source& source)
    : differentiated_(differentiated), root_(compile(e, source)) {
  if (!differentiated) drop_exponentials(root_);
}

RealBall Formula::value_of(const Node& constant) {
  return term(Evaluator{{RealBallPoly()}, {1, FLINT_BITS}}.of(constant)[0], 0);
}

bool Formula::has_doubtful_exponent(const Node& node) {
  if (node.kind == Node::Kind::power) {
    const RealBall exponent = value_of(node.operands[1]);
    if (arb_contains_int(exponent) != 0 && arb_is_int(exponent) == 0) return true;
  }
  return std::ranges::any_of(node.operands,
                             [](const Node& operand) { return has_doubtful_exponent(operand); });
}

bool Formula::is_entire(const Node& node) {
  using enum Function;
  if (node.constant) return arb_is_finite(value_of(node)) != 0;
  if (node.kind == Node::Kind::power) {
    const Node& k = node.operands[1];
    if (k.kind != Node::Kind::number || fmpz_is_one(fmpq_denref(k.number)) == 0 || fmpq_sgn(k.number) < 0)
      return false;
  }
  constexpr std::array entire{exp, sin, cos, sinh, cosh, erf};
  if (node.kind == Node::Kind::call && std::find(entire.begin(), entire.end(), node.function) == entire.end())
    return false;
  return std::all_of(node.operands.begin(), node.operands.end(), is_entire);
}

void Formula::drop_exponentials(Node& node) {
  if (node.kind == Node::Kind::product || node.kind == Node::Kind::negation) {
    for (Node& operand : node.operands) drop_exponentials(operand);
  } else if (node.kind == Node::Kind::call && node.function == Function::exp && !node.constant &&
             is_entire(node)) {
    node = whole_number<Node>(1);
    node.constant = false;
  }
}

Formula::Node Formula::compile_name(std::string_view name, const Source& source) {
  if (is_pi(name)) return {Node::Kind::pi};
  if (is_e(name)) return make<Node>(Node::Kind::call, Function::exp, whole_number<Node>(1));
  if (variable_.empty()) variable_ = name;
  if (name != variable_) {
    source.fail(name, "two unknown names, " + quote(variable_) + " and " + quote(name) +
                          "; use one variable, and see --help for the functions");
  }
  return {Node::Kind::variable, {}, {}, {}, false};
}

Formula::Node Formula::compile_call(const Expression& e, const Source& source) {
  const NamedFunction f = find_function(lower_case(e.text)).value();
  const std::size_t count = f.function == Function::besselj ? 2 : 1;
  if (e.operands.size() != count) {
    source.fail(e.text,
                quote(e.text) + (count == 1 ? " takes one argument" : " takes an order and an argument"));
  }
  Node argument = compile(e.operands.back(), source);
  Node parameter = count == 2 ? compile(e.operands[0], source) : Node();
  if (!parameter.constant) source.fail(e.text, "the order of " + quote(e.text) + " must be a constant");
  Node call = make<Node>(Node::Kind::call, f.function,
                         f.of_reciprocal ? reciprocal_of(std::move(argument)) : std::move(argument),
                         std::move(parameter));
  return f.inverted ? reciprocal_of(std::move(call)) : call;
}

Formula::Node Formula::compile(const Expression& e, const Source& source) {
  using From = Expression::Kind;
  using Kind = Node::Kind;
  if (e.kind == From::number) return {Kind::number, {}, e.value};
  if (e.kind == From::name) return compile_name(e.text, source);
  if (e.kind == From::call) return compile_call(e, source);
  if (e.kind == From::imaginary_unit) source.fail(e.text, "only a real formula will do here");
  Node node{e.kind == From::sum       ? Kind::sum
            : e.kind == From::product ? Kind::product
            : e.kind == From::power   ? Kind::power
                                      : Kind::negation};
  for (const Expression& operand : e.operands) {
    node.constant &= node.operands.emplace_back(compile(operand, source)).constant;
  }
  if (e.kind == From::reciprocal) return reciprocal_of(std::move(node.operands[0]));
  if (e.kind != From::power || node.operands[1].constant) return folded(std::move(node));
  // A power whose exponent varies is rewritten as a^b = exp(b log a).
  Node logarithm = make<Node>(Kind::call, Function::log, std::move(node.operands[0]));
  if (is_e(e.operands[0].text) && e.operands[0].kind == From::name) logarithm = whole_number<Node>(1);
  return make<Node>(Kind::call, Function::exp,
                    make<Node>(Kind::product, {}, std::move(node.operands[1]), std::move(logarithm)));
}

RealBallPoly Formula::finish(RealBallPoly series, slong precision) const {
  if (!is_finite(series)) {
    RealBall nan;
    arb_indeterminate(nan);
    return constant_series(nan);
  }
  if (differentiated_) arb_poly_derivative(series, series, precision);
  return series;
}

RealBallPoly Formula::series(const RealBall& x, Order order) const {
  if (differentiated_) ++order.length;
  return finish(Evaluator{{Evaluator::argument(x, order)}, order}.of(root_)[0], order.precision);
}

RealBallPoly Formula::series_about(const Float& centre, const Magnitude& radius, Order order) const {
  if (differentiated_) ++order.length;
  RealBall point;
  arb_set_arf(point, centre);
  RealBall ball = point;
  mag_set(arb_radref(ball), radius);
  const Evaluator both{
      {Evaluator::argument(ball, order), Evaluator::argument(point, order)}, order, false, radius};
  return finish(both.of(root_)[0], order.precision);
}

slong Formula::scale_bits(const Node& node, const RealBall& x, slong precision) const {
  slong bits = 0;
  const bool only_vanishing = !root_.constant && !differentiated_;
  if (only_vanishing && (node.kind == Node::Kind::product || node.kind == Node::Kind::negation)) {
    for (const Node& operand : node.operands) bits = std::max(bits, scale_bits(operand, x, precision));
    return bits;
  }
  const Evaluator::Jet value = Evaluator{{constant_series(x)}, {1, precision}, true, nullptr, &bits}.of(node);
  return only_vanishing && arb_contains_zero(term(value[0], 0)) == 0 ? 0 : bits;
}

RealBall Formula::values(const RealBall& x, slong precision) const {
  if (differentiated_) return term(series(x, {1, precision}), 0);
  return term(Evaluator{{constant_series(x)}, {1, precision}, true}.of(root_)[0], 0);
}

}  // namespace tridroot::detail
