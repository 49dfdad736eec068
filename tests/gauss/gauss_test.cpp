#include <chrono>
#include <cmath>
#include <string>
#include <vector>

#include "arith/rounding.hpp"
#include "gauss/classical.hpp"
#include "support/test.hpp"
#include "verify/verify.hpp"

using namespace tridroot;
using namespace tridroot::detail;
using namespace tridroot::testing;
using enum GaussFamily;

namespace {

constexpr slong fine_bits = 1000;

RealBall printed_ball(const Decimal& centre, const Decimal& radius) {
  RealBall ball;
  arb_set_str(ball, (centre.str() + " +/- " + radius.str()).c_str(), fine_bits);
  return ball;
}

RealBall gamma_at(const mpq_class& x) {
  RealBall value = real_ball(x, fine_bits);
  arb_gamma(value, value, fine_bits);
  return value;
}

/// The integral of t^k times the weight function, where t is (1 + x) / 2 on (-1, 1), and otherwise x.
RealBall moment(const GaussRule& rule, long k) {
  if (rule.family == laguerre) return gamma_at(rule.alpha + k + 1);
  if (rule.family == hermite) return k % 2 == 0 ? gamma_at(mpq_class(k + 1) / 2) : RealBall();
  const mpq_class a = rule.family == chebyshev ? mpq_class(-1, 2) : rule.alpha;
  const mpq_class b = rule.family == chebyshev ? a : rule.beta;
  RealBall value;
  arb_pow(value, real_ball(2, fine_bits), real_ball(a + b + 1, fine_bits), fine_bits);
  arb_mul(value, value, gamma_at(a + 1), fine_bits);
  arb_mul(value, value, gamma_at(b + k + 1), fine_bits);
  arb_div(value, value, gamma_at(a + b + k + 2), fine_bits);
  return value;
}

/// Whether the printed balls allow the rule to be exact for t^k.
bool may_integrate(const GaussRule& rule, long k) {
  RealBall sum;
  for (std::size_t i = 0; i < rule.nodes.size(); ++i) {
    RealBall t = printed_ball(rule.nodes[i].re, rule.nodes[i].radius);
    if (rule.family != laguerre && rule.family != hermite) {
      arb_add_ui(t, t, 1, fine_bits);
      arb_mul_2exp_si(t, t, -1);
    }
    arb_pow_ui(t, t, static_cast<ulong>(k), fine_bits);
    arb_addmul(sum, t, printed_ball(rule.weights[i].value, rule.weights[i].radius), fine_bits);
  }
  return arb_overlaps(sum, moment(rule, k)) != 0;
}

struct Member {
  GaussFamily family;
  std::optional<mpq_class> alpha{};
  std::optional<mpq_class> beta{};

  [[nodiscard]] GaussRule rule(long n, long digits, bool doubles = false) const {
    return gauss(family, n, {digits, alpha, beta, doubles});
  }
};

std::vector<Member> some_members() {
  const mpq_class barely = power_of_ten(-40) - 1;
  return {{legendre},
          {chebyshev},
          {hermite},
          {laguerre},
          {laguerre, mpq_class(-1, 2)},
          {laguerre, mpq_class(1000, 3)},
          {laguerre, barely},
          {jacobi, mpq_class(1, 2), mpq_class(-1, 2)},
          {jacobi, mpq_class(-1, 3), mpq_class(-2, 3)},
          {jacobi, mpq_class(7, 5), mpq_class(7, 5)},
          {jacobi, mpq_class(0.1), mpq_class(500)},
          {jacobi, barely, barely},
          {jacobi, barely, mpq_class(2)}};
}

}  // namespace

TEST_CASE("each rule is exact up to the degree 2n - 1, and not beyond") {
  for (const Member& member : some_members()) {
    for (const long n : {1, 2, 3, 4, 7, 20, 33}) {
      CAPTURE(member.family);
      CAPTURE(member.alpha.value_or(0));
      CAPTURE(n);
      for (const long digits : {1, 16, 120}) {
        const GaussRule rule = member.rule(n, digits);
        REQUIRE(std::ssize(rule.nodes) == n);
        for (long k = 0; k < 2 * n; ++k) CHECK(may_integrate(rule, k));
        if (digits > 100) CHECK_FALSE(may_integrate(rule, 2 * n));
      }
    }
  }
}

TEST_CASE("both checkers accept each rule, with its doubles") {
  for (const Member& member : some_members()) {
    for (const long n : {1, 2, 5, 24}) {
      CAPTURE(member.family);
      CAPTURE(n);
      const GaussRule rule = member.rule(n, n + 1, true);
      const std::string json = report(rule, Format::json);
      CHECK(verify_strict(json).fault == "");
      CHECK(verify_by(Checker::solver, rule).fault == "");
      CHECK(read_gauss_rule(json).nodes == rule.nodes);
      CHECK(read_gauss_rule(json).weights == rule.weights);
    }
  }
}

