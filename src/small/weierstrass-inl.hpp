// The proof of the short road: the discs of certify/weierstrass.hpp, with every bound in double.
// docs/guarantee.md derives them. Included once for each vector target.
//
// Each hypothesis is a comparison that NaN fails. Where one fails, the radii of the polynomial are infinite.
#if defined(TRIDROOT_WEIERSTRASS_INL) == defined(HWY_TARGET_TOGGLE)
#ifdef TRIDROOT_WEIERSTRASS_INL
#undef TRIDROOT_WEIERSTRASS_INL
#else
#define TRIDROOT_WEIERSTRASS_INL
#endif

#include "evaluate/accurate_horner-inl.hpp"
#include "small/layout-inl.hpp"

HWY_BEFORE_NAMESPACE();
namespace tridroot::detail::HWY_NAMESPACE {

/// Nodes, gaps and products must be between 1 / safe_range and safe_range, so that their squares are normal
/// doubles, beside which an underflow is negligible.
constexpr double safe_range = 0x1p450;
/// This is added to a bound for all the underflows in computing it, each of which is below 2^-1074.
constexpr double underflow_cover = 0x1p-1000;
/// Gaps and radii are moved by this share to the safe side. It covers the few hundred roundings of each.
constexpr double bound_slack = 0x1p-30;
/// The limit on S, the sum of w_j / gap_j. A root is then within 2 w_i <= gap_i / 32 of its node.
constexpr double most_crosstalk = 0x1p-6;
/// No further round is wanted at this relative radius. A part of ordinary size is then too near a tie to be
/// rounded about once in 10^7 times.
constexpr double sharp_enough = 0x1p-80;

/// What is known at the nodes of a block.
struct Corrections {
  ComplexVector value;  ///< an approximation to W_i
  Vector error;         ///< at least |W_i - value|, or not finite
  Vector gap;
};

template <class Layout>
HWY_INLINE Corrections corrections_of(const Columns& columns, std::size_t block) {
  const std::size_t n = columns.degree;
  const ComplexVector b = load_block(columns.node, block);
  const Homogeneous at(b);
  AccurateHorner horner(at.y);  // of t^n p(b)
  Vector power = splat(1.0);
  for (std::size_t k = n + 1; k-- > 0; power *= at.t) {
    horner.add_term(multiply(complex_entry<Layout>(columns.high, k), power),
                    multiply(complex_entry<Layout>(columns.low, k), power),
                    hn::MulAdd(Layout::entry(columns.size, k), power, splat(underflow_floor)));
  }

  ComplexVector product = complex_entry<Layout>(columns.high, n);  // c_n prod t (b - b_j)
  Vector least = hn::Min(max_norm(b), max_norm(product));
  Vector gap_squared = splat(safe_range * safe_range);
  Vector others_ahead = Layout::index(block);
  for (std::size_t j = 0; j < n; ++j, others_ahead -= splat(1.0)) {
    const auto is_own = others_ahead == splat(0.0);
    const ComplexVector d = subtract(b, complex_entry<Layout>(columns.node, j));  // 0 where it is its own
    gap_squared = hn::IfThenElse(is_own, gap_squared, hn::Min(gap_squared, norm(d)));
    product = multiply(product, {hn::IfThenElse(is_own, splat(1.0), d.re * at.t), d.im * at.t});
    least = hn::Min(least, max_norm(product));
  }
  const Vector gap = hn::Sqrt(gap_squared) * splat(1 - bound_slack);

  // Min may drop a NaN, but then the product is NaN too, and so is this sum.
  const auto in_range = hn::And(one_norm(b) + one_norm(product) < splat(safe_range),
                                hn::Min(least, gap) > splat(1 / safe_range));
  const auto is_exact = hn::And(at.y.re * at.over_t == b.re, at.y.im * at.over_t == b.im);
  const ComplexVector inverse = reciprocal(product);
  const ComplexVector w = multiply(multiply(horner.value(), inverse), at.over_t);
  const Vector of_value =
      (splat(2.0) * horner.error() * one_norm(inverse) + splat(underflow_cover)) * at.over_t;
  const Vector error = of_value + one_norm(w) * splat(8 * static_cast<double>(n + 4) * unit_roundoff);
  return {w, hn::IfThenElse(hn::And(in_range, is_exact), error, splat(HUGE_VAL)), gap};
}

/// Fills in the discs about b_i - W_i. Returns whether some are wide, and their centres would be better
/// nodes.
template <class Layout>
bool weierstrass_round(Columns& columns) {
  const std::size_t blocks = Layout::blocks(columns.degree);
  alignas(Columns) Column bounds;  // w_i >= |W_i|
  alignas(Columns) Column shares;  // w_i / gap_i
  for (std::size_t block = 0; block < blocks; ++block) {
    const auto [w, error, gap] = corrections_of<Layout>(columns, block);
    const ComplexVector b = load_block(columns.node, block);
    const Pair re = two_sum(b.re, hn::Neg(w.re));
    const Pair im = two_sum(b.im, hn::Neg(w.im));
    store_block({re.high, im.high}, columns.centre_high, block);
    store_block({re.low, im.low}, columns.centre_low, block);
    store_block(error, columns.radius, block);
    store_block(gap, columns.gap, block);
    store_block(one_norm(w) + error, bounds, block);
    store_block((one_norm(w) + error) / gap, shares, block);
  }
  Vector crosstalk = splat(underflow_cover);
  for (std::size_t j = 0; j < columns.degree; ++j) crosstalk += Layout::entry(shares, j);
  const auto holds = crosstalk < splat(most_crosstalk * (1 - bound_slack));

  bool wide = false;
  bool moved = false;
  for (std::size_t block = 0; block < blocks; ++block) {
    const Vector w = load_block(bounds, block);
    const Vector error = load_block(columns.radius, block);
    const Vector second_order = splat(4.0) * w * crosstalk;
    const Vector radius = (second_order + error) * splat(1 + bound_slack);
    store_block(hn::IfThenElse(holds, radius, splat(HUGE_VAL)), columns.radius, block);

    const Vector size = one_norm(load_block(columns.node, block));
    wide = wide || !hn::AllFalse(Tag(), second_order > size * splat(sharp_enough));
    // A correction that is within its error, or within the rounding of the node, improves nothing.
    moved = moved || !hn::AllFalse(Tag(), w > splat(4.0) * (error + size * splat(unit_roundoff)));
  }
  return wide && moved;
}

}  // namespace tridroot::detail::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#endif
