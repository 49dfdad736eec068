#include "evaluate/unit_roots.hpp"

#include <bit>

#include "tridroot/errors.hpp"

namespace tridroot::detail {
namespace {

/// The first `count` powers of exp(2 pi i / order).
std::vector<DoubleDouble> first_unit_roots(std::size_t count, std::size_t order) {
  static_assert(sizeof(Ball) == sizeof(acb_struct), "Arb writes neighbouring balls as an array");
  std::vector<Ball> balls(count);
  _acb_vec_unit_roots(balls[0], static_cast<slong>(order), static_cast<slong>(count), constant_bits);
  std::vector<DoubleDouble> roots;
  roots.reserve(count);
  for (const Ball& ball : balls) roots.push_back(round_constant(ball));
  return roots;
}

}  // namespace

DoubleDouble round_constant(const acb_struct* z) {
  constexpr slong least_bits = 110;  // The radius is then below u^2 / 4 of the modulus.
  if (acb_rel_accuracy_bits(z) < least_bits) throw LimitError("a constant could not be computed accurately");
  return to_double_double(z, 0);
}

UnitRoots::UnitRoots(std::size_t order)
    : order_(order),
      fine_bits_(std::countr_zero(order) / 2),
      coarse_(first_unit_roots(order >> fine_bits_, order >> fine_bits_)),
      fine_(first_unit_roots(std::size_t{1} << fine_bits_, order)) {}

}  // namespace tridroot::detail
