#include "support/oracle.hpp"

#include <algorithm>
#include <tuple>

#include "algebra/rational_poly.hpp"
#include "arith/point.hpp"
#include "exact/residues.hpp"
#include "start/newton_polygon.hpp"

namespace tridroot::testing {
namespace {

using namespace detail;

struct ExactDisc {
  GaussianRational centre;
  mpq_class radius;
};

ExactDisc exact(const Root& root) {
  return {{root.re.to_rational(), root.im.to_rational()}, root.radius.to_rational()};
}

GaussianRational value_at(const Polynomial& p, const GaussianRational& z) {
  GaussianRational sum;
  for (long k = p.degree(); k >= 0; --k) sum = sum * z + p.coefficient(static_cast<std::size_t>(k));
  return sum;
}

/// Starting points of about the right moduli, which save Arb hundreds of steps when the roots differ widely
/// in size. They come from the solver's code, but Arb's proof does not depend on them.
std::vector<Ball> rough_starts(const GaussianPoly& f) {
  std::vector<Ball> starts(static_cast<std::size_t>(valuation(f)));
  if (valuation(f) == f.degree()) return starts;
  const std::vector<Wide> c = to_wide(shift_powers(f, -valuation(f)));
  for (const Wide& z : circle_starts(newton_polygon(c))) starts.push_back(to_point(z));
  return starts;
}

/// Whether each root of the factor lies in exactly one disc, of its multiplicity; nothing if the
/// precision cannot tell. `roots` carries the approximations from one precision to the next.
std::optional<bool> roots_lie_in_discs(const SquareFreeFactor& f, const Solution& solution,
                                       std::vector<Ball>& roots, slong precision) {
  BallPoly p;
  for (long k = 0; k <= f.factor.degree(); ++k) {
    acb_poly_set_coeff_acb(p, k, to_ball(f.factor.coefficient(static_cast<std::size_t>(k)), precision));
  }
  const bool resumed = !roots.empty() && std::all_of(roots.begin(), roots.end(),
                                                     [](const Ball& z) { return acb_is_finite(z) != 0; });
  if (!resumed) roots = rough_starts(primitive(f.factor));
  if (acb_poly_find_roots(roots[0], p, roots[0], precision, precision) < f.factor.degree())
    return std::nullopt;
  for (const Ball& root : roots) {
    int holders = 0;
    for (const Root& claimed : solution.roots) {
      if (claimed.multiplicity != f.multiplicity) continue;
      const ExactDisc disc = exact(claimed);
      Ball offset = to_ball(disc.centre, precision);
      acb_sub(offset, offset, root, precision);
      RealBall distance;
      acb_abs(distance, offset, precision);
      const Ball radius = to_ball({disc.radius, 0}, precision);
      if (arb_gt(distance, acb_realref(radius)) != 0) continue;
      if (disc.radius == 0 ? !is_zero(value_at(f.factor, disc.centre))
                           : arb_le(distance, acb_realref(radius)) == 0) {
        return std::nullopt;
      }
      if (claimed.real && arb_contains_zero(acb_imagref(root)) == 0) return false;
      ++holders;
    }
    if (holders > 1) return std::nullopt;
    if (holders == 0) return false;
  }
  return true;
}

std::string fault_in_root(const Solution& solution, const Root& root, const ExactDisc& disc) {
  mpz_class scale;
  mpz_ui_pow_ui(scale.get_mpz_t(), 100, static_cast<unsigned long>(solution.digits));
  if (disc.radius < 0 || disc.radius * disc.radius * scale > norm(disc.centre)) return "is too wide";
  if (root.real ? disc.centre.im != 0 : abs(disc.centre.im) <= disc.radius)
    return "disagrees with its real flag";
  if (root.exact && (!is_zero(value_at(to_powers(solution.polynomial), *root.exact)) ||
                     norm(*root.exact - disc.centre) > disc.radius * disc.radius)) {
    return "has a wrong exact value";
  }
  const auto is_conjugate = [&](const Root& other) {
    return other.re == root.re && other.im == -root.im && other.radius == root.radius;
  };
  if (coefficients_of(solution.polynomial).numerator.is_real() &&
      std::none_of(solution.roots.begin(), solution.roots.end(), is_conjugate)) {
    return "has no conjugate";
  }
  return "";
}

}  // namespace

Polynomial multiply_out(const Product& product) {
  Polynomial p = Polynomial::from_ascending({1});
  for (const auto& [factor, multiplicity] : product)
    p = p * factor.pow(static_cast<unsigned long>(multiplicity));
  return p;
}

bool has_distinct_roots(const Product& product) {
  Polynomial p = Polynomial::from_ascending({1});
  for (const SquareFreeFactor& f : product) p = p * f.factor;
  const SplitPrime q = first_large_prime.next().next();
  ModularPoly image(q.prime);
  reduce(image, primitive(p), q);
  return nmod_poly_degree(image) == p.degree() && nmod_poly_is_squarefree(image) != 0;
}

std::string fault_in_form(const Solution& solution) {
  std::vector<ExactDisc> discs;
  long total = 0;
  for (const Root& root : solution.roots) {
    const std::string name = "root " + std::to_string(discs.size() + 1) + " ";
    const ExactDisc disc = exact(root);
    if (const std::string problem = fault_in_root(solution, root, disc); !problem.empty())
      return name + problem;
    for (const ExactDisc& other : discs) {
      const mpq_class reach = disc.radius + other.radius;
      if (norm(disc.centre - other.centre) <= reach * reach) return name + "meets an earlier disc";
    }
    const auto key = [](const GaussianRational& z) { return std::tuple(z.re, mpq_class(abs(z.im)), z.im); };
    if (!discs.empty() && key(disc.centre) < key(discs.back().centre)) return name + "is out of order";
    discs.push_back(disc);
    total += root.multiplicity;
  }
  return total == degree(solution.polynomial) ? "" : "the multiplicities do not add up to the degree";
}

std::string fault(const Solution& solution, const Product& product) {
  if (std::string problem = fault_in_form(solution); !problem.empty()) return problem;
  long distinct = 0;
  for (const SquareFreeFactor& f : product) {
    distinct += f.factor.degree();
    std::vector<Ball> roots;
    std::optional<bool> verdict;
    for (slong precision = 128; !verdict && precision <= 1 << 15; precision *= 2) {
      verdict = roots_lie_in_discs(f, solution, roots, precision);
    }
    if (!verdict) return "Arb could not decide on " + f.factor.str();
    if (!*verdict) return "a root of " + f.factor.str() + " is in no disc of its kind";
    if (f.factor.degree() > 1) continue;
    const GaussianRational root = -f.factor.coefficient(0) / f.factor.coefficient(1);
    if (std::none_of(solution.roots.begin(), solution.roots.end(),
                     [&](const Root& r) { return r.exact == root; })) {
      return "the root " + root.str() + " is not given exactly";
    }
  }
  return distinct == std::ssize(solution.roots) ? "" : "the number of distinct roots is wrong";
}

GaussianRational number(const std::string& text) {
  return Polynomial::parse("(" + text + ") x").coefficient(1);
}

}  // namespace tridroot::testing
