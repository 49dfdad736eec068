#include "certify/nodes.hpp"

namespace tridroot::detail {
namespace {

/// Images lie within 2^+-image_range, so that a product of four differences stays in double's range.
constexpr std::int64_t image_range = 100;
/// Two nodes are crowded if they differ by less than this share of their size. Images are good to 2u^2, so
/// the difference of any other two is good to u / 10.
constexpr double crowding = 0x1p-44;

bool are_crowded(Complex a, Complex b) { return max_norm(a - b) <= crowding * max_norm(a); }

}  // namespace

Nodes::Nodes(std::span<const Point> points) : points_(points), images_(size()), kinds_(size(), Kind::plain) {
  std::vector<std::int64_t> exponents(size());
  std::transform(points.begin(), points.end(), exponents.begin(),
                 [](const Point& z) { return top_exponent(z); });
  // The unit is the median size, so that as few nodes as possible are out of range.
  const auto median = exponents.begin() + std::ssize(exponents) / 2;
  std::nth_element(exponents.begin(), median, exponents.end());
  if (median != exponents.end() && *median != Wide::zero_exponent) unit_ = *median;

  by_real_part_.reserve(size());
  for (std::size_t i = 0; i < size(); ++i) {
    if (std::abs(top_exponent(points[i]) - unit_) > image_range) {
      kinds_[i] = Kind::extreme;
    } else {
      images_[i] = to_double_double(points[i], unit_);
      by_real_part_.push_back(i);
    }
  }
  std::sort(by_real_part_.begin(), by_real_part_.end(), [&](std::size_t i, std::size_t j) {
    return std::pair(images_[i].high.real(), i) < std::pair(images_[j].high.real(), j);
  });
  for (auto i = by_real_part_.begin(); i != by_real_part_.end(); ++i) {
    const Complex a = images_[*i].high;
    for (auto j = i + 1;
         j != by_real_part_.end() && images_[*j].high.real() - a.real() <= crowding * max_norm(a); ++j) {
      if (are_crowded(a, images_[*j].high)) kinds_[*i] = kinds_[*j] = Kind::crowded;
    }
  }
  plain_.reserve(size());
  for (std::size_t i = 0; i < size(); ++i) (is_plain(i) ? plain_ : special_).push_back(i);
}

Wide Nodes::difference(std::size_t i, std::size_t j) const {
  const DoubleDouble& a = images_[i];
  const DoubleDouble& b = images_[j];
  if (kinds_[i] == Kind::extreme || kinds_[j] == Kind::extreme || are_crowded(a.high, b.high)) {
    return detail::difference(points_[i], points_[j]);
  }
  return Wide((a.high - b.high) + (a.low - b.low), unit_);
}

Batch Nodes::batch(std::span<const std::size_t> rows) const {
  Batch result;
  for (const std::size_t i : rows) {
    result.high.set(result.count, images_[i].high);
    result.low.set(result.count++, images_[i].low);
  }
  return result;
}

}  // namespace tridroot::detail
