#include "certify/boundaries.hpp"

#include <algorithm>

#include "algebra/rational_poly.hpp"
#include "arith/number_text.hpp"
#include "certify/overlaps.hpp"
#include "exact/factors.hpp"

namespace tridroot::detail {
namespace {

using Kind = Boundary::Kind;

/// A polynomial whose roots are the reflections of those of f. The root 0 has no reflection in the circle.
GaussianPoly reflect(const GaussianPoly& f, const Boundary& boundary, Context& context) {
  const GaussianPoly image = conjugate(f);
  if (boundary.kind == Kind::circle) return reverse(image);
  const mpq_class twice = 2 * boundary.level;
  return boundary.kind == Kind::vertical ? substitute({image}, {twice, 0}, {-1, 0}, context).numerator
                                         : substitute({image}, {0, -twice}, {1, 0}, context).numerator;
}

/// A disc that holds the reflection of each point: 1 / conj z, 2 level - conj z, or conj z + 2i level.
Disc reflect(const Disc& disc, const Boundary& boundary) {
  const slong bits = working_bits(disc);
  Ball z = to_ball(disc);
  acb_conj(z, z);
  if (boundary.kind == Kind::circle) {
    acb_inv(z, z, bits);
  } else if (boundary.kind == Kind::vertical) {
    acb_sub(z, to_ball({2 * boundary.level, 0}, bits), z, bits);
  } else {
    acb_add(z, to_ball({0, 2 * boundary.level}, bits), z, bits);
  }
  return to_disc(z);
}

/// With irrational coefficients the exact test may take seconds, so a disc must have this accuracy first.
constexpr slong irrational_suspect_bits = 200;

IrrationalPoly reflect(const IrrationalPoly& f, const Boundary& boundary, Algebra& algebra) {
  const IrrationalPoly image = algebra.conjugate(f);
  if (boundary.kind == Kind::circle) return algebra.reverse(image);
  const mpq_class twice = 2 * boundary.level;
  return boundary.kind == Kind::vertical ? algebra.substitute(image, {twice, 0}, -1)
                                         : algebra.substitute(image, {0, -twice}, 1);
}

/// The factors are square-free and coprime, so the count is the sum of the degrees of gcd(f, reflected g).
slong irrational_symmetric_count(const Decomposition& p, const Boundary& boundary, Context& context) {
  const auto any =
      std::ranges::find_if(p.factors, [](const ReducedFactor& f) { return f.irrational.has_value(); });
  Algebra algebra(any == p.factors.end() ? field_of({}) : any->irrational->f.field(), context);
  std::vector<IrrationalPoly> factors;
  for (const auto& [g, via, irrational] : p.factors)
    factors.push_back(irrational ? irrational->f : algebra.exact(inflate(g.polynomial, via.k)));
  if (p.zero_multiplicity > 0 && boundary.kind != Kind::circle)
    factors.push_back(algebra.exact(from_coefficients({{0, 0}, {1, 0}}).numerator));
  slong count = 0;
  for (const IrrationalPoly& g : factors) {
    const IrrationalPoly image = reflect(g, boundary, algebra);
    for (const IrrationalPoly& f : factors) {
      if (const std::optional<IrrationalPoly> common = algebra.gcd(f, image)) count += common->degree();
    }
  }
  return count;
}

std::string name_of(const Boundary& boundary) {
  if (boundary.kind == Kind::circle) return "the unit circle";
  return (boundary.kind == Kind::vertical ? "the line Re x = " : "the line Im x = ") +
         approximate_text(to_wide(to_ball({boundary.level, 0}, FLINT_BITS)), 17);
}

}  // namespace

void BoundaryTest::look_at(std::span<const IsolatedRoot> roots) {
  roots_ = roots;
  fixed_.clear();
  undecided_.assign(roots.size(), false);
}

std::optional<int> BoundaryTest::by_position(std::size_t i, const Boundary& boundary) const {
  context_.poll();
  const IsolatedRoot& root = roots_[i];
  if (const auto& z = root.exact) {
    if (boundary.kind == Kind::circle) return sgn(z->re * z->re + z->im * z->im - 1);
    return sgn((boundary.kind == Kind::vertical ? z->re : z->im) - boundary.level);
  }
  if (root.real && boundary.kind == Kind::horizontal) return -sgn(boundary.level);
  const slong bits = working_bits(root.disc);
  Ball z = to_ball(root.disc);
  RealBall offset;
  if (boundary.kind == Kind::circle) {
    acb_abs(offset, z, bits);
    arb_sub_ui(offset, offset, 1, bits);
  } else {
    const Ball level = to_ball({boundary.level, 0}, bits);
    arb_sub(offset, boundary.kind == Kind::vertical ? acb_realref(z) : acb_imagref(z), acb_realref(level),
            bits);
  }
  if (arb_contains_zero(offset) != 0) return std::nullopt;
  return arf_sgn(arb_midref(offset));
}

std::optional<int> BoundaryTest::side(std::size_t i, const Boundary& boundary, slong suspect_bits) {
  if (const std::optional<int> sign = by_position(i, boundary)) return sign;
  const slong bits = accuracy(roots_[i].disc);
  if (bits >= std::max(suspect_bits, side_.irrational ? irrational_suspect_bits : 0) &&
      !doubts_.contains(boundary)) {
    try {
      if (!fixed_.contains(boundary)) fixed_.emplace(boundary, fixed_roots(boundary));
      if (fixed_[boundary][i]) return 0;
    } catch (const Undecided& why) {
      doubts_[boundary] = why.what();
    }
  }
  if (bits >= undecided_bits && doubts_.contains(boundary)) {
    throw LimitError("it could not be decided whether the root near " +
                     approximate_text(to_wide(roots_[i].disc.centre), 8) + " is on " + name_of(boundary) +
                     ": " + doubts_[boundary]);
  }
  mark_undecided(i);
  return std::nullopt;
}

slong BoundaryTest::symmetric_count(const Boundary& boundary) {
  if (const auto known = symmetric_counts_.find(boundary); known != symmetric_counts_.end())
    return known->second;
  if (side_.irrational)
    return symmetric_counts_[boundary] = irrational_symmetric_count(*side_.irrational, boundary, context_);
  if (!radical_) radical_ = radical(primitive(to_powers(side_.polynomial, control_)), context_);
  const GaussianPoly image = primitive(reflect(*radical_, boundary, context_));
  // For the set R of roots, |R and s(R)| = |R| + |s(R)| - |R or s(R)|. The last is the number of distinct
  // roots of the product.
  slong both = image.degree();
  if (!(image == *radical_)) {
    const RationalPoly product = RationalPoly{*radical_} * RationalPoly{image};
    both += radical_->degree() - radical(primitive(product.numerator), context_).degree();
  }
  return symmetric_counts_[boundary] = both;
}

std::vector<bool> BoundaryTest::fixed_roots(const Boundary& boundary) {
  const std::size_t n = roots_.size();
  std::vector<bool> fixed(n);
  const slong symmetric = symmetric_count(boundary);
  if (symmetric == 0) return fixed;
  std::vector<Disc> discs;  // the roots, then their reflections
  std::vector<std::size_t> source;
  for (const IsolatedRoot& root : roots_) discs.push_back(root.disc);
  for (std::size_t i = 0; i < n; ++i) {
    if (boundary.kind == Kind::circle && roots_[i].exact && is_zero(*roots_[i].exact)) continue;
    discs.push_back(reflect(roots_[i].disc, boundary));
    source.push_back(i);
  }
  std::vector<bool> meets_another(n);
  for_each_overlap(discs, context_, [&](std::size_t a, std::size_t b) {
    if ((a < n) == (b < n)) return;
    const std::size_t i = source[std::max(a, b) - n];
    (i == std::min(a, b) ? fixed : meets_another)[i] = true;
  });
  slong meeting = 0;
  for (std::size_t i = 0; i < n; ++i) meeting += fixed[i] || meets_another[i] ? 1 : 0;
  for (std::size_t i = 0; i < n; ++i) {
    if (meeting == symmetric && !(fixed[i] && meets_another[i])) continue;
    // Some overlap is only an accident of width. We cannot tell which disc is to blame, so all that overlap
    // are sharpened.
    if (fixed[i] || meets_another[i]) mark_undecided(i);
    fixed[i] = false;
  }
  return fixed;
}

}  // namespace tridroot::detail
