// Bounds in double first split the discs into groups that cannot meet one another, and most discs are then
// alone. Only within a group are the sides of the squares computed exactly.
#include "certify/overlaps.hpp"

#include <algorithm>
#include <bit>
#include <numeric>
#include <vector>

#include "arith/pages.hpp"

namespace tridroot::detail {
namespace {

/// The sides of a square are rounded outwards, this many bits below its size.
constexpr slong side_bits = 32;
/// A group of up to this many squares is swept without a tree.
constexpr std::size_t short_group = 32;

struct Square {
  Float left;
  Float right;
  Float bottom;
  Float top;
  std::size_t disc = 0;
};

Square square_about(const Disc& disc) {
  Float half_side;
  arf_set_mag(half_side, disc.radius);
  const slong bits =
      mag_is_special(disc.radius) != 0
          ? FLINT_BITS
          : std::max<slong>(top_exponent(disc.centre) - top_exponent(disc.radius), 0) + side_bits;
  Square square;
  arf_sub(square.left, re(disc.centre), half_side, bits, ARF_RND_FLOOR);
  arf_add(square.right, re(disc.centre), half_side, bits, ARF_RND_CEIL);
  arf_sub(square.bottom, im(disc.centre), half_side, bits, ARF_RND_FLOOR);
  arf_add(square.top, im(disc.centre), half_side, bits, ARF_RND_CEIL);
  return square;
}

/// An interval of one axis that holds the square of a disc.
struct Shadow {
  double low;
  double high;
  std::size_t disc;
};

Shadow shadow_of(const arf_struct* centre, const Magnitude& radius, std::size_t disc) {
  // These cover the outward rounding of the square's sides, the roundings here, and underflow.
  constexpr double radius_slack = 0x1p-20;
  constexpr double centre_slack = 8 * unit_roundoff;
  constexpr double underflow = 0x1p-1000;
  const double middle = arf_get_d(centre, ARF_RND_NEAR);
  const double reach = mag_get_d(radius) * (1 + radius_slack) + std::abs(middle) * centre_slack + underflow;
  return std::isfinite(reach) ? Shadow{middle - reach, middle + reach, disc}
                              : Shadow{-HUGE_VAL, HUGE_VAL, disc};
}

template <class Items, class Less>
void sort_polling(Items& items, Context& context, const Less& less) {
  constexpr unsigned comparisons_per_poll = 1U << 16;
  unsigned comparisons = 0;
  std::sort(items.begin(), items.end(), [&](const auto& a, const auto& b) {
    if (++comparisons % comparisons_per_poll == 0) context.poll();
    return less(a, b);
  });
}

/// Sorts the shadows, and calls visit(chain) for each longest run of two or more that has no gap.
template <class Visit>
void for_each_chain(std::span<Shadow> shadows, Context& context, const Visit& visit) {
  sort_polling(shadows, context, [](const Shadow& a, const Shadow& b) { return a.low < b.low; });
  for (auto first = shadows.begin(); first != shadows.end();) {
    auto end = first + 1;
    for (double high = first->high; end != shadows.end() && end->low <= high; ++end)
      high = std::max(high, end->high);
    if (end - first > 1) visit(std::span(first, end));
    first = end;
  }
}

/// The squares that a vertical line crosses as it moves to the right. They are the leaves of a binary tree,
/// in the order of their bottoms, and each node knows the highest top below it.
class CrossedSquares {
 public:
  CrossedSquares(std::span<const Square> squares, Context& context)
      : squares_(squares),
        by_bottom_(squares.size()),
        leaf_(squares.size()),
        leaves_(std::bit_ceil(squares.size())),
        highest_(2 * leaves_) {
    std::iota(by_bottom_.begin(), by_bottom_.end(), 0);
    sort_polling(by_bottom_, context, [&](std::size_t i, std::size_t j) {
      return arf_cmp(squares[i].bottom, squares[j].bottom) < 0;
    });
    for (std::size_t rank = 0; rank < squares.size(); ++rank) leaf_[by_bottom_[rank]] = leaves_ + rank;
  }

