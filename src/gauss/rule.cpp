#include "gauss/rule.hpp"

#include "answer/names.hpp"
#include "arith/limits.hpp"
#include "tridroot/errors.hpp"

namespace tridroot::detail {

void require_rule(GaussFamily family, long n, const std::optional<mpq_class>& alpha,
                  const std::optional<mpq_class>& beta) {
  const std::string name(name_of(family));
  if (n < 1) throw InputError("a rule has at least 1 node");
  if (n > max_degree)
    throw LimitError("the number of nodes is above the limit of " + std::to_string(max_degree));
  const auto require_parameter = [&](const std::string& which, int place, const mpq_class& value) {
    if (place > parameter_count(family)) {
      throw InputError("the " + name + " rule takes no " + which + "; " +
                       (place == 1 ? "laguerre and jacobi do" : "only jacobi does"));
    }
    if (value.get_den() <= 0) throw InputError(which + " must be finite, with a positive denominator");
    if (value <= -1) throw InputError(which + " must be above -1, or the weight function has no integral");
    if (value > max_gauss_parameter)
      throw LimitError(which + " is above the limit of " + std::to_string(max_gauss_parameter));
  };
  if (alpha) require_parameter("alpha", 1, *alpha);
  if (beta) require_parameter("beta", 2, *beta);
}

ReducedRule::Variable ReducedRule::variable_of(GaussFamily family, const mpq_class& alpha,
                                               const mpq_class& beta) {
  if (family == GaussFamily::laguerre) return Variable::same;
  return alpha == beta ? Variable::square : Variable::half;
}

Classical ReducedRule::weight_of(GaussFamily family, const mpq_class& alpha, const mpq_class& beta) const {
  if (variable_ == Variable::same) return {alpha};
  if (variable_ == Variable::half) return {beta, alpha};
  // With y = x^2, dx is dy / (2 sqrt y). Dividing out the node 0 of an odd rule brings another factor y.
  const mpq_class a(has_middle() ? 1 : -1, 2);
  if (family == GaussFamily::hermite) return {a};
  return {a, family == GaussFamily::chebyshev ? mpq_class(-1, 2) : alpha};
}

ReducedRule::ReducedRule(GaussFamily family, long n, const mpq_class& alpha, const mpq_class& beta,
                         Context& context)
    : n_(n),
      variable_(variable_of(family, alpha, beta)),
      degree_(is_symmetric() ? n / 2 : n),
      weight_(weight_of(family, alpha, beta)),
      f_(weight_, degree_, context),
      context_(context) {}

bool ReducedRule::has_node(const mpq_class& x) const {
  if (variable_ == Variable::square) return x == 0 ? has_middle() : f_.has_root(x * x, context_);
  return f_.has_root(variable_ == Variable::half ? mpq_class((1 + x) / 2) : x, context_);
}

RealBall ReducedRule::weight_constant(slong precision) const {
  RealBall constant = weight_.weight_constant(degree_, precision);
  if (variable_ != Variable::half) return constant;
  // x = 2y - 1 multiplies the weight function, and dx, by 2^(a + b + 1).
  RealBall factor = real_ball(weight_.a + *weight_.b + 1, precision);
  arb_pow(factor, real_ball(2, precision), factor, precision);
  arb_mul(constant, constant, factor, precision);
  return constant;
}

NodeBalls ReducedRule::in_x(NodeBalls balls) const {
  auto& [node, weight, gap, precision] = balls;
  if (variable_ == Variable::half) {
    arb_mul_2exp_si(node, node, 1);
    arb_sub_ui(node, node, 1, precision + FLINT_BITS);
    mag_mul_2exp_si(gap, gap, 1);
  } else if (variable_ == Variable::square) {
    if (has_middle()) arb_div(weight, weight, node, precision);
    arb_mul_2exp_si(weight, weight, -1);
    // With g = min(gap, y), the next node is at least sqrt(y + g) - sqrt(y) > g / (4 x) away, and so is 0.
    Magnitude size;
    arb_get_mag_lower(size, node);
    mag_min(gap, gap, size);
    arb_sqrt(node, node, precision);
    arb_get_mag(size, node);
    mag_div_lower(gap, gap, size);
    mag_mul_2exp_si(gap, gap, -2);
  }
  return balls;
}

void ReducedRule::enclose(slong bits, const NodeJudge& accept) const {
  const auto first = static_cast<std::size_t>(n_ - degree_);
  for (PrecisionLadder ladder(weight_, degree_, bits); has_middle(); ladder.climb()) {
    const slong precision = ladder.precision();
    if (accept(first - 1, {{}, weight_.radau_weight(degree_, precision), {}, precision})) break;
  }
  const auto accept_in_x = [&](std::size_t i, NodeBalls balls) {
    balls = in_x(std::move(balls));
    return arb_is_finite(balls.node) != 0 && arb_is_finite(balls.weight) != 0 &&
           accept(first + i, std::move(balls));
  };
  const auto constant = [&](slong precision) { return weight_constant(precision); };
  enclose_nodes(weight_, degree_, f_, bits, constant, accept_in_x, context_);
}

}  // namespace tridroot::detail
