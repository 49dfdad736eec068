// The same few operations on vectors of complex doubles and of complex double-doubles, so that one kernel
// serves both. Included once for each vector target. docs/guarantee.md derives the bounds in double-double.
#if defined(TRIDROOT_WORDS_INL) == defined(HWY_TARGET_TOGGLE)
#ifdef TRIDROOT_WORDS_INL
#undef TRIDROOT_WORDS_INL
#else
#define TRIDROOT_WORDS_INL
#endif

#include <type_traits>

#include "evaluate/accurate_horner-inl.hpp"
#include "evaluate/lane_array.hpp"
#include "evaluate/unit_roots.hpp"

HWY_BEFORE_NAMESPACE();
namespace tridroot::detail::HWY_NAMESPACE {

struct ComplexPair {
  Pair re;
  Pair im;
};

template <class Z>
constexpr bool is_pair = std::is_same_v<Z, ComplexPair>;

HWY_INLINE ComplexVector high_word(ComplexVector z) { return z; }
HWY_INLINE ComplexVector high_word(ComplexPair z) { return {z.re.high, z.im.high}; }

HWY_INLINE Pair negated(Pair a) { return {hn::Neg(a.high), hn::Neg(a.low)}; }
HWY_INLINE Pair add(Pair a, Pair b) {
  const Pair sum = two_sum(a.high, b.high);
  return two_sum(sum.high, sum.low + (a.low + b.low));
}

/// Each is within 5 u^2 (|a| + |b|).
HWY_INLINE ComplexPair add(ComplexPair a, ComplexPair b) { return {add(a.re, b.re), add(a.im, b.im)}; }
HWY_INLINE ComplexPair subtract(ComplexPair a, ComplexPair b) {
  return add(a, {negated(b.re), negated(b.im)});
}

/// The product, with a low word of up to 3u of the high one.
HWY_INLINE Pair loose_product(Pair a, Pair b) {
  const Pair product = two_product(a.high, b.high);
  return {product.high, hn::MulAdd(a.low, b.high, hn::MulAdd(a.high, b.low, product.low))};
}
/// a x + b y, with a low word of up to 4u (|a x| + |b y|).
HWY_INLINE Pair loose_dot(Pair a, Pair x, Pair b, Pair y) {
  const Pair left = loose_product(a, x);
  const Pair right = loose_product(b, y);
  const Pair sum = two_sum(left.high, right.high);
  return {sum.high, sum.low + (left.low + right.low)};
}
HWY_INLINE ComplexPair loose_product(ComplexPair a, ComplexPair b) {
  return {loose_dot(a.re, b.re, negated(a.im), b.im), loose_dot(a.re, b.im, a.im, b.re)};
}
HWY_INLINE Pair tidy(Pair a) { return two_sum(a.high, a.low); }

/// Each is within 2^-100 (|a| |b| + |c|).
HWY_INLINE ComplexPair multiply_add(ComplexPair a, ComplexPair b, ComplexPair c) {
  return add(loose_product(a, b), c);
}
HWY_INLINE ComplexPair multiply(ComplexPair a, ComplexPair b) {
  const ComplexPair product = loose_product(a, b);
  return {tidy(product.re), tidy(product.im)};
}
HWY_INLINE ComplexPair multiply(ComplexPair a, Pair b) {
  return {tidy(loose_product(a.re, b)), tidy(loose_product(a.im, b))};
}

/// z in every lane.
template <class Z>
HWY_INLINE Z splat_as(const DoubleDouble& z) {
  if constexpr (is_pair<Z>) {
    return {{splat(z.high.real()), splat(z.low.real())}, {splat(z.high.imag()), splat(z.low.imag())}};
  } else {
    return splat(z.high);
  }
}

/// These two take a place in a row of a LaneArray.
template <class Z>
HWY_INLINE Z load_as(const double* x) {
  const Tag tag;
  if constexpr (is_pair<Z>) {
    return {{hn::LoadU(tag, x), hn::LoadU(tag, x + 2 * most_lanes)},
            {hn::LoadU(tag, x + most_lanes), hn::LoadU(tag, x + 3 * most_lanes)}};
  } else {
    return {hn::LoadU(tag, x), hn::LoadU(tag, x + most_lanes)};
  }
}
template <class Z>
HWY_INLINE void store_at(Z z, double* x) {
  const Tag tag;
  hn::StoreU(high_word(z).re, tag, x);
  hn::StoreU(high_word(z).im, tag, x + most_lanes);
  if constexpr (is_pair<Z>) {
    hn::StoreU(z.re.low, tag, x + 2 * most_lanes);
    hn::StoreU(z.im.low, tag, x + 3 * most_lanes);
  }
}

/// One row of a LaneArray, on the stack.
struct LaneRow {
  HWY_INLINE void set(std::size_t lane, const DoubleDouble& z) {
    parts[lane] = z.high.real();
    parts[lane + most_lanes] = z.high.imag();
    parts[lane + 2 * most_lanes] = z.low.real();
    parts[lane + 3 * most_lanes] = z.low.imag();
  }

  std::array<double, 4 * most_lanes> parts;
};

/// w^index(lane) for each lane of a row, as the two factors that UnitRoots holds.
struct RootRow {
  template <class Index>
  HWY_INLINE RootRow(const UnitRoots& roots, const Index& index) {
    for (std::size_t lane = 0; lane < most_lanes; ++lane) {
      coarse.set(lane, roots.coarse(index(lane)));
      fine.set(lane, roots.fine(index(lane)));
    }
  }

  /// The roots from that lane on. In double-double they are within 2^-100 + 6u^2.
  template <class Z>
  [[nodiscard]] HWY_INLINE Z from(std::size_t lane) const {
    return multiply(load_as<Z>(&coarse.parts[lane]), load_as<Z>(&fine.parts[lane]));
  }

  LaneRow coarse;
  LaneRow fine;
};

}  // namespace tridroot::detail::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#endif
