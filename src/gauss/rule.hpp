// A rule of one of the five families, as that of a classical weight in another variable y.
#pragma once

#include "gauss/nodes.hpp"
#include "tridroot/results.hpp"

namespace tridroot::detail {

/// Throws InputError or LimitError unless the family has a rule with n nodes and these parameters.
void require_rule(GaussFamily family, long n, const std::optional<mpq_class>& alpha,
                  const std::optional<mpq_class>& beta);

class ReducedRule {
 public:
  /// The arguments must have passed `require_rule`.
  ReducedRule(GaussFamily family, long n, const mpq_class& alpha, const mpq_class& beta, Context& context);

  /// Whether -x is a node, with the same weight, for each node x.
  [[nodiscard]] bool is_symmetric() const { return variable_ == Variable::square; }
  /// Whether x is a node, by exact arithmetic.
  [[nodiscard]] bool has_node(const mpq_class& x) const;
  /// Offers each node in x to `accept`, with its index in the whole rule, until it is accepted. In a
  /// symmetric rule those below 0 are left out.
  void enclose(slong bits, const NodeJudge& accept) const;

 private:
  /// y = x, y = (1 + x) / 2, or y = x^2. The last halves the degree.
  enum class Variable { same, half, square };

  static Variable variable_of(GaussFamily family, const mpq_class& alpha, const mpq_class& beta);
  [[nodiscard]] Classical weight_of(GaussFamily family, const mpq_class& alpha, const mpq_class& beta) const;
  [[nodiscard]] bool has_middle() const { return is_symmetric() && n_ % 2 != 0; }
  [[nodiscard]] RealBall weight_constant(slong precision) const;
  [[nodiscard]] NodeBalls in_x(NodeBalls balls) const;

  long n_;
  Variable variable_;
  slong degree_;  // in y
  Classical weight_;
  ThreeTermRecurrence f_;
  Context& context_;
};

}  // namespace tridroot::detail
