#include "certify/boundaries.hpp"

#include <algorithm>

#include "algebra/rational_poly.hpp"
#include "arith/number_text.hpp"
#include "certify/overlaps.hpp"
#include "exact/factors.hpp"

namespace tridroot::detail {
namespace {

using Kind = Boundary::Kind;

/// A polynomial whose roots are the reflections of those of f. For a circle, both are in the variable in
/// which that is the unit circle, and the root 0 has no reflection.
GaussianPoly reflect(const GaussianPoly& f, const Boundary& boundary, Context& context) {
  const GaussianPoly image = conjugate(f);
  if (boundary.kind == Kind::circle) return reverse(image);
  const mpq_class twice = 2 * boundary.level;
  return boundary.kind == Kind::vertical ? substitute({image}, {twice, 0}, {-1, 0}, context).numerator
                                         : substitute({image}, {0, -twice}, {1, 0}, context).numerator;
}

/// A ball that holds the reflection of each point of z: 2 level - conj z, conj z + 2i level, or
/// centre + level^2 / conj(z - centre). The last is not finite if z holds the centre.
Ball reflect(Ball z, const Boundary& boundary, slong bits) {
  if (boundary.kind == Kind::circle) acb_sub(z, z, to_ball(boundary.centre, bits), bits);
  acb_conj(z, z);
  if (boundary.kind == Kind::circle) {
    acb_div(z, to_ball({boundary.level * boundary.level, 0}, bits), z, bits);
    acb_add(z, z, to_ball(boundary.centre, bits), bits);
  } else if (boundary.kind == Kind::vertical) {
    acb_sub(z, to_ball({2 * boundary.level, 0}, bits), z, bits);
  } else {
    acb_add(z, to_ball({0, 2 * boundary.level}, bits), z, bits);
  }
  return z;
}

/// Whether a root in `near`, a disc that may hold the centre of the circle, can have a root as its
/// reflection. The distances of such a pair from the centre multiply to level^2.
bool may_reflect_to_a_root(const Disc& near, std::span<const IsolatedRoot> roots, const Boundary& circle) {
  const auto distance = [&](const Disc& disc) {
    const slong bits = working_bits(disc);
    Ball z = to_ball(disc);
    acb_sub(z, z, to_ball(circle.centre, bits), bits);
    Magnitude bound;
    acb_get_mag(bound, z);
    return bound;
  };
  Magnitude product;
  for (const IsolatedRoot& root : roots) mag_max(product, product, distance(root.disc));
  mag_mul(product, product, distance(near));
  Magnitude square;
  acb_get_mag_lower(square, to_ball({circle.level * circle.level, 0}, FLINT_BITS));
  return mag_cmp(product, square) >= 0;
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

/// The factors in the variable in which the circle is the unit circle, without a root at its centre.
std::vector<IrrationalPoly> about_circle(std::vector<IrrationalPoly> factors, const Boundary& circle,
                                         Algebra& algebra) {
  std::vector<IrrationalPoly> moved;
  for (IrrationalPoly& f : factors) {
    if (algebra.is_root(f, circle.centre)) {
      if (f.degree() == 1) continue;
      f = algebra.quotient(f, algebra.exact(from_coefficients({-circle.centre, {1, 0}}).numerator));
    }
    moved.push_back(algebra.substitute(f, circle.centre, circle.level));
  }
  return moved;
}

/// The factors are square-free and coprime, so the count is the sum of the degrees of gcd(f, reflected g).
slong irrational_symmetric_count(const Decomposition& p, const Boundary& boundary, Context& context) {
  const auto any =
      std::ranges::find_if(p.factors, [](const ReducedFactor& f) { return f.irrational.has_value(); });
  Algebra algebra(any == p.factors.end() ? field_of({}) : any->irrational->f.field(), context);
  std::vector<IrrationalPoly> factors;
  for (const auto& [g, via, irrational, is_unsplit] : p.factors)
    factors.push_back(irrational ? irrational->f : algebra.exact(inflate(g.polynomial, via.k)));
  if (p.zero_multiplicity > 0)
    factors.push_back(algebra.exact(from_coefficients({{0, 0}, {1, 0}}).numerator));
  if (boundary.kind == Kind::circle) factors = about_circle(std::move(factors), boundary, algebra);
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
  const auto text = [](const GaussianRational& z) {
    return approximate_text(to_wide(to_ball(z, FLINT_BITS)), 17);
  };
  const std::string level = text({boundary.level, 0});
  if (boundary.kind != Kind::circle)
    return (boundary.kind == Kind::vertical ? "the line Re x = " : "the line Im x = ") + level;
  if (boundary.level == 1 && is_zero(boundary.centre)) return "the unit circle";
  return "the circle of radius " + level + " about " + text(boundary.centre);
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
    if (boundary.kind == Kind::circle) {
      const GaussianRational w = *z - boundary.centre;
      return sgn(w.re * w.re + w.im * w.im - boundary.level * boundary.level);
    }
    return sgn((boundary.kind == Kind::vertical ? z->re : z->im) - boundary.level);
  }
  if (root.real && boundary.kind == Kind::horizontal) return -sgn(boundary.level);
  const slong bits = working_bits(root.disc);
  Ball z = to_ball(root.disc);
  RealBall offset(boundary.kind == Kind::vertical ? acb_realref(z) : acb_imagref(z));
  if (boundary.kind == Kind::circle) {
    acb_sub(z, z, to_ball(boundary.centre, bits), bits);
    acb_abs(offset, z, bits);
  }
  const Ball level = to_ball({boundary.level, 0}, bits);
  arb_sub(offset, offset, acb_realref(level), bits);
  if (arb_contains_zero(offset) != 0) return std::nullopt;
  return arf_sgn(arb_midref(offset));
}

std::optional<int> BoundaryTest::side(std::size_t i, const Boundary& boundary, slong suspect_bits) {
  if (const std::optional<int> sign = by_position(i, boundary)) return sign;
  if (boundary.kind != Kind::circle || boundary.level != 0) return by_reflection(i, boundary, suspect_bits);
  // A circle of radius 0 has no reflection, but its one point is where two lines cross.
  for (const Boundary& line :
       {Boundary{Kind::vertical, boundary.centre.re}, Boundary{Kind::horizontal, boundary.centre.im}}) {
    const std::optional<int> sign = side(i, line, suspect_bits);
    if (sign != 0) return sign ? std::optional(1) : std::nullopt;
  }
  return 0;
}

std::optional<int> BoundaryTest::by_reflection(std::size_t i, const Boundary& boundary, slong suspect_bits) {
  const slong bits = accuracy(roots_[i].disc);
  if (knows_all_ && bits >= std::max(suspect_bits, side_.irrational ? irrational_suspect_bits : 0) &&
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
  const GaussianPoly f =
      boundary.kind == Kind::circle
          ? primitive(substitute({*radical_}, boundary.centre, {boundary.level, 0}, context_).numerator)
          : *radical_;
  const GaussianPoly image = primitive(reflect(f, boundary, context_));
  if (image == f) return symmetric_counts_[boundary] = f.degree();
  if (f.is_real() && image.is_real())
    return symmetric_counts_[boundary] = gcd({f}, {image}, context_).degree();
  // A GCD over Z[i] is slow. For the set R of roots, |R and s(R)| = |R| + |s(R)| - |R or s(R)|, and the last
  // is the number of distinct roots of the product.
  const RationalPoly product = RationalPoly{f} * RationalPoly{image};
  return symmetric_counts_[boundary] =
             f.degree() + image.degree() - radical(primitive(product.numerator), context_).degree();
}

std::vector<bool> BoundaryTest::fixed_roots(const Boundary& boundary) {
  const std::size_t n = roots_.size();
  std::vector<bool> fixed(n);
  const slong symmetric = symmetric_count(boundary);
  if (symmetric == 0) return fixed;
  std::vector<Disc> discs;  // the roots, then their reflections
  std::vector<std::size_t> source;
  slong most_bits = 0;
  for (const IsolatedRoot& root : roots_)
    most_bits = std::max(most_bits, working_bits(discs.emplace_back(root.disc)));
  std::vector<bool> meets_another(n);
  for (std::size_t i = 0; i < n; ++i) {
    context_.poll();
    const auto& [disc, multiplicity, real, exact] = roots_[i];
    if (boundary.kind == Kind::circle && exact == boundary.centre) continue;
    // The disc of the root 0 is never sharpened, so the reflection of an exact root keeps up with the others.
    const Ball image = exact ? reflect(to_ball(*exact, most_bits), boundary, most_bits)
                             : reflect(to_ball(disc), boundary, working_bits(disc));
    if (acb_is_finite(image) == 0) {
      meets_another[i] = may_reflect_to_a_root(disc, roots_, boundary);
      continue;
    }
    discs.push_back(to_disc(image));
    source.push_back(i);
  }
  std::vector<bool> is_met(n);
  for_each_overlap(discs, context_, [&](std::size_t a, std::size_t b) {
    if ((a < n) == (b < n)) return;
    const std::size_t i = source[std::max(a, b) - n];
    (i == std::min(a, b) ? fixed : meets_another)[i] = true;
    is_met[std::min(a, b)] = true;
  });
  slong meeting = 0;
  bool has_accident = false;
  for (std::size_t i = 0; i < n; ++i) meeting += fixed[i] || meets_another[i] ? 1 : 0;
  for (std::size_t i = 0; i < n; ++i) {
    if (meeting == symmetric && !(fixed[i] && meets_another[i])) continue;
    has_accident = true;
    fixed[i] = false;
  }
  // Some overlap is only an accident of width. We cannot tell which disc is to blame, so all that overlap
  // are sharpened.
  for (std::size_t i = 0; has_accident && i < n; ++i) {
    if (is_met[i] || meets_another[i]) mark_undecided(i);
  }
  return fixed;
}

}  // namespace tridroot::detail
