// Exact points of the plane, discs about them, and their roundings to double and double-double.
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

/// The midpoint of z divided by 2^unit. Each part has a relative error of at most 2u^2, unless it underflows.
[[nodiscard]] DoubleDouble to_double_double(const acb_struct* z, std::int64_t unit);
/// Each rounds its argument, or the midpoint of a ball, with a relative error of at most 2u.
[[nodiscard]] Wide to_wide(const acb_struct* z);
[[nodiscard]] Wide to_wide(const fmpz* real, const fmpz* imaginary);
[[nodiscard]] Wide to_wide(const mag_struct* x);
/// Each converts z, which must be finite, without rounding.
[[nodiscard]] Point to_point(const Wide& z);
[[nodiscard]] Point to_point(const DoubleDouble& z);
/// Rounds both parts of z to multiples of 2^(z.exponent() - 52). A polynomial is cheapest to evaluate at such
/// a point.
[[nodiscard]] Point to_double_point(const Wide& z);
/// Adds without rounding.
[[nodiscard]] Point operator+(const Point& z, const Wide& step);

/// Upper and lower bounds on |z|. They are infinity and zero if z is not finite.
[[nodiscard]] Magnitude upper_modulus(const Wide& z);
[[nodiscard]] Magnitude lower_modulus(const Wide& z);
/// The difference of the midpoints, with a relative error of at most 2u however close they are.
[[nodiscard]] Wide difference(const acb_struct* a, const acb_struct* b);

/// Rounds both parts of the midpoint to multiples of 2^(top_exponent - bits), and drops the radius.
void round_point(acb_struct* z, slong bits);

/// A square that holds the disc.
[[nodiscard]] Ball to_ball(const Disc& disc);
/// A disc that holds the rectangle z.
[[nodiscard]] Disc to_disc(const acb_struct* z);
[[nodiscard]] Disc conjugate(Disc disc);
/// A lower bound on the distance from `inner` to the rim of `outer`. It is 0 unless `inner` is inside.
[[nodiscard]] Magnitude clearance(const Disc& inner, const Disc& outer);

}  // namespace tridroot::detail
