// One step of Horner's rule in double-double, on vectors. Included once for each vector target.
#if defined(TRIDROOT_ACCURATE_HORNER_INL) == defined(HWY_TARGET_TOGGLE)
#ifdef TRIDROOT_ACCURATE_HORNER_INL
#undef TRIDROOT_ACCURATE_HORNER_INL
#else
#define TRIDROOT_ACCURATE_HORNER_INL
#endif

#include "arith/lanes-inl.hpp"
#include "evaluate/accurate_horner.hpp"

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
HWY_INLINE Pair dot(Pair a, Vector x, Pair b, Vector y, Vector c_high, Vector c_low) {
  const Pair left = two_product(a.high, x);
  const Pair right = two_product(b.high, y);
  const Pair both = two_sum(left.high, right.high);
  const Pair all = two_sum(both.high, c_high);
  const Vector tails = hn::MulAdd(a.low, x, hn::MulAdd(b.low, y, c_low));
  return two_sum(all.high, ((left.low + right.low) + tails) + (both.low + all.low));
}

/// The value v of a polynomial at z, built up from the term of the highest power.
struct AccurateHorner {
  HWY_INLINE explicit AccurateHorner(ComplexVector point)
      : z(point), modulus(hn::Sqrt(norm(point)) * splat(1 + 4 * unit_roundoff)) {}

  /// v <- v z + c, where c = high + low and `size` are as in a HornerTerm.
  HWY_INLINE void add_term(ComplexVector high, ComplexVector low, Vector size) {
    weight = hn::MulAdd(weight + one_norm(value()), modulus, size);
    const Pair next_re = dot(re, z.re, im, hn::Neg(z.im), high.re, low.re);
    im = dot(re, z.im, im, z.re, high.im, low.im);
    re = next_re;
  }

  /// These two are as in HornerValues.
  [[nodiscard]] HWY_INLINE ComplexVector value() const { return {re.high, im.high}; }
  [[nodiscard]] HWY_INLINE Vector error() const { return weight * splat(64 * unit_roundoff * unit_roundoff); }

  ComplexVector z;
  Vector modulus;
  Pair re{splat(0.0), splat(0.0)};
  Pair im = re;
  Vector weight = splat(0.0);  // the sum of (|v_(k+1)| |z| + |c_k|) |z|^k
};

}  // namespace tridroot::detail::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#endif
