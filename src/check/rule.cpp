#include "check/rule.hpp"

#include "check/rounding.hpp"

namespace tridroot::check {
namespace {

/// The precision is doubled at most this often for one node.
constexpr int most_rule_doublings = 6;

/// p_(k+1) = (x - alpha) p_k - beta p_(k-1), for the monic orthogonal polynomials.
template <class Number>
struct RuleRow {
  Number alpha;
  Number beta;
};

/// The exponents of Jacobi's weight function, for a family on (-1, 1).
std::pair<mpq_class, mpq_class> exponents_of(const GaussRule& rule) {
  if (rule.family == GaussFamily::chebyshev) return {mpq_class(-1, 2), mpq_class(-1, 2)};
  return {rule.alpha, rule.beta};
}

RuleRow<mpq_class> exact_row(const GaussRule& rule, long index) {
  const mpq_class k(index);
  if (rule.family == GaussFamily::hermite) return {0, k / 2};
  if (rule.family == GaussFamily::laguerre) return {2 * k + 1 + rule.alpha, k * (k + rule.alpha)};
  const auto [a, b] = exponents_of(rule);
  const mpq_class s = 2 * k + a + b;
  if (index == 0) return {(b - a) / (s + 2), 0};
  const mpq_class last = index == 1 ? mpq_class(1) : (s - k) / (s - 1);  // which is 0 / 0 if a + b = -1
  return {(b * b - a * a) / (s * (s + 2)), 4 * k * (k + a) * (k + b) / (s * s * (s + 1)) * last};
}

/// The integral of the weight function.
RealBall mass_of(const GaussRule& rule, slong precision) {
  const auto gamma = [&](const mpq_class& x) {
    RealBall value = to_ball(x, precision);
    arb_gamma(value, value, precision);
    return value;
  };
  if (rule.family == GaussFamily::hermite) return gamma(mpq_class(1, 2));
  if (rule.family == GaussFamily::laguerre) return gamma(rule.alpha + 1);
  const auto [a, b] = exponents_of(rule);
  RealBall mass;
  arb_pow(mass, to_ball(mpq_class(2), precision), to_ball(mpq_class(a + b + 1), precision), precision);
  arb_mul(mass, mass, gamma(a + 1), precision);
  arb_mul(mass, mass, gamma(b + 1), precision);
  arb_div(mass, mass, gamma(a + b + 2), precision);
  return mass;
}

std::optional<mpq_class> exact_value(const Root& node) {
  if (node.exact) return node.exact->re;
  return node.radius.is_zero() ? std::optional(node.re.to_rational()) : std::nullopt;
}

bool is_node_of(const GaussRule& rule, const mpq_class& x, const Watch& watch) {
  mpq_class value = 1;
  mpq_class before;
  for (long k = 0; k < std::ssize(rule.nodes); ++k) {
    watch.poll();
    const auto [alpha, beta] = exact_row(rule, k);
    before = std::exchange(value, mpq_class((x - alpha) * value - beta * before));
  }
  return value == 0;
}

/// A weight can have an exponent in the millions, so it is never made a fraction.
RealBall decimal_ball(const Decimal& x, slong precision) {
  RealBall ball;
  arb_set_str(ball, x.str().c_str(), precision);
  return ball;
}

struct Undecided : std::exception {};

int sign_of_difference(const RealBall& x, const RealBall& y) {
  if (arb_overlaps(x, y) != 0) throw Undecided();
  return arf_cmp(arb_midref(x), arb_midref(y)) < 0 ? -1 : 1;
}

bool is_within(const RealBall& x, const Decimal& centre, const Decimal& radius, slong precision) {
  RealBall distance;
  arb_sub(distance, x, decimal_ball(centre, precision), precision);
  arb_abs(distance, distance);
  return sign_of_difference(distance, decimal_ball(radius, precision)) < 0;
}

/// Whether 0 <= radius 10^digits <= value.
bool has_digits(const GaussWeight& weight, long digits) {
  if (weight.radius.is_negative() || weight.value <= Decimal()) return false;
  if (weight.radius.is_zero()) return true;
  const std::string text = weight.radius.str();
  const std::size_t mark = text.find('e');
  const long exponent = digits + (mark == std::string::npos ? 0 : std::stol(text.substr(mark + 1)));
  std::string figures = text.substr(0, mark);
  const std::size_t point = figures.find('.');
  const auto places =
      static_cast<long>(point == std::string::npos ? 0 : figures.erase(point, 1).size() - point);
  return Decimal(mpz_class(figures, 10), exponent - places) <= weight.value;
}

/// The recurrence of a rule in balls of one precision. Their radii grow by a bit or so in each step.
class BallRecurrence {
 public:
  BallRecurrence(const GaussRule& rule, slong precision, const Watch& watch)
      : precision_(precision), norm_(mass_of(rule, precision)), watch_(watch) {
    for (long k = 0; k < std::ssize(rule.nodes); ++k) {
      watch.poll();
      const auto [alpha, beta] = exact_row(rule, k);
      rows_.push_back({to_ball(alpha, precision), to_ball(beta, precision)});
      if (k > 0) arb_mul(norm_, norm_, rows_.back().beta, precision);
    }
  }

