#include "spectrum/jordan.hpp"

#include <map>

#include "algebra/rational_poly.hpp"
#include "answer/solution.hpp"
#include "exact/factors.hpp"
#include "spectrum/irreducible.hpp"
#include "spectrum/ranks.hpp"
#include "tridroot/solve.hpp"

namespace tridroot::detail {
namespace {

using Sizes = std::vector<long>;

/// The blocks of each root of g, which is irreducible over the field of the entries, so that its roots are
/// all alike. From g(A)^(k-1) to g(A)^k, the kernel grows by deg g for each of these blocks of size k or
/// more.
Sizes blocks_of_factor(const WholeMatrix& a, const GaussianPoly& g, long multiplicity) {
  Sizes sizes;
  IntegerMatrix power = a.identity();
  long placed = 0;  // the sum of the sizes
  for (long growing = multiplicity; growing > 1 && multiplicity - placed > 1;) {
    power = a.apply(g, power);
    growing = a.nullity(power) / g.degree() - placed;
    if (sizes.empty()) sizes.resize(static_cast<std::size_t>(growing));
    for (long& size : std::span(sizes).first(static_cast<std::size_t>(growing))) ++size;
    placed += growing;
  }
  sizes.front() += multiplicity - placed;  // No other block can still grow.
  return sizes;
}

/// For each list of sizes that occurs, the factor of f whose roots have it.
std::map<Sizes, GaussianPoly> split_by_blocks(const WholeMatrix& a, const Factor& f, Context& context) {
  std::map<Sizes, GaussianPoly> parts;
  for (const GaussianPoly& g :
       a.is_real() ? factors_over_rationals(f.polynomial) : factors_over_gaussians(f.polynomial, context)) {
    const auto [part, is_new] = parts.emplace(blocks_of_factor(a, g, f.multiplicity), g);
    if (!is_new) part->second = part->second * g;
  }
  return parts;
}

/// Which of the candidates are roots of g, given that all its roots are among them. Their discs are disjoint,
/// so a sharp enough disc about a root of g meets only one. The limit on digits ends the loop.
std::vector<std::size_t> roots_among(const GaussianPoly& g, const std::vector<Root>& roots,
                                     const std::vector<std::size_t>& candidates, const Control& control) {
  Context context(control);
  for (long digits = Options().digits;; digits *= 2) {
    std::vector<std::size_t> met;
    for (const Root& root :
         solve(PolynomialAccess::wrap({g}), {.digits = digits, .control = control}).roots) {
      context.poll();
      std::ranges::copy_if(candidates, std::back_inserter(met),
                           [&](std::size_t i) { return discs_meet(root, roots[i]); });
    }
    if (std::ssize(met) == g.degree()) return met;
  }
}

}  // namespace

std::vector<Sizes> jordan_blocks(const RationalMatrix& a, const Solution& eigenvalues,
                                 const Control& control) {
  const std::vector<Root> roots = all_roots(eigenvalues);
  std::vector<Sizes> blocks;
  for (const Root& root : roots) blocks.emplace_back(root.multiplicity, 1);
  if (std::ssize(roots) == a.order()) return blocks;
  Context context(control);
  context.enter("Jordan blocks");
  const WholeMatrix whole(a, context);
  if (whole.is_normal()) return blocks;
  for (const Factor& f :
       factors_by_primes(primitive(std::get<Polynomial>(eigenvalues.polynomial)), context)) {
    if (f.multiplicity == 1) continue;
    std::vector<std::size_t> members;
    for (std::size_t i = 0; i < roots.size(); ++i) {
      if (roots[i].multiplicity == f.multiplicity) members.push_back(i);
    }
    const std::map<Sizes, GaussianPoly> parts = split_by_blocks(whole, f, context);
    for (const auto& [sizes, g] : parts) {
      for (const std::size_t i : parts.size() == 1 ? members : roots_among(g, roots, members, control))
        blocks[i] = sizes;
    }
  }
  return blocks;
}

}  // namespace tridroot::detail
