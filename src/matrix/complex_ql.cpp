// Implicit QL on a complex symmetric tridiagonal matrix, in the form of Pal, Walker and Kahan. That form uses
// only the squares of the sines, of the cosines and of the off-diagonal entries. The last are the beta_k
// themselves, so a sweep takes no square root.
//
// A complex rotation has cos^2 + sin^2 = 1 but is not unitary, so it can be huge. A sweep that meets such a
// rotation is discarded and tried again with another shift.
#include <algorithm>

#include "matrix/qr.hpp"

namespace tridroot::detail {
namespace {

/// A rotation loses about log2 |cos^2| bits, so this limit allows the loss of a quarter of double's 53.
constexpr double largest_cosine_squared = 0x1p13;
/// After this many sweeps for one eigenvalue, any finite rotation is accepted. The shift is also perturbed
/// once in this many sweeps, in case the iteration cycles.
constexpr int careful_steps = 8;

struct Tridiagonal {
  std::vector<Complex> alpha;
  std::vector<Complex> beta;

  /// Whether beta_k is negligible: sqrt|beta_k| <= u (|alpha_k| + |alpha_(k+1)| + u). The matrix is scaled to
  /// about 1, and the last u lets it split between zeros on the diagonal.
  [[nodiscard]] bool splits_at(std::size_t k) const {
    const double beside = max_norm(alpha[k]) + max_norm(alpha[k + 1]) + unit_roundoff;
    return !(max_norm(beta[k]) > unit_roundoff * unit_roundoff * beside * beside);
  }
};

/// One QL sweep over rows first..last, read from `t` and written to `next`. Returns false if a squared cosine
/// exceeds `limit`, or if the result is not finite.
bool sweep(const Tridiagonal& t, Tridiagonal& next, std::size_t first, std::size_t last, Complex shift,
           double limit) {
  // c and s are the squared cosine and sine of a rotation. For k from last - 1 down to first:
  //   r = p + beta_k,   c = p / r,   s = beta_k / r,
  //   gamma = c (alpha_k - shift) - s previous_gamma,
  //   new alpha_(k+1) = previous_gamma + alpha_k - gamma,
  //   new beta_(k+1) = r times the previous s,
  //   p = gamma^2 / c, or its limit previous_c beta_k if c = 0.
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
    // Real shifts keep a real matrix real, where r = p + beta_k can pass through zero and make c huge. So the
    // very first shift is moved off the real axis.
    bool perturb_shift = first == 0;
    for (int step = 0; step < most_qr_steps && !t.splits_at(first); ++step) {
      std::size_t last = first + 1;
      while (last + 1 < n && !t.splits_at(last)) ++last;
      Complex shift = wilkinson_shift(t.alpha[first + 1], t.beta[first], t.alpha[first]);
      if (perturb_shift) shift += std::sqrt(std::abs(t.beta[first])) * asymmetric_direction(step) / 2.0;
      const bool taken =
          sweep(t, next, first, last, shift, step < careful_steps ? largest_cosine_squared : HUGE_VAL);
      perturb_shift = !taken || step % careful_steps == careful_steps - 1;
      if (!taken) continue;
      std::copy(&next.alpha[first], &next.alpha[last] + 1, &t.alpha[first]);
      std::copy(&next.beta[first], &next.beta[last - 1] + 1, &t.beta[first]);
    }
  }
  return std::move(t.alpha);
}

}  // namespace tridroot::detail