  [[nodiscard]] slong precision() const { return precision_; }

  /// A ball over which p_n changes sign, sought in the disc of node i. It is half as long as the precision,
  /// and the other half allows for the growth of radii. Throws Fault if p_n has one sign at both ends of the
  /// disc.
  [[nodiscard]] std::optional<RealBall> root_in(const Root& claim, std::size_t i) const {
    RealBall x = decimal_ball(claim.re, precision_);
    RealBall low;
    RealBall high;
    arb_sub(low, x, decimal_ball(claim.radius, precision_), precision_);
    arb_add(high, x, decimal_ball(claim.radius, precision_), precision_);
    if (arb_is_positive(product_at(low, high)) != 0) throw Fault("does not hold its node", i);
    Magnitude reach;
    arb_get_mag(reach, x);
    mag_add_ui(reach, reach, 1);
    mag_mul_2exp_si(reach, reach, -precision_ / 2);
    // Newton's iteration, where a step that would leave the interval that is still open goes in turn to its
    // end and to its middle. Just above node i, p_n has a sign that the number of further nodes tells.
    const int sign_above = (rows_.size() - i) % 2 != 0 ? 1 : -1;
    bool to_end = false;
    for (slong steps = 4 * detail::count_bits(precision_); steps > 0; --steps) {
      mag_zero(arb_radref(x));
      const Values at = values(x);
      (arf_sgn(arb_midref(at.value)) == sign_above ? high : low) = x;
      RealBall step;
      arb_div(step, at.value, at.slope, precision_);
      arb_sub_arf(x, x, arb_midref(step), precision_);
      if (arf_cmpabs_mag(arb_midref(step), reach) < 0) break;
      if (arb_lt(low, x) != 0 && arb_lt(x, high) != 0) continue;
      if (to_end = !to_end; to_end) {
        x = arb_lt(low, x) != 0 ? high : low;
      } else {
        arb_add(x, low, high, precision_);
        arb_mul_2exp_si(x, x, -1);
      }
    }
    mag_set(arb_radref(x), reach);
    low = high = RealBall();
    arb_get_interval_arf(arb_midref(low), arb_midref(high), x, precision_);
    arb_union(x, low, high, precision_);
    return arb_is_negative(product_at(low, high)) != 0 ? std::optional(x) : std::nullopt;
  }

  /// By Christoffel and Darboux, it is the squared norm of p_(n-1) over p_(n-1) p_n' at the node.
  [[nodiscard]] RealBall weight_at(const RealBall& node) const {
    const Values at = values(node);
    RealBall weight;
    arb_mul(weight, at.before, at.slope, precision_);
    arb_div(weight, norm_, weight, precision_);
    return weight;
  }

 private:
  struct Values {
    RealBall value;   // p_n
    RealBall before;  // p_(n-1)
    RealBall slope;   // p_n'
  };

  [[nodiscard]] Values values(const RealBall& x) const {
    Values at;
    RealBall slope_before;
    RealBall offset;
    arb_one(at.value);
    for (const auto& [alpha, beta] : rows_) {
      watch_.poll();
      arb_sub(offset, x, alpha, precision_);
      arb_mul(slope_before, slope_before, beta, precision_);
      arb_sub(slope_before, at.value, slope_before, precision_);
      arb_addmul(slope_before, offset, at.slope, precision_);
      arb_swap(at.slope, slope_before);
      arb_mul(at.before, at.before, beta, precision_);
      arb_neg(at.before, at.before);
      arb_addmul(at.before, offset, at.value, precision_);
      arb_swap(at.value, at.before);
    }
    return at;
  }

