// Decimal discs. The guarantee is about the numbers as printed, so the rounding is part of the proof.
//
// Each disc gets a *limit* l, and is printed with a radius 10^q <= l about its centre c rounded to a
// multiple of 10^q. The printed disc then lies within 2 l of c.
#pragma once

#include <span>
#include <vector>

#include "arith/context.hpp"
#include "certify/enclosure.hpp"
#include "tridroot/numbers.hpp"

namespace tridroot::detail {

/// At most 10^-digits / 2: the share of |c| that a limit may be, since the printed centre is near c.
[[nodiscard]] Magnitude digit_share(long digits);

/// Limits that keep printed discs within `digits`, apart from one another, and off the real axis unless
/// they are on it. A limit is zero where centres coincide.
[[nodiscard]] std::vector<Magnitude> print_limits(std::span<const Enclosure* const> enclosures, long digits,
                                                  Context& context);

/// The relative accuracy, in bits, that is enough for `digits` unless a disc has a close neighbour.
[[nodiscard]] slong bits_to_print(long digits);

/// Whether the disc is small enough to be printed within its limit.
[[nodiscard]] bool fits(const Disc& disc, const Magnitude& limit);

struct DecimalDisc {
  Decimal re;
  Decimal im;
  Decimal radius;
};

/// Rounds discs, and remembers the last power of ten, which the next disc mostly shares.
class DiscPrinter {
 public:
  /// A decimal disc about one that `fits`. A part that may be zero is printed as zero.
  [[nodiscard]] DecimalDisc print(const Disc& disc, const Magnitude& limit);

 private:
  slong exponent_ = 0;
  slong precision_ = 0;
  RealBall scale_;  // 10^-exponent
};

}  // namespace tridroot::detail