TEST_CASE("Legendre's rule agrees with Arb's") {
  for (const auto& [n, digits] : {std::pair(3001L, 16L), std::pair(200L, 250L)}) {
    const GaussRule rule = gauss(legendre, n, {.digits = digits});
    long agreeing = 0;
    for (std::size_t i = 0; i < rule.nodes.size(); ++i) {
      RealBall node;
      RealBall weight;
      arb_hypgeom_legendre_p_ui_root(node, weight, rule.nodes.size(), rule.nodes.size() - 1 - i,
                                     4 * digits + 64);
      agreeing += static_cast<long>(
          arb_contains(printed_ball(rule.nodes[i].re, rule.nodes[i].radius), node) != 0 &&
          arb_contains(printed_ball(rule.weights[i].value, rule.weights[i].radius), weight) != 0);
    }
    CHECK(agreeing == n);
  }
}

TEST_CASE("a rule without symmetry has the nodes cos(2 pi k / (2n + 1)), for the exponents 1/2 and -1/2") {
  const long n = 2500;
  const GaussRule rule = gauss(jacobi, n, {.alpha = mpq_class(1, 2), .beta = mpq_class(-1, 2)});
  long agreeing = 0;
  for (long k = 1; k <= n; ++k) {
    const auto i = static_cast<std::size_t>(n - k);
    RealBall node;
    arb_cos_pi(node, real_ball(mpq_class(2 * k) / (2 * n + 1), 128), 128);
    RealBall weight;  // 2 pi (1 - node) / (2n + 1)
    arb_const_pi(weight, 128);
    arb_submul(weight, RealBall(weight), node, 128);
    arb_mul(weight, weight, real_ball(mpq_class(2, 2 * n + 1), 128), 128);
    agreeing += static_cast<long>(
        arb_overlaps(printed_ball(rule.nodes[i].re, rule.nodes[i].radius), node) != 0 &&
        arb_contains(printed_ball(rule.weights[i].value, rule.weights[i].radius), weight) != 0);
  }
  CHECK(agreeing == n);
  CHECK(rule.nodes[n - 1667].exact == number("-1/2"));
}

TEST_CASE("weights keep their digits far beyond the range of double") {
  const GaussRule rule = gauss(laguerre, 200, {.doubles = true});
  CHECK(rule.weights.back().value < Decimal(1, -330));
  CHECK(rule.weights.back().rounded == 0.0);
  CHECK(std::ranges::any_of(
      rule.weights, [](const GaussWeight& w) { return std::fpclassify(w.rounded.value()) == FP_SUBNORMAL; }));
  CHECK(verify_strict(rule).fault == "");
  // The highest moments are sums of the tiniest weights.
  CHECK(may_integrate(gauss(hermite, 1500), 2998));
  const GaussRule huge = gauss(laguerre, 3, {.alpha = 1'000'000, .doubles = true});
  CHECK(huge.weights[0].rounded == HUGE_VAL);
  CHECK(may_integrate(huge, 5));
  CHECK(verify(report(huge, Format::json)).fault == "");
}

TEST_CASE("a node that is zero, short, or a tie between doubles is exact") {
  const GaussRule short_nodes = gauss(laguerre, 2, {.alpha = 2});  // x^2 - 8x + 12
  CHECK(short_nodes.nodes[0] == Root{Decimal(2, 0), {}, {}, 1, true, number("2")});
  CHECK(short_nodes.nodes[1].exact == number("6"));
  // A node of P_2 is 0 if (alpha - beta)^2 = alpha + beta + 4.
  CHECK(gauss(jacobi, 2, {.alpha = 4, .beta = 1}).nodes[1] == Root{{}, {}, {}, 1, true, number("0")});
  // The one node is alpha + 1, and a tie goes to the even double.
  CHECK(gauss(laguerre, 1, {.alpha = 0x1p-53, .doubles = true}).nodes[0].rounded == 1.0);
  CHECK(gauss(laguerre, 1, {.alpha = 0x3p-53, .doubles = true}).nodes[0].rounded == 1 + 0x1p-51);
  const mpq_class past_tie = mpq_class(0x1p-53) + power_of_ten(-300);
  CHECK(gauss(laguerre, 1, {.alpha = past_tie, .doubles = true}).nodes[0].rounded == 1 + 0x1p-52);
}

TEST_CASE("a weight that is a tie between doubles is refused, and not guessed") {
  // The nodes are 20 and 30, and the weight 23! 2/5 has an odd part of 54 bits.
  CHECK_HAS(message_of<LimitError>([] { return gauss(laguerre, 2, {.alpha = 23, .doubles = true}); }),
            "undecided");
}

