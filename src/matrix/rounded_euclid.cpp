#include "matrix/rounded_euclid.hpp"

#include <array>
#include <span>

#include "arith/limits.hpp"
#include "exact/residues.hpp"

namespace tridroot::detail {
namespace {

/// The working precision falls from step to step, but never below this many bits.
constexpr slong final_precision = 128;

/// Whether each remainder of Euclid's algorithm on f and `seed` is one degree below the last. Rounding would
/// hide a breakdown, so this is tested modulo a prime. A false alarm there is rare, and only costs time.
bool is_regular(const GaussianPoly& f, const GaussianPoly& seed, Context& context) {
  ModularPoly a(first_large_prime.prime);
  ModularPoly b(first_large_prime.prime);
  reduce(a, f, first_large_prime);
  reduce(b, seed, first_large_prime);
  for (slong degree = f.degree() - 1; degree >= 0; --degree) {
    context.poll();
    if (nmod_poly_degree(b) != degree) return false;
    nmod_poly_rem(a, a, b);
    nmod_poly_swap(a, b);
  }
  return true;
}

/// The rounded coefficients of p, highest power first. A zero is appended, so that the last term of a
/// remainder needs no special case.
std::vector<Ball> descending(const GaussianPoly& p, slong precision) {
  std::vector<Ball> c(static_cast<std::size_t>(p.degree()) + 2);
  for (slong k = 0; k <= p.degree(); ++k) {
    Ball& term = c[static_cast<std::size_t>(p.degree() - k)];
    arf_set_round_fmpz(re(term), p.re_at(k), precision, ARF_RND_NEAR);
    arf_set_round_fmpz(im(term), p.im_at(k), precision, ARF_RND_NEAR);
  }
  return c;
}

Ball ratio(const Ball& a, const Ball& b, slong precision) {
  Ball result;
  acb_div(result, a, b, precision);
  acb_get_mid(result, result);
  return result;
}

}  // namespace

std::optional<BallHessenberg> rounded_recurrence(const GaussianPoly& f, slong precision, Context& context) {
  static_assert(sizeof(Ball) == sizeof(acb_struct), "Arb reads neighbouring balls as an array");
  const GaussianPoly seed = taylor_coefficient(f, 1);
  if (!is_regular(f, seed, context)) return std::nullopt;
  require_precision(precision);
  const auto n = static_cast<std::size_t>(f.degree());
  std::vector<Ball> first = descending(f, precision);
  std::vector<Ball> second = descending(seed, precision);
  std::span<Ball> a = first;
  std::span<Ball> b = second;
  BallHessenberg t{n, {}};
  for (std::size_t k = 0; k < n; ++k) {
    context.advance(k, n);
    if (acb_is_zero(b[0]) != 0) return std::nullopt;
    // Each step loses bits, so a remainder needs a precision in proportion to the steps still to come.
    const slong bits = final_precision + precision * static_cast<slong>(n - k) / static_cast<slong>(n);
    // The remainder r = a - (q_1 z + q_0) b overwrites a from a[2] on:
    //   q_1 = a[0] / b[0],   q_0 = (a[1] - q_1 b[1]) / b[0],   r[j] = a[j+2] - q_0 b[j+1] - q_1 b[j+2].
    // For the monic recurrence this gives alpha = -q_0 / q_1 and beta = -r[0] / a[0].
    std::array<Ball, 2> q{Ball(), ratio(a[0], b[0], bits)};
    acb_approx_dot(a[1], a[1], 1, q[1], 1, b[1], 1, 1, bits);
    q[0] = ratio(a[1], b[0], bits);
    const double limbs = static_cast<double>(bits) / FLINT_BITS;
    context.parallel_for(n - k - 1, 100 + limbs * limbs, [&](std::size_t j) {
      acb_approx_dot(a[j + 2], a[j + 2], 1, q[0], 1, b[j + 1], 1, 2, bits);
    });
    const auto append = [&](std::size_t column, Ball value) {
      acb_neg(value, value);
      t.entries.push_back({k, column, std::move(value)});
    };
    append(k, ratio(q[0], q[1], bits));
    if (k + 1 < n) append(k + 1, ratio(a[2], a[0], bits));
    a = std::exchange(b, a.subspan(2));
  }
  return t;
}

Wide characteristic_value(const BallHessenberg& t, const Point& z, slong precision) {
  // From the last row up, p_(k-1) = (z - alpha_k) p_k - beta_k p_(k+1), with current = p_k and
  // below = p_(k+1). It starts from p_n = 1, and the determinant is p_0.
  Ball current;
  Ball below;
  Ball diagonal;
  acb_one(current);
  for (auto entry = t.entries.rbegin(); entry != t.entries.rend(); ++entry) {
    if (entry->row != entry->column) {
      acb_mul(below, below, entry->value, precision);
      continue;
    }
    acb_sub(diagonal, entry->value, z, precision);
    acb_addmul(below, diagonal, current, precision);
    acb_neg(below, below);
    acb_get_mid(below, below);
    std::swap(current, below);
  }
  return to_wide(current);
}

}  // namespace tridroot::detail
