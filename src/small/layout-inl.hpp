// The two ways in which Columns fill vectors, so that each kernel is written once. Included once for each
// vector target.
//
// A *block* is a vector of nodes that are worked on together. `entry(column, k)` gives each of its lanes
// entry k of that lane's polynomial, and `index(block)` the number of each lane's node within its polynomial.
#if defined(TRIDROOT_LAYOUT_INL) == defined(HWY_TARGET_TOGGLE)
#ifdef TRIDROOT_LAYOUT_INL
#undef TRIDROOT_LAYOUT_INL
#else
#define TRIDROOT_LAYOUT_INL
#endif

#include "arith/lanes-inl.hpp"
#include "small/columns.hpp"

HWY_BEFORE_NAMESPACE();
namespace tridroot::detail::HWY_NAMESPACE {

HWY_INLINE Vector load_block(const Column& column, std::size_t block) {
  return hn::LoadU(Tag(), &column[block * width]);
}
HWY_INLINE ComplexVector load_block(const ComplexColumn& column, std::size_t block) {
  return {load_block(column.re, block), load_block(column.im, block)};
}
HWY_INLINE void store_block(Vector x, Column& column, std::size_t block) {
  hn::StoreU(x, Tag(), &column[block * width]);
}
HWY_INLINE void store_block(ComplexVector z, ComplexColumn& column, std::size_t block) {
  store_block(z.re, column.re, block);
  store_block(z.im, column.im, block);
}

struct RootPerLane {
  static HWY_INLINE std::size_t blocks(std::size_t degree) { return (degree + width - 1) / width; }
  static HWY_INLINE Vector entry(const Column& column, std::size_t k) { return splat(column[k]); }
  static HWY_INLINE Vector index(std::size_t block) {
    static constexpr std::array<double, most_lanes> lane{0, 1, 2, 3, 4, 5, 6, 7};
    return hn::LoadU(Tag(), lane.data()) + splat(static_cast<double>(block * width));
  }
};

struct PolynomialPerLane {
  static HWY_INLINE std::size_t blocks(std::size_t degree) { return degree; }
  static HWY_INLINE Vector entry(const Column& column, std::size_t k) { return load_block(column, k); }
  static HWY_INLINE Vector index(std::size_t block) { return splat(static_cast<double>(block)); }
};

template <class Layout>
HWY_INLINE ComplexVector complex_entry(const ComplexColumn& column, std::size_t k) {
  return {Layout::entry(column.re, k), Layout::entry(column.im, k)};
}

template <class Layout>
HWY_INLINE void copy_nodes(const ComplexColumn& from, Columns& columns) {
  for (std::size_t block = 0; block < Layout::blocks(columns.degree); ++block)
    store_block(load_block(from, block), columns.node, block);
}

using Words = hn::RebindToUnsigned<Tag>;

/// The double whose bits, read as an integer, are `minuend` less those of x. This negates the exponent of x.
HWY_INLINE Vector bits_subtracted(std::uint64_t minuend, Vector x) {
  return hn::BitCast(Tag(), hn::Set(Words(), minuend) - hn::BitCast(Words(), x));
}

/// A point z as y / t, where t <= 1 is the largest power of two that brings both parts of y below 2. The
/// kernels compute t^n p(z) = sum c_k t^(n-k) y^k, which cannot overflow however large z is.
struct Homogeneous {
  HWY_INLINE explicit Homogeneous(ComplexVector z)
      : over_t(hn::And(hn::Max(max_norm(z), splat(1.0)), splat(HUGE_VAL))),  // infinity masks the exponent
        t(bits_subtracted(2 * std::bit_cast<std::uint64_t>(1.0), over_t)),
        y(multiply(z, t)) {}

  Vector over_t;
  Vector t;
  ComplexVector y;
};

}  // namespace tridroot::detail::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#endif
