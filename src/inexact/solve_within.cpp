// The road for inexact coefficients: the roots as they stand, their clusters, a fit, decimals, the proof.
#include <algorithm>

#include "answer/solution.hpp"
#include "arith/environment.hpp"
#include "arith/rounding.hpp"
#include "certify/questions.hpp"
#include "inexact/nearby.hpp"
#include "inexact/search.hpp"
#include "tridroot/errors.hpp"
#include "tridroot/inexact.hpp"

namespace tridroot {
namespace detail {
namespace {

/// The roots as they stand are found to this many digits below the tolerance.
constexpr long spare_digits = 6;
/// Rounding the fitted roots to decimal may take this share of the tolerance.
constexpr double rounding_share = 0x1p-9;
/// A part is taken for a short decimal if it is within its uncertainty of one with this many digits to
/// spare, as happens by chance once in 10^4.
constexpr long coincidence_digits = 4;
/// Sensitivities of multiple roots take a dense factorisation.
constexpr std::size_t most_measured = 500;

Decimal rough_decimal(const Wide& x) { return decimal_above(upper_modulus(x), 2); }

/// Of simple roots in closed form; a multiple root among very many is measured as if alone.
std::vector<Wide> sensitivities_as_they_stand(const Target& target, std::span<const Root> roots,
                                              Context& context) {
  const RationalPoly& p = target.distance.polynomial();
  if (std::ssize(roots) < p.degree() && roots.size() <= most_measured) {
    Fitted fitted{to_structure(roots), p.coefficient(p.degree())};
    measure(fitted, target, context);
    return fitted.sensitivity;
  }
  const Factored factored(p.coefficient(p.degree()), roots);
  std::vector<Wide> out(roots.size());
  context.parallel_for(roots.size(), 30 * static_cast<double>(roots.size()), [&](std::size_t j) {
    const Wide size = to_wide(factored.disc(j).centre).modulus();
    const Wide stiffness = factored.steepness(j) * power(size, roots[j].multiplicity - 1);
    out[j] = target.distance.weight_at(size) / stiffness;
  });
  return out;
}

/// `shorten` prefers a much shorter decimal where the data cannot tell the difference.
std::vector<Root> to_decimals(const Fitted& fitted, const Target& target, bool shorten) {
  std::vector<Root> roots;
  for (std::size_t i = 0; i < fitted.roots.size(); ++i) {
    const Wide share = target.tolerance * (rounding_share / static_cast<double>(fitted.roots.size()));
    const Wide uncertainty = fitted.sensitivity[i] * target.tolerance;
    const auto round = [&](const arf_struct* part) {
      const mpq_class x = to_mpq(part);
      Decimal brief = nearest_decimal(x, decimal_exponent(uncertainty) + 1 + coincidence_digits);
      if (shorten && abs(brief.to_rational() - x) <= to_mpq(re(to_point(uncertainty)))) return brief;
      return nearest_decimal(x, decimal_exponent(share / fitted.leverage[i]));
    };
    const Ball& z = fitted.roots[i].value;
    Root& root = roots.emplace_back(Root{round(re(z)), round(im(z)), {}, fitted.roots[i].multiplicity});
    root.real = root.im.is_zero();
  }
  return roots;
}

bool are_distinct(std::vector<Root> roots) {
  std::sort(roots.begin(), roots.end(), comes_before);
  const auto same = [](const Root& a, const Root& b) { return a.re == b.re && a.im == b.im; };
  const auto is_zero = [](const Root& root) { return root.re.is_zero() && root.im.is_zero(); };
  return std::adjacent_find(roots.begin(), roots.end(), same) == roots.end() &&
         std::none_of(roots.begin(), roots.end(), is_zero);
}

/// The fitted roots as decimals, if they are then proved to be within the tolerance; `fit` gets the bound.
std::optional<std::vector<Root>> prove(const Fitted& fitted, const Target& target, Fit& fit,
                                       Context& context) {
  context.enter("proof");
  GaussianRational leading = fitted.leading;
  if (!(leading == fit.leading)) {
    const long place =
        decimal_exponent(to_wide(to_ball(leading, FLINT_BITS)) * target.tolerance * rounding_share);
    leading = {nearest_decimal(leading.re, place).to_rational(),
               nearest_decimal(leading.im, place).to_rational()};
  }
  for (const bool shorten : {true, false}) {
    std::vector<Root> roots = to_decimals(fitted, target, shorten);
    if (!are_distinct(roots)) continue;
    // With a margin, so that a checker's own rounding cannot take it past the bound.
    const Wide bound = to_wide(distance_to_centres(target.distance, leading, roots, fit.tolerance, context));
    if (!bound.is_finite()) continue;
    const Decimal error =
        decimal_above(upper_modulus(bound * (1 + 2 * rounding_share) + Wide(1, 2 - target.bits)), 3);
    if (error.to_rational() > fit.tolerance) continue;
    fit.leading = std::move(leading);
    fit.backward_error = error;
    fit.merged = true;
    return roots;
  }
  return std::nullopt;
}

void record(std::vector<Root>& roots, std::span<const Wide> sensitivity, const Target& target, Fit& fit) {
  for (std::size_t i = 0; i < roots.size(); ++i) {
    roots[i].uncertainty = rough_decimal(sensitivity[i] * target.tolerance);
    fit.condition = std::max(fit.condition,
                             rough_decimal(sensitivity[i] / to_wide(centre_ball(roots[i].re, roots[i].im))));
  }
}

std::vector<Cluster> to_clusters(std::vector<Group> groups) {
  std::vector<Cluster> clusters;
  for (Group& group : groups) clusters.push_back(std::move(group.cluster));
  std::sort(clusters.begin(), clusters.end(),
            [](const Cluster& a, const Cluster& b) { return comes_before({a.re, a.im}, {b.re, b.im}); });
  return clusters;
}

/// The roots of p as they stand, of which `options` has been asked, get their uncertainties.
void annotate(Solution& solution, const Target& target, Fit& fit, Context& context) {
  std::vector<Root*> places;
  std::vector<Root> roots;
  for (std::vector<Root>* list : {&solution.roots, &solution.excluded}) {
    for (Root& root : *list) {
      if (root.re.is_zero() && root.im.is_zero()) continue;
      places.push_back(&root);
      roots.push_back(root);
    }
  }
  if (!roots.empty()) record(roots, sensitivities_as_they_stand(target, roots, context), target, fit);
  for (std::size_t i = 0; i < roots.size(); ++i) *places[i] = std::move(roots[i]);
}

}  // namespace
}  // namespace detail

Solution solve_within(const AnyPolynomial& input, const mpq_class& tolerance, const Options& options) {
  using namespace detail;
  const DefaultEnvironment environment;
  if (!std::holds_alternative<Polynomial>(input))
    throw InputError("a tolerance is for coefficients of powers, not for a Chebyshev series");
  const auto& p = std::get<Polynomial>(input);
  check_tolerance(tolerance);
  require_non_zero(p.degree());
  check(options);
  const RationalPoly& whole = PolynomialAccess::value(p);
  const slong zeros = valuation(whole.numerator);  // their weights are zero, so they stay
  const Target target({shift_powers(whole.numerator, -zeros), whole.denominator}, tolerance);
  Options sharp = options;
  sharp.local = false;  // The fit and the clusters need all the roots.
  sharp.digits = std::max(options.digits, spare_digits - decimal_exponent(target.tolerance));
  Solution solution = solve(p, sharp);
  solution.digits = options.digits;

  Context context(options.control);
  Fit fit{tolerance, whole.coefficient(whole.degree())};
  std::vector<Root> roots = all_roots(solution);
  std::sort(roots.begin(), roots.end(), comes_before);
  std::erase_if(roots, [](const Root& root) { return root.re.is_zero() && root.im.is_zero(); });
  std::vector<Group> groups =
      find_groups({Factored(fit.leading, roots), target.distance, reach_of(fit)}, roots, context);
  const std::optional<Fitted> fitted = fewest_roots(target, roots, groups, options.method, context);
  std::optional<std::vector<Root>> nearby = fitted ? prove(*fitted, target, fit, context) : std::nullopt;
  if (nearby) {
    record(*nearby, fitted->sensitivity, target, fit);
    if (zeros > 0) nearby->push_back({{}, {}, {}, zeros, true});
    solution.roots = std::move(*nearby);
    solution.excluded.clear();
    const Side side{solution.polynomial};
    BoundaryTest boundaries(side, options.control, context);
    // Exact roots leave no question open.
    static_cast<void>(answer_questions(solution, centres_as_roots(solution.roots), sharp, boundaries));
    sort_roots(solution);
  } else {
    annotate(solution, target, fit, context);
  }
  if (nearby || zeros > 0) {
    roots = all_roots(solution);
    groups = find_groups({Factored(fit.leading, roots), Distance(whole), reach_of(fit)}, roots, context);
  }
  fit.clusters = to_clusters(std::move(groups));
  solution.fit = std::move(fit);
  for (Statistics::Stage& stage : stages_of(context)) solution.statistics.stages.push_back(std::move(stage));
  return solution;
}

}  // namespace tridroot
