#include "gauss/three_terms.hpp"

#ifndef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "gauss/three_terms.cpp"
#include <hwy/foreach_target.h>  // compiles this file once for each vector target
#endif
#include <hwy/highway.h>

#include "arith/dispatch.hpp"
#include "evaluate/accurate_horner-inl.hpp"

HWY_BEFORE_NAMESPACE();
namespace tridroot::detail::HWY_NAMESPACE {

struct ThreeTermState {
  HWY_INLINE explicit ThreeTermState(Vector point) : y(point) {}

  HWY_INLINE void step(const RoundedRow& row) {
    const Pair offset = two_sum(y, splat(-row.alpha_high));
    const Vector tails =
        hn::NegMulAdd(splat(row.beta_low), before.high, (offset.low - splat(row.alpha_low)) * value.high);
    const Pair next = dot(value, offset.high, before, splat(-row.beta_high), tails, splat(0.0));
    before = value;
    value = next;
  }

  /// Moves a power of two into `exponent`, so that the larger of the two values is between 1 and 2.
  HWY_INLINE void rescale() {
    constexpr int fraction_bits = 52;
    constexpr std::uint64_t bias = 1023;
    const hn::RebindToUnsigned<Tag> words;
    const auto field =
        hn::ShiftRight<fraction_bits>(hn::BitCast(words, hn::Max(hn::Abs(value.high), hn::Abs(before.high))));
    const Vector factor = hn::BitCast(Tag(), hn::ShiftLeft<fraction_bits>(hn::Set(words, 2 * bias) - field));
    value = {value.high * factor, value.low * factor};
    before = {before.high * factor, before.low * factor};
    // With these bits above it, the field is the double 2^52 + field.
    const Vector shifted = hn::Or(hn::BitCast(Tag(), field), splat(0x1p52));
    exponent = exponent + (shifted - splat(0x1p52 + bias));
  }

  HWY_INLINE void finish(ScaledValues& out, std::size_t at) const {
    store(value.high, out.high, at);
    store(value.low, out.low, at);
    store(exponent, out.exponent, at);
  }

  Vector y;
  Pair value{splat(1.0), splat(0.0)};
  Pair before{splat(0.0), splat(0.0)};
  Vector exponent = splat(0.0);
};

/// Two vectors run side by side, so that one works while the other waits.
void three_terms_kernel(std::span<const RoundedRow> rows, const RealLanes& points, ScaledValues& out) {
  constexpr std::size_t steps_in_range = 8;  // They change the values by less than 2^504 times.
  for (std::size_t at = 0; at < batch_size; at += 2 * width) {
    ThreeTermState first(load(points, at));
    ThreeTermState second(load(points, at + width));
    for (std::size_t k = 0; k < rows.size(); ++k) {
      first.step(rows[k]);
      second.step(rows[k]);
      if ((k + 1) % steps_in_range != 0) continue;
      first.rescale();
      second.rescale();
    }
    first.finish(out, at);
    second.finish(out, at + width);
  }
}

}  // namespace tridroot::detail::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace tridroot::detail {

ScaledValues three_terms(std::span<const RoundedRow> rows, const RealLanes& points) {
  ScaledValues out;
  TRIDROOT_DISPATCH(three_terms_kernel)(rows, points, out);
  return out;
}

}  // namespace tridroot::detail
#endif
