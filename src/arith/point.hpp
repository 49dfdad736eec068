// Exact points of the plane, discs about them, and their images in double and double-double.
#pragma once

#include <cstdint>

#include "arith/wide.hpp"
#include "owners/owners.hpp"

namespace tridroot::detail {

/// A ball of radius zero: a binary fraction of any length and range.
using Point = Ball;

struct Disc {
  Point centre;
  Magnitude radius;
};

/// high + low, with |low| <= u |high| in each part.
struct DoubleDouble {
  Complex high;
  Complex low;
};

inline arf_struct* re(acb_struct* z) { return arb_midref(acb_realref(z)); }
inline arf_struct* im(acb_struct* z) { return arb_midref(acb_imagref(z)); }
inline const arf_struct* re(const acb_struct* z) { return arb_midref(acb_realref(z)); }
inline const arf_struct* im(const acb_struct* z) { return arb_midref(acb_imagref(z)); }

/// The least e with both parts of the midpoint below 2^e; Wide::zero_exponent for zero.
[[nodiscard]] std::int64_t top_exponent(const acb_struct* z);
/// An e with x < 2^e <= 2x; Wide::zero_exponent for zero.
[[nodiscard]] std::int64_t top_exponent(const mag_struct* x);

/// The midpoint in units of 2^unit. Each part is within 2u^2 of the truth, apart from underflow.
[[nodiscard]] DoubleDouble to_double_double(const acb_struct* z, std::int64_t unit);
/// The midpoint, within 2u.
[[nodiscard]] Wide to_wide(const acb_struct* z);
[[nodiscard]] Wide to_wide(const fmpz* real, const fmpz* imaginary);
[[nodiscard]] Wide to_wide(const mag_struct* x);
/// Exact. The value must be finite.
[[nodiscard]] Point to_point(const Wide& z);
/// Rounded so that both parts are doubles on one scale: the cheapest kind of point to evaluate at.
[[nodiscard]] Point to_double_point(const Wide& z);
/// Exact.
[[nodiscard]] Point operator+(const Point& z, const Wide& step);

[[nodiscard]] Magnitude upper_modulus(const Wide& z);
[[nodiscard]] Magnitude lower_modulus(const Wide& z);
/// a - b, within 2u, however close they are.
[[nodiscard]] Wide difference(const acb_struct* a, const acb_struct* b);

/// Rounds both parts of the midpoint to multiples of 2^(top_exponent - bits), and drops the radius.
void round_point(acb_struct* z, slong bits);

/// The square about a disc, and a disc about a rectangle.
[[nodiscard]] Ball to_ball(const Disc& disc);
[[nodiscard]] Disc to_disc(const acb_struct* z);
[[nodiscard]] Disc conjugate(Disc disc);

}  // namespace tridroot::detail