TEST_CASE("the independent checker finds a node from anywhere in a wide disc") {
  // Each disc reaches almost from the node before to its own, so Newton's iteration alone would leave it.
  const GaussRule sharp = gauss(laguerre, 12, {.alpha = 100'000});
  for (std::size_t i = 1; i < sharp.nodes.size(); ++i) {
    GaussRule rule = sharp;
    rule.digits = 1;
    const mpq_class gap = sharp.nodes[i].re.to_rational() - sharp.nodes[i - 1].re.to_rational();
    rule.nodes[i].re = nearest_decimal(sharp.nodes[i].re.to_rational() - gap * 48 / 100, -3);
    rule.nodes[i].radius = nearest_decimal(gap * 49 / 100, -3);
    CHECK(verify_strict(rule).fault == "");
  }
}

TEST_CASE("the independent checker finds a node just inside the rim, and none just outside") {
  for (const int side : {-1, 1}) {
    for (const int inside : {-1, 1}) {
      GaussRule rule = gauss(legendre, 4, {.digits = 150});
      rule.digits = 1;
      Root& node = rule.nodes[3];
      node.radius = Decimal(1, -2);
      node.re = nearest_decimal(
          node.re.to_rational() + side * (power_of_ten(-2) - inside * power_of_ten(-100)), -150);
      CHECK(static_cast<bool>(verify_strict(rule)) == (inside > 0));
    }
  }
}

TEST_CASE("a rule does not depend on the threads, and obeys a deadline") {
  const auto text = [](int threads) {
    return report(gauss(laguerre, 700, {.control = {.threads = threads}}), Format::csv);
  };
  CHECK(text(1) == text(2));
  CHECK_THROWS_AS(static_cast<void>(
                      gauss(legendre, 500'000, {.control = {.deadline = std::chrono::steady_clock::now()}})),
                  Interrupted);
}

TEST_CASE("a rule that does not exist is refused by its cause") {
  const auto refused = [](GaussFamily family, long n, const GaussOptions& options) {
    return message_of<InputError>([&] { return gauss(family, n, options); });
  };
  CHECK_HAS(refused(legendre, 0, {}), "at least 1 node");
  CHECK_HAS(refused(legendre, 3, {.digits = 0}), "digits");
  CHECK_HAS(refused(laguerre, 3, {.alpha = -1}), "alpha must be above -1");
  CHECK_HAS(refused(jacobi, 3, {.beta = mpq_class(-3, 2)}), "beta must be above -1");
  CHECK_HAS(refused(jacobi, 3, {.beta = Interval::infinity()}), "finite");
  CHECK_HAS(refused(hermite, 3, {.alpha = 0}), "takes no alpha");
  CHECK_HAS(refused(laguerre, 3, {.beta = 1}), "takes no beta");
  CHECK_HAS(message_of<LimitError>([] { return gauss(legendre, 2'000'001); }), "number of nodes");
  CHECK_HAS(message_of<LimitError>([] { return gauss(laguerre, 1, {.alpha = 1'000'001}); }),
            "alpha is above");
}

TEST_CASE("both checkers reject a rule that is wrong in its last digits") {
  const auto moved = [](const Decimal& x, const Decimal& radius) {
    return nearest_decimal(x.to_rational() + 2 * radius.to_rational(), -400);
  };
  for (const Checker checker : {Checker::independent, Checker::solver}) {
    const GaussRule good = gauss(hermite, 9, {.doubles = true});
    const auto fault = [&](const auto& spoil) {
      GaussRule rule = good;
      spoil(rule);
      return verify_by(checker, rule).fault;
    };
    CHECK_HAS(fault([&](GaussRule& r) { r.nodes[1].re = moved(r.nodes[1].re, r.nodes[1].radius); }),
              "not hold its node");
    for (const std::size_t i : {0U, 4U, 8U})
      CHECK_HAS(
          fault([&](GaussRule& r) { r.weights[i].value = moved(r.weights[i].value, r.weights[i].radius); }),
          "wrong weight");
    CHECK_HAS(
        fault([](GaussRule& r) { r.weights[2].rounded = std::nextafter(r.weights[2].rounded.value(), 1); }),
        "rounded");
    CHECK_HAS(fault([](GaussRule& r) { r.weights[2].radius = Decimal(15, -15); }), "too wide");
    CHECK_HAS(fault([](GaussRule& r) { r.nodes[2].radius = {}; }), "is not a node");
    CHECK_HAS(fault([](GaussRule& r) { r.weights.pop_back(); }), "a weight for each");
    CHECK(fault([](GaussRule& r) { r.family = legendre; }) != "");
  }
}