  [[nodiscard]] RealBall product_at(const RealBall& x, const RealBall& y) const {
    RealBall product;
    arb_mul(product, values(x).value, values(y).value, precision_);
    return product;
  }

  slong precision_;
  std::vector<RuleRow<RealBall>> rows_;
  RealBall norm_;
  const Watch& watch_;
};

}  // namespace

void check_rule_form(const GaussRule& rule, const Watch& watch) {
  const Solution nodes{{}, rule.digits, rule.nodes};
  check_form(nodes, watch);
  check_order(nodes, false, watch);
  if (rule.weights.size() != rule.nodes.size()) throw Fault("there must be a weight for each node");
  for (std::size_t i = 0; i < rule.nodes.size(); ++i) {
    const Root& node = rule.nodes[i];
    if (!node.real || node.multiplicity != 1 || (node.exact && node.exact->im != 0) ||
        (node.rounded &&
         !rounds_to(node.rounded->imag(), [](const mpq_class& level) { return -sgn(level); })))
      throw Fault("must be real and simple", i);
    if (!has_digits(rule.weights[i], rule.digits))
      throw Fault("has a weight that is not positive, or too wide for the digits that are claimed", i);
    if (rule.weights[i].rounded.has_value() != node.rounded.has_value())
      throw Fault("is out of step: doubles go with both the nodes and the weights, or with neither", i);
    if (const auto x = exact_value(node); x && !is_node_of(rule, *x, watch)) throw Fault("is not a node", i);
  }
}

bool settles(const GaussRule& rule, std::size_t i, const RealBall& node, const RealBall& weight,
             slong precision) try {
  if (arb_is_finite(weight) == 0) return false;
  const Root& claim = rule.nodes[i];
  const GaussWeight& claimed_weight = rule.weights[i];
  const std::optional<mpq_class> exact = exact_value(claim);
  if (!exact && !is_within(node, claim.re, claim.radius, precision)) throw Fault("does not hold its node", i);
  if (!is_within(weight, claimed_weight.value, claimed_weight.radius, precision))
    throw Fault("has a wrong weight", i);
  if (!claim.rounded) return true;
  const auto node_side = [&](const mpq_class& level) {
    return exact ? sgn(*exact - level) : sign_of_difference(node, to_ball(level, precision));
  };
  const auto weight_side = [&](const mpq_class& level) {
    return sign_of_difference(weight, to_ball(level, precision));
  };
  if (!rounds_to(claim.rounded->real(), node_side) || !rounds_to(claimed_weight.rounded.value(), weight_side))
    throw Fault("or its weight is not correctly rounded to double", i);
  return true;
} catch (const Undecided&) {
  return false;
}

// The discs are disjoint, and as many as the roots of p_n. So if each holds a root, they hold one each.
void check_rule(const GaussRule& rule, const Watch& watch) {
  const auto length = [](const mpq_class& x) {
    return static_cast<slong>(mpz_sizeinbase(x.get_den_mpz_t(), 2));
  };
  const slong first_precision = 2 * (4 * rule.digits + 2 * std::ssize(rule.nodes) + length(rule.alpha) +
                                     length(rule.beta) + FLINT_BITS);
  std::vector<BallRecurrence> levels;
  for (std::size_t i = 0; i < rule.nodes.size(); ++i) {
    watch.advance(i, rule.nodes.size());
    const std::optional<mpq_class> exact = exact_value(rule.nodes[i]);
    for (std::size_t level = 0;; ++level) {
      if (level > most_rule_doublings) throw Fault("cannot be proved", i);
      if (level == levels.size()) levels.emplace_back(rule, first_precision << level, watch);
      const BallRecurrence& p = levels[level];
      const std::optional<RealBall> node =
          exact ? to_ball(*exact, p.precision()) : p.root_in(rule.nodes[i], i);
      if (node && settles(rule, i, *node, p.weight_at(*node), p.precision())) break;
    }
  }
}

}  // namespace tridroot::check
