// The search of the short road: Aberth's iteration, z_i <- z_i - p / (p' - p sum_(j != i) 1 / (z_i - z_j)).
// None of it is trusted. Included once for each vector target.
//
// A sweep uses only the nodes of the sweep before, and each node stops by itself. So the nodes depend neither
// on the width of a vector nor on the layout.
#if defined(TRIDROOT_ABERTH_INL) == defined(HWY_TARGET_TOGGLE)
#ifdef TRIDROOT_ABERTH_INL
#undef TRIDROOT_ABERTH_INL
#else
#define TRIDROOT_ABERTH_INL
#endif

#include "small/layout-inl.hpp"

HWY_BEFORE_NAMESPACE();
namespace tridroot::detail::HWY_NAMESPACE {

/// Random input takes 5 to 12 sweeps, and a cluster up to about 40.
constexpr int most_small_sweeps = 60;
/// A node stops after a step below this share of its distance from 0 and from the other nodes. Its error is
/// then at most about the square of that share, and the proof squares it again.
constexpr double settled_share = 0x1p-22;
/// Horner's rule is off by about this share of the sum of |c_k| |z|^k, so a smaller value is noise.
constexpr double noise_share = 4 * unit_roundoff;

/// 1 / x within 0.3%, for x > 0, in a fraction of the time of a division. The bits of x are nearly linear in
/// log2 x, so subtracting them from this constant gives 1 / x within 5.1%; a Newton step follows.
HWY_INLINE Vector rough_inverse(Vector x) {
  const Vector guess = bits_subtracted(0x7FDE6238'00000000, x);
  return guess * hn::NegMulAdd(x, guess, splat(2.0));
}

/// Moves the nodes z, and returns in which lanes they must move again.
template <class Layout>
HWY_INLINE auto aberth_step(const Columns& columns, ComplexVector& z) {
  const std::size_t n = columns.degree;
  const Homogeneous at(z);
  const Vector modulus = hn::Sqrt(norm(at.y));
  ComplexVector value = complex_entry<Layout>(columns.high, n);
  ComplexVector derivative = splat(Complex());
  Vector size = Layout::entry(columns.size, n);
  Vector power = at.t;
  ComplexVector repulsion = splat(Complex());
  Vector closeness = rough_inverse(norm(z));  // the sum of 1 / distance^2, to 0 and to the other nodes
  for (std::size_t k = n; k-- > 0; power *= at.t) {
    derivative = multiply_add(derivative, at.y, value);
    value = multiply_add(value, at.y, multiply(complex_entry<Layout>(columns.high, k), power));
    size = hn::MulAdd(size, modulus, Layout::entry(columns.size, k) * power);

    const ComplexVector d = subtract(z, complex_entry<Layout>(columns.node, k));
    const Vector inverse = hn::IfThenZeroElse(norm(d) == splat(0.0), rough_inverse(norm(d)));
    repulsion = add_conjugate(repulsion, inverse, d);
    closeness += inverse;
  }
  // Dividing p and p' by the size keeps them in range, and shows when p is only noise.
  const Vector unit = rough_inverse(size);
  value = multiply(value, unit);
  const ComplexVector step =
      multiply(value, reciprocal(subtract(multiply(derivative, unit * at.t), multiply(value, repulsion))));
  const Vector share_squared = norm(step) * closeness;
  const auto is_signal = max_norm(value) > splat(noise_share);
  // A long step that is taken on noise could throw a node out of its cluster.
  const auto is_safe = hn::Or(is_signal, share_squared < splat(1.0));
  z = subtract(z, {hn::IfThenElseZero(is_safe, step.re), hn::IfThenElseZero(is_safe, step.im)});
  return hn::And(is_signal, share_squared > splat(settled_share * settled_share));
}

template <class Layout>
void aberth_search(Columns& columns) {
  const std::size_t blocks = Layout::blocks(columns.degree);
  alignas(Columns) ComplexColumn next;
  alignas(Columns) Column moving;  // 1 or 0
  for (std::size_t block = 0; block < blocks; ++block) store_block(splat(1.0), moving, block);
  bool any = true;
  for (int sweep = 0; any && sweep < most_small_sweeps; ++sweep) {
    any = false;
    for (std::size_t block = 0; block < blocks; ++block) {
      const auto moves = load_block(moving, block) > splat(0.0);
      if (hn::AllFalse(Tag(), moves)) continue;
      const ComplexVector old = load_block(columns.node, block);
      ComplexVector z = old;
      const auto again = hn::And(moves, aberth_step<Layout>(columns, z));
      store_block({hn::IfThenElse(moves, z.re, old.re), hn::IfThenElse(moves, z.im, old.im)}, next, block);
      store_block(hn::IfThenElseZero(again, splat(1.0)), moving, block);
      any = any || !hn::AllFalse(Tag(), again);
    }
    copy_nodes<Layout>(next, columns);
  }
}

}  // namespace tridroot::detail::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#endif
