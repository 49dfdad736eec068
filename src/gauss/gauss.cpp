// Rounds the balls of a rule to decimals and to doubles, and finds the nodes that are short fractions.
#include "tridroot/gauss.hpp"

#include "answer/solution.hpp"
#include "arith/rounding.hpp"
#include "certify/isolation.hpp"
#include "certify/rational.hpp"
#include "gauss/rule.hpp"

namespace tridroot {
namespace detail {
namespace {

Disc disc_of(const RealBall& x) {
  Disc disc{{}, Magnitude(arb_radref(x))};
  arf_set(re(disc.centre), arb_midref(x));
  return disc;
}

/// The doubles to which the two ends of the ball round.
std::pair<double, double> rounded_ends(const RealBall& x, slong precision) {
  Float low;
  Float high;
  arb_get_interval_arf(low, high, x, precision + FLINT_BITS);
  return {arf_get_d(low, ARF_RND_NEAR), arf_get_d(high, ARF_RND_NEAR)};
}

class RulePrinter {
 public:
  RulePrinter(const ReducedRule& reduced, bool doubles, GaussRule& rule)
      : reduced_(reduced), doubles_(doubles), share_(digit_share(rule.digits)), rule_(rule) {}

  /// Fills in the node and its weight, and their mirror image. Returns false if the balls are too wide.
  bool print(std::size_t i, const NodeBalls& balls) const {
    std::optional<GaussWeight> weight = printed_weight(balls);
    std::optional<Root> node = weight ? printed_node(balls) : std::nullopt;
    if (!node) return false;
    if (const std::size_t mirror = rule_.nodes.size() - 1 - i; reduced_.is_symmetric() && mirror != i) {
      rule_.weights[mirror] = *weight;
      Root& opposite = rule_.nodes[mirror] = *node;
      opposite.re = -opposite.re;
      if (opposite.exact) opposite.exact->re = -opposite.exact->re;
      if (opposite.rounded) opposite.rounded = -opposite.rounded->real();
    }
    rule_.nodes[i] = std::move(*node);
    rule_.weights[i] = std::move(*weight);
    return true;
  }

 private:
  [[nodiscard]] Magnitude limit_of(const RealBall& x) const {
    Magnitude limit;
    arb_get_mag_lower(limit, x);
    mag_mul_lower(limit, limit, share_);
    return limit;
  }

  [[nodiscard]] std::optional<GaussWeight> printed_weight(const NodeBalls& balls) const {
    const Disc disc = disc_of(balls.weight);
    const Magnitude limit = limit_of(balls.weight);
    if (!fits(disc, limit)) return std::nullopt;
    DecimalDisc printed = DiscPrinter().print(disc, limit);
    GaussWeight weight{std::move(printed.re), std::move(printed.radius)};
    if (!doubles_) return weight;
    const auto [low, high] = rounded_ends(balls.weight, balls.precision);
    weight.rounded = low;
    return low == high ? std::optional(std::move(weight)) : std::nullopt;
  }

  /// The node, if it is 0, a short fraction, or a tie between two doubles. No ball could tell the first or
  /// the last from its neighbourhood.
  [[nodiscard]] std::optional<GaussianRational> exact_node(const NodeBalls& balls) const {
    if (arb_is_zero(balls.node) != 0) return GaussianRational{};
    const Disc disc = disc_of(balls.node);
    // A candidate in the ball can then be no other node.
    if (!fits(disc, balls.gap)) return std::nullopt;
    const auto is_node = [&](const mpq_class& x) {
      Rational exact;
      fmpq_set_mpq(exact, x.get_mpq_t());
      return arb_contains_fmpq(balls.node, exact) != 0 && reduced_.has_node(x);
    };
    auto fraction = arb_contains_zero(balls.node) != 0 ? GaussianRational{} : short_fraction_in(disc);
    if (fraction && is_node(fraction->re)) return fraction;
    if (!doubles_) return std::nullopt;
    const auto [low, high] = rounded_ends(balls.node, balls.precision);
    if (low == high) return std::nullopt;
    const GaussianRational tie{(mpq_class(low) + high) / 2, 0};
    return is_node(tie.re) ? std::optional(tie) : std::nullopt;
  }

  [[nodiscard]] std::optional<Root> printed_node(const NodeBalls& balls) const {
    const std::optional<GaussianRational> exact = exact_node(balls);
    std::vector<Root> roots;
    if (exact && is_zero(*exact)) {
      append_zero(roots, 1);
    } else {
      // A printed disc is within 2 limits of the centre, so those of neighbours stay apart.
      Magnitude limit;
      mag_mul_2exp_si(limit, balls.gap, -3);
      mag_min(limit, limit, limit_of(balls.node));
      const Disc disc = disc_of(balls.node);
      if (!fits(disc, limit)) return std::nullopt;
      append_roots(roots, DiscPrinter().print(disc, limit), Place::on_axis, 1, exact);
    }
    Root& node = roots.front();
    if (doubles_ && exact) node.rounded = nearest_double(exact->re);
    if (!doubles_ || exact) return std::move(node);
    const auto [low, high] = rounded_ends(balls.node, balls.precision);
    node.rounded = low;
    return low == high ? std::optional(std::move(node)) : std::nullopt;
  }

  const ReducedRule& reduced_;
  bool doubles_;
  Magnitude share_;
  GaussRule& rule_;
};

mpq_class in_lowest_terms(const std::optional<mpq_class>& parameter) {
  mpq_class value = parameter.value_or(0);
  value.canonicalize();
  return value;
}

}  // namespace
}  // namespace detail

GaussRule gauss(GaussFamily family, long n, const GaussOptions& options) {
  using namespace detail;
  Context context(options.control);
  require_rule(family, n, options.alpha, options.beta);
  check_digits(options.digits, n);
  const auto count = static_cast<std::size_t>(n);
  GaussRule rule{family,         in_lowest_terms(options.alpha), in_lowest_terms(options.beta),
                 options.digits, std::vector<Root>(count),       std::vector<GaussWeight>(count)};
  const ReducedRule reduced(family, n, rule.alpha, rule.beta, context);
  const RulePrinter printer(reduced, options.doubles, rule);
  reduced.enclose(bits_to_print(options.digits),
                  [&](std::size_t i, const NodeBalls& balls) { return printer.print(i, balls); });
  return rule;
}

}  // namespace tridroot
