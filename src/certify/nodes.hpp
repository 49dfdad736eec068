// The approximations to the roots of one polynomial, arranged for sums and products over all pairs.
//
// A node is *plain* if its double-double image gives its difference from every other plain node to
// full double accuracy; vector kernels handle the pairs of plain nodes. The few others, in a tight
// cluster or of an extreme size, are handled one pair at a time.
#pragma once

#include <algorithm>
#include <span>
#include <vector>

#include "arith/batch.hpp"
#include "arith/point.hpp"

namespace tridroot::detail {

class Nodes {
 public:
  /// The points must outlive this, unchanged.
  explicit Nodes(std::span<const Point> points);

  [[nodiscard]] std::size_t size() const { return points_.size(); }
  [[nodiscard]] std::span<const Point> points() const { return points_; }
  [[nodiscard]] const Point& point(std::size_t i) const { return points_[i]; }
  /// The image of a node is the node in double-double, in units of 2^unit.
  [[nodiscard]] std::int64_t unit() const { return unit_; }
  [[nodiscard]] const DoubleDouble& image(std::size_t i) const { return images_[i]; }
  [[nodiscard]] bool is_plain(std::size_t i) const { return kinds_[i] == Kind::plain; }
  [[nodiscard]] std::span<const std::size_t> plain() const { return plain_; }
  [[nodiscard]] std::span<const std::size_t> special() const { return special_; }

  /// b_i - b_j, with a relative error of at most 3u.
  [[nodiscard]] Wide difference(std::size_t i, std::size_t j) const;
  [[nodiscard]] Batch batch(std::span<const std::size_t> rows) const;

  /// Calls visit(j) for each j != i whose pair with i is left out by the kernels.
  template <class Visit>
  void for_each_left_out(std::size_t i, const Visit& visit) const {
    if (is_plain(i)) {
      for (const std::size_t j : special_) visit(j);
      return;
    }
    for (std::size_t j = 0; j < size(); ++j) {
      if (j != i) visit(j);
    }
  }
  /// A rough cost of `for_each_left_out` at an average node, for Context::parallel_for.
  [[nodiscard]] double left_out_nanoseconds() const { return 50 * static_cast<double>(special_.size()); }

  /// The nodes in the order of the real parts of their images. Those of an extreme size are left out.
  [[nodiscard]] std::span<const std::size_t> by_real_part() const { return by_real_part_; }

 private:
  enum class Kind : char { plain, crowded, extreme };

  std::span<const Point> points_;
  std::int64_t unit_ = 0;
  std::vector<DoubleDouble> images_;
  std::vector<Kind> kinds_;
  std::vector<std::size_t> by_real_part_;
  std::vector<std::size_t> plain_;
  std::vector<std::size_t> special_;
};

}  // namespace tridroot::detail