  /// Moves the line to the left side of square i, and visits the earlier squares that meet that one.
  void advance_to(std::size_t i, const OverlapVisitor& visit) {
    const Square& square = squares_[i];
    search(1, 0, leaves_, square, visit);
    for (std::size_t node = leaf_[i]; node > 0 && higher(highest_[node], &square) == &square; node /= 2)
      highest_[node] = &square;
  }

 private:
  static const Square* higher(const Square* a, const Square* b) {
    return a == nullptr || (b != nullptr && arf_cmp(a->top, b->top) < 0) ? b : a;
  }

  /// Searches below a node, which has `width` leaves from the rank `first` on. A square that the line has
  /// left behind is dropped when it is next found.
  void search(std::size_t node, std::size_t first, std::size_t width, const Square& square,
              const OverlapVisitor& visit) {
    const Square*& highest = highest_[node];
    if (highest == nullptr || arf_cmp(highest->top, square.bottom) < 0 ||
        arf_cmp(squares_[by_bottom_[first]].bottom, square.top) > 0)
      return;
    if (width > 1) {
      search(2 * node, first, width / 2, square, visit);
      search(2 * node + 1, first + width / 2, width / 2, square, visit);
      highest = higher(highest_[2 * node], highest_[2 * node + 1]);
    } else if (arf_cmp(highest->right, square.left) < 0) {
      highest = nullptr;
    } else {
      visit(highest->disc, square.disc);
    }
  }

  std::span<const Square> squares_;
  std::vector<std::size_t> by_bottom_;
  std::vector<std::size_t> leaf_;  // the node of each square
  std::size_t leaves_;
  std::vector<const Square*> highest_;  // node k has the children 2k and 2k + 1
};

bool meet(const Square& a, const Square& b) {
  return arf_cmp(b.left, a.right) <= 0 && arf_cmp(a.left, b.right) <= 0 && arf_cmp(b.bottom, a.top) <= 0 &&
         arf_cmp(a.bottom, b.top) <= 0;
}

void sweep(std::span<Square> squares, Context& context, const OverlapVisitor& visit) {
  sort_polling(squares, context, [](const Square& a, const Square& b) {
    const int order = arf_cmp(a.left, b.left);
    return order != 0 ? order < 0 : a.disc < b.disc;
  });
  if (squares.size() <= short_group) {
    for (auto a = squares.begin(); a != squares.end(); ++a) {
      for (auto b = a + 1; b != squares.end(); ++b) {
        if (meet(*a, *b)) visit(a->disc, b->disc);
      }
    }
    return;
  }
  CrossedSquares crossed(squares, context);
  for (std::size_t i = 0; i < squares.size(); ++i) {
    context.poll();
    crossed.advance_to(i, visit);
  }
}

}  // namespace

bool squares_meet(const Disc& a, const Disc& b) { return meet(square_about(a), square_about(b)); }

void for_each_overlap(std::span<const Disc> discs, Context& context, const OverlapVisitor& visit) {
  for_each_overlap(discs.size(), [&](std::size_t i) { return discs[i]; }, context, visit);
}

void for_each_overlap(std::size_t count, const std::function<Disc(std::size_t)>& disc, Context& context,
                      const OverlapVisitor& visit) {
  std::vector<Shadow> across = long_vector<Shadow>(count);
  std::vector<Shadow> upright = long_vector<Shadow>(count);
  context.parallel_for(count, 150, [&](std::size_t i) {
    const auto [centre, radius] = disc(i);
    across[i] = shadow_of(re(centre), radius, i);
    upright[i] = shadow_of(im(centre), radius, i);
  });
  std::vector<Square> squares;
  for_each_chain(across, context, [&](std::span<Shadow> column) {
    for (Shadow& shadow : column) shadow = upright[shadow.disc];
    for_each_chain(column, context, [&](std::span<const Shadow> group) {
      squares.resize(group.size());
      context.parallel_for(group.size(), 300, [&](std::size_t i) {
        squares[i] = square_about(disc(group[i].disc));
        squares[i].disc = group[i].disc;
      });
      sweep(squares, context, visit);
    });
  });
}

}  // namespace tridroot::detail
