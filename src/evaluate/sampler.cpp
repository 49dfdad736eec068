#include "evaluate/sampler.hpp"

#include <algorithm>

namespace tridroot::detail {
namespace {

bool are_conjugate(const Point& a, const Point& b) {
  return arf_equal(re(a), re(b)) != 0 && arf_cmpabs(im(a), im(b)) == 0 && arf_sgn(im(a)) == -arf_sgn(im(b));
}

}  // namespace

std::span<const Sample> Sampler::sample(std::span<const Point> points, std::span<const slong> tolerance,
                                        std::span<const std::size_t> conjugate_of) {
  const std::size_t n = points.size();
  const bool may_copy = f_.is_real() && conjugate_of.size() == n;
  samples_.resize(n);
  std::vector<slong> needed(tolerance.begin(), tolerance.end());
  std::vector<std::size_t> copies;
  std::vector<std::size_t> rows;
  rows.reserve(n);
  for (std::size_t i = 0; i < n; ++i) {
    if (acb_equal(samples_[i].point, points[i]) == 0) samples_[i] = {points[i], {}, {}, false};
    // Only a point below the axis gets a copied value, so the source of a copy is never a copy.
    if (may_copy && arf_sgn(im(points[i])) < 0 && conjugate_of[i] < n &&
        are_conjugate(points[i], points[conjugate_of[i]])) {
      needed[conjugate_of[i]] = std::min(needed[conjugate_of[i]], needed[i]);
      copies.push_back(i);
    } else {
      rows.push_back(i);
    }
  }
  std::erase_if(rows, [&](std::size_t i) { return samples_[i].meets(needed[i]); });
  bits_ = std::max(bits_, f_.sample(samples_, std::move(rows), needed));
  for (const std::size_t i : copies) {
    const Sample& source = samples_[conjugate_of[i]];
    samples_[i] = {points[i], conj(source.value), source.error, true};
  }
  return samples_;
}

}  // namespace tridroot::detail
