#include "certify/boundaries.hpp"

#include <algorithm>

#include "algebra/rational_poly.hpp"
#include "certify/enclosure.hpp"
#include "certify/overlaps.hpp"
#include "exact/factors.hpp"

namespace tridroot::detail {
namespace {

using Kind = Mirror::Kind;

/// A polynomial whose roots are the images of those of f. The circle has no image for the root 0.
GaussianPoly reflect(const GaussianPoly& f, const Mirror& mirror, Context& context) {
  const GaussianPoly image = conjugate(f);
  if (mirror.kind == Kind::circle) return reverse(image);
  const mpq_class twice = 2 * mirror.level;
  return mirror.kind == Kind::vertical ? substitute({image}, {twice, 0}, {-1, 0}, context).numerator
                                       : substitute({image}, {0, -twice}, {1, 0}, context).numerator;
}

Disc reflect(const Disc& disc, const Mirror& mirror) {
  const slong bits = working_bits(disc);
  Ball z = to_ball(disc);
  acb_conj(z, z);
  if (mirror.kind == Kind::circle) {
    acb_inv(z, z, bits);
  } else if (mirror.kind == Kind::vertical) {
    acb_sub(z, to_ball({2 * mirror.level, 0}, bits), z, bits);
  } else {
    acb_add(z, to_ball({0, 2 * mirror.level}, bits), z, bits);
  }
  return to_disc(z);
}

}  // namespace

void Sides::look_at(std::span<const Located> roots) {
  roots_ = roots;
  fixed_.clear();
  undecided_.assign(roots.size(), false);
}

std::optional<int> Sides::by_position(std::size_t i, const Mirror& mirror) const {
  context_.poll();
  const Located& root = roots_[i];
  if (const auto& z = root.exact) {
    if (mirror.kind == Kind::circle) return sgn(z->re * z->re + z->im * z->im - 1);
    return sgn((mirror.kind == Kind::vertical ? z->re : z->im) - mirror.level);
  }
  if (root.real && mirror.kind == Kind::horizontal) return -sgn(mirror.level);
  const slong bits = working_bits(root.disc);
  Ball z = to_ball(root.disc);
  RealBall offset;
  if (mirror.kind == Kind::circle) {
    acb_abs(offset, z, bits);
    arb_sub_ui(offset, offset, 1, bits);
  } else {
    const Ball level = to_ball({mirror.level, 0}, bits);
    arb_sub(offset, mirror.kind == Kind::vertical ? acb_realref(z) : acb_imagref(z), acb_realref(level),
            bits);
  }
  if (arb_contains_zero(offset) != 0) return std::nullopt;
  return arf_sgn(arb_midref(offset));
}

std::optional<int> Sides::side(std::size_t i, const Mirror& mirror, slong suspect_bits) {
  if (const std::optional<int> sign = by_position(i, mirror)) return sign;
  if (accuracy(roots_[i].disc) >= suspect_bits) {
    if (!fixed_.contains(mirror)) fixed_[mirror] = fixed_roots(mirror);
    if (fixed_[mirror][i]) return 0;
  }
  withhold(i);
  return std::nullopt;
}

slong Sides::symmetric_count(const Mirror& mirror) {
  if (const auto known = symmetric_counts_.find(mirror); known != symmetric_counts_.end())
    return known->second;
  if (!radical_) radical_ = radical(polynomial_(), context_);
  const GaussianPoly image = primitive(reflect(*radical_, mirror, context_));
  // The roots and their images together number the sum of the degrees, less those that are both.
  slong both = image.degree();
  if (!(image == *radical_)) {
    const RationalPoly product = RationalPoly{*radical_} * RationalPoly{image};
    both += radical_->degree() - radical(primitive(product.numerator), context_).degree();
  }
  return symmetric_counts_[mirror] = both;
}

std::vector<bool> Sides::fixed_roots(const Mirror& mirror) {
  const std::size_t n = roots_.size();
  std::vector<bool> fixed(n);
  const slong symmetric = symmetric_count(mirror);
  if (symmetric == 0) return fixed;
  std::vector<Disc> discs;  // the roots, then their images
  std::vector<std::size_t> source;
  for (const Located& root : roots_) discs.push_back(root.disc);
  for (std::size_t i = 0; i < n; ++i) {
    if (mirror.kind == Kind::circle && roots_[i].exact && is_zero(*roots_[i].exact)) continue;
    discs.push_back(reflect(roots_[i].disc, mirror));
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
    // Either of two discs may be the wide one.
    if (fixed[i] || meets_another[i]) withhold(i);
    fixed[i] = false;
  }
  return fixed;
}

}  // namespace tridroot::detail
