// Implicit QL on a complex symmetric tridiagonal matrix, in the form of Pal, Walker and Kahan, which
// needs only the squares of the rotations and of the off-diagonal: beta itself, and no square root.
//
// Complex rotations have c^2 + s^2 = 1 but are not unitary, so one can be huge. A sweep that meets
// such a rotation is undone and tried again with another shift.
#include <algorithm>

#include "matrix/qr.hpp"

namespace tridroot::detail {
namespace {

/// A rotation loses about log2 |c^2| bits; this allows a quarter of them.
constexpr double largest_cosine_squared = 0x1p13;
/// After this many failed sweeps for one eigenvalue, any finite rotation is taken.
constexpr int careful_steps = 8;

struct Tridiagonal {
  std::vector<Complex> alpha;
  std::vector<Complex> beta;

  /// Whether beta_k splits the matrix. Entries are scaled to about 1, hence the absolute floor.
  [[nodiscard]] bool splits_at(std::size_t k) const {
    const double beside = max_norm(alpha[k]) + max_norm(alpha[k + 1]) + unit_roundoff;
    return !(max_norm(beta[k]) > unit_roundoff * unit_roundoff * beside * beside);
  }
};

/// One sweep over rows first..last, from `t` into `next`. False if a rotation is larger than `limit`.
bool sweep(const Tridiagonal& t, Tridiagonal& next, std::size_t first, std::size_t last, Complex shift,
           double limit) {
  Complex c = 1;
  Complex s = 0;
  Complex gamma = t.alpha[last] - shift;
  Complex p = times(gamma, gamma);
  for (std::size_t k = last; k-- > first;) {
    const Complex r = p + t.beta[k];
    if (k + 1 < last) next.beta[k + 1] = times(s, r);
    const Complex previous_c = c;
    const Complex previous_gamma = gamma;
    const Complex over_r = reciprocal(r);
    const Complex over_c = times(r, reciprocal(p));
    c = times(p, over_r);
    s = times(t.beta[k], over_r);
    if (!(max_norm(c) <= limit)) return false;
    gamma = times(c, t.alpha[k] - shift) - times(s, previous_gamma);
    next.alpha[k + 1] = previous_gamma + (t.alpha[k] - gamma);
    p = is_finite(over_c) ? times(times(gamma, gamma), over_c) : times(previous_c, t.beta[k]);
  }
  next.beta[first] = times(s, p);
  next.alpha[first] = shift + gamma;
  return is_finite(next.alpha[first]) && is_finite(next.beta[first]);
}

}  // namespace

std::vector<Complex> complex_symmetric_eigenvalues(std::vector<Complex> alpha, std::vector<Complex> beta,
                                                   Context& context) {
  Tridiagonal t{std::move(alpha), std::move(beta)};
  Tridiagonal next = t;
  const std::size_t n = t.alpha.size();
  for (std::size_t first = 0; first + 1 < n; ++first) {
    context.advance(first, n);
    // A real shift keeps a real matrix real, where c^2 has poles: the first one leaves the axis.
    bool go_astray = first == 0;
    for (int step = 0; step < most_qr_steps && !t.splits_at(first); ++step) {
      std::size_t last = first + 1;
      while (last + 1 < n && !t.splits_at(last)) ++last;
      Complex shift = wilkinson_shift(t.alpha[first + 1], t.beta[first], t.alpha[first]);
      if (go_astray) shift += std::sqrt(std::abs(t.beta[first])) * odd_direction(step) / 2.0;
      const bool taken =
          sweep(t, next, first, last, shift, step < careful_steps ? largest_cosine_squared : HUGE_VAL);
      go_astray = !taken || step % careful_steps == careful_steps - 1;
      if (!taken) continue;
      std::copy(&next.alpha[first], &next.alpha[last] + 1, &t.alpha[first]);
      std::copy(&next.beta[first], &next.beta[last - 1] + 1, &t.beta[first]);
    }
  }
  return std::move(t.alpha);
}

}  // namespace tridroot::detail
