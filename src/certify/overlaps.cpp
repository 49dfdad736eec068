#include "certify/overlaps.hpp"

#include <algorithm>
#include <numeric>
#include <vector>

namespace tridroot::detail {
namespace {

/// The sides of a square are rounded outwards, this many bits below its size.
constexpr slong side_bits = 32;

struct Square {
  Float left;
  Float right;
  Float bottom;
  Float top;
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

}  // namespace

void for_each_overlap(std::span<const Disc> discs, Context& context,
                      const std::function<void(std::size_t, std::size_t)>& visit) {
  std::vector<Square> squares;
  squares.reserve(discs.size());
  for (const Disc& disc : discs) squares.push_back(square_about(disc));
  std::vector<std::size_t> order(discs.size());
  std::iota(order.begin(), order.end(), 0);
  std::sort(order.begin(), order.end(),
            [&](std::size_t i, std::size_t j) { return arf_cmp(squares[i].left, squares[j].left) < 0; });
  for (auto i = order.begin(); i != order.end(); ++i) {
    context.poll();
    const Square& a = squares[*i];
    for (auto j = i + 1; j != order.end() && arf_cmp(squares[*j].left, a.right) <= 0; ++j) {
      if (arf_cmp(squares[*j].bottom, a.top) <= 0 && arf_cmp(a.bottom, squares[*j].top) <= 0) visit(*i, *j);
    }
  }
}

}  // namespace tridroot::detail
