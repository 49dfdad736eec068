#include "evaluate/accurate_horner.hpp"

#ifndef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "evaluate/accurate_horner.cpp"
#include <hwy/foreach_target.h>  // compiles this file once for each vector target
#endif
#include <hwy/highway.h>

#include "arith/lanes-inl.hpp"

HWY_BEFORE_NAMESPACE();
namespace tridroot::detail::HWY_NAMESPACE {

struct Pair {
  Vector high;
  Vector low;
};

/// a + b, exactly (Knuth).
HWY_INLINE Pair two_sum(Vector a, Vector b) {
  const Vector sum = a + b;
  const Vector b_part = sum - a;
  return {sum, (a - (sum - b_part)) + (b - b_part)};
}

#if HWY_NATIVE_FMA
/// a b, exactly unless it underflows.
HWY_INLINE Pair two_product(Vector a, Vector b) {
  const Vector product = a * b;
  return {product, hn::MulSub(a, b, product)};
}
#else
/// Splits a into two halves of 26 bits each (Veltkamp).
HWY_INLINE Pair halves(Vector a) {
  const Vector spread = a * splat(0x1p27 + 1);
  const Vector high = spread - (spread - a);
  return {high, a - high};
}

/// a b, exactly unless it underflows (Dekker).
HWY_INLINE Pair two_product(Vector a, Vector b) {
  const Vector product = a * b;
  const Pair x = halves(a);
  const Pair y = halves(b);
  return {product, (((x.high * y.high - product) + x.high * y.low) + x.low * y.high) + x.low * y.low};
}
#endif

/// a x + b y + c, within 32 u^2 (|a x| + |b y| + |c|).
HWY_INLINE Pair dot(Pair a, Vector x, Pair b, Vector y, double c_high, double c_low) {
  const Pair left = two_product(a.high, x);
  const Pair right = two_product(b.high, y);
  const Pair both = two_sum(left.high, right.high);
  const Pair all = two_sum(both.high, splat(c_high));
  const Vector tails = hn::MulAdd(a.low, x, hn::MulAdd(b.low, y, splat(c_low)));
  return two_sum(all.high, ((left.low + right.low) + tails) + (both.low + all.low));
}

struct HornerState {
  HWY_INLINE explicit HornerState(ComplexVector point)
      : z(point), modulus(hn::Sqrt(norm(point)) * splat(1 + 4 * unit_roundoff)) {}

  HWY_INLINE void step(const HornerTerm& c) {
    // weight <- (weight + |v|_1) |z| + |c|_1, and then v <- v z + c.
    weight = hn::MulAdd(weight + one_norm({re.high, im.high}), modulus, splat(c.size));
    const Pair next_re = dot(re, z.re, im, hn::Neg(z.im), c.value.high.real(), c.value.low.real());
    im = dot(re, z.im, im, z.re, c.value.high.imag(), c.value.low.imag());
    re = next_re;
  }

  HWY_INLINE void finish(HornerValues& out, std::size_t at) const {
    store(ComplexVector{re.high, im.high}, out.value, at);
    store(weight * splat(64 * unit_roundoff * unit_roundoff), out.error, at);
  }

  ComplexVector z;
  Vector modulus;
  Pair re{splat(0.0), splat(0.0)};
  Pair im = re;
  Vector weight = splat(0.0);  // the sum of (|v_(k+1)| |z| + |c_k|) |z|^k
};

void horner_kernel(std::span<const HornerTerm> terms, const Batch& batch, HornerValues& out) {
  run_recurrence<HornerState>(terms, batch, out);
}

}  // namespace tridroot::detail::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace tridroot::detail {

HWY_EXPORT(horner_kernel);

HornerTerm horner_term(const DoubleDouble& value) {
  constexpr double underflow_floor = 0x1p-900;  // 64 u^2 times this covers every underflow of one step
  return {value, std::abs(value.high.real()) + std::abs(value.high.imag()) + underflow_floor};
}

HornerValues accurate_horner(std::span<const HornerTerm> terms, const Batch& batch) {
  HornerValues out;
  HWY_DYNAMIC_DISPATCH(horner_kernel)(terms, batch, out);
  return out;
}

}  // namespace tridroot::detail
#endif
