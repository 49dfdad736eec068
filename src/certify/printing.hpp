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

/// A lower bound on 10^-digits / 2. A limit may be this share of |c|; the half allows for the printed centre
/// being smaller than c.
[[nodiscard]] Magnitude digit_share(long digits);

/// The limit of each enclosure. Discs that are printed within their limits are accurate to `digits`, are
/// disjoint, and miss the real axis unless they are centred on it. Discs with the same centre get the limit
/// 0.
[[nodiscard]] std::vector<Magnitude> print_limits(std::span<const Enclosure* const> enclosures, long digits,
                                                  Context& context);

/// The relative accuracy, in bits, that is enough for `digits` unless a disc has a close neighbour.
[[nodiscard]] slong bits_to_print(long digits);

/// Whether the disc is small enough to be printed within its limit.
[[nodiscard]] bool fits(const Disc& disc, const Magnitude& limit);

/// The q of the printed radius 10^q, for a limit of that size.
[[nodiscard]] long radius_exponent(double log2_limit);

struct DecimalDisc {
  Decimal re;
  Decimal im;
  Decimal radius;
};

/// Rounds discs, and remembers the last power of ten, which the next disc mostly shares.
class DiscPrinter {
 public:
  /// A decimal disc that holds `disc`, which must fit the limit. A part that may be zero is printed as zero.
  [[nodiscard]] DecimalDisc print(const Disc& disc, const Magnitude& limit);

 private:
  slong exponent_ = 0;
  slong precision_ = 0;
  RealBall scale_;  // 10^-exponent
};

}  // namespace tridroot::detail
