// Single-shift QR on a complex Hessenberg matrix, eigenvalues only.
//
// Eigen's ComplexSchur does the same, but cannot be stopped at a deadline, and this is the one O(n^3)
// stage of a solve.
#include "matrix/qr.hpp"

namespace tridroot::detail {
namespace {

/// Wilkinson's shift makes no progress on a cyclic matrix, so once in this many steps it is perturbed.
constexpr int steps_between_exceptional_shifts = 10;

/// The unitary matrix [conj c, conj s; -s, c], where |c|^2 + |s|^2 = 1.
struct Rotation {
  Complex c = 1;
  Complex s = 0;
};

class Hessenberg {
 public:
  Hessenberg(std::vector<Complex> rows, std::size_t n) : rows_(std::move(rows)), n_(n), rotations_(n) {}

  Complex& at(std::size_t row, std::size_t column) { return rows_[row * n_ + column]; }

  /// The first row of the unreduced block that ends at `last`. The subdiagonal entry that bounds the block,
  /// being at most u times the sum of its two diagonal neighbours, is set to zero.
  std::size_t block_start(std::size_t last) {
    std::size_t k = last;
    for (; k > 0; --k) {
      const double beside = max_norm(at(k - 1, k - 1)) + max_norm(at(k, k));
      if (!(max_norm(at(k, k - 1)) > unit_roundoff * beside)) break;
    }
    if (k > 0) at(k, k - 1) = 0;
    return k;
  }

  /// One QR step on rows and columns first..last: H - shift I = Q R, and then H <- R Q + shift I.
  void step(std::size_t first, std::size_t last, Complex shift) {
    for (std::size_t k = first; k <= last; ++k) at(k, k) -= shift;
    // R = G_(last-1) ... G_first (H - shift I), where the rotation G_k of rows k and k + 1 zeroes h_(k+1)k:
    // (c, s) = (h_kk, h_(k+1)k) / length.
    for (std::size_t k = first; k < last; ++k) {
      const double length = std::hypot(std::abs(at(k, k)), std::abs(at(k + 1, k)));
      const auto [c, s] = rotations_[k] =
          length == 0 ? Rotation{} : Rotation{at(k, k) / length, at(k + 1, k) / length};
      for (std::size_t j = k; j <= last; ++j) {
        const Complex top = at(k, j);
        at(k, j) = times(std::conj(c), top) + times(std::conj(s), at(k + 1, j));
        at(k + 1, j) = times(c, at(k + 1, j)) - times(s, top);
      }
    }
    // R Q = R G_first* ... G_(last-1)*, formed one row at a time to stay in the cache.
    for (std::size_t i = first; i <= last; ++i) {
      for (std::size_t k = i > first ? i - 1 : first; k < last; ++k) {
        const auto [c, s] = rotations_[k];
        const Complex left = at(i, k);
        at(i, k) = times(left, c) + times(at(i, k + 1), s);
        at(i, k + 1) = times(at(i, k + 1), std::conj(c)) - times(left, std::conj(s));
      }
      at(i, i) += shift;
    }
  }

 private:
  std::vector<Complex> rows_;
  std::size_t n_;
  std::vector<Rotation> rotations_;
};

}  // namespace

std::vector<Complex> hessenberg_eigenvalues(std::vector<Complex> rows, std::size_t n, Context& context) {
  Hessenberg h(std::move(rows), n);
  std::vector<Complex> values(n);
  for (std::size_t last = n; last-- > 0;) {
    for (int step = 1; step <= most_qr_steps; ++step) {
      context.advance(n - 1 - last, n);
      const std::size_t first = h.block_start(last);
      if (first == last) break;
      const Complex below = h.at(last, last - 1);
      Complex shift =
          wilkinson_shift(h.at(last - 1, last - 1), h.at(last - 1, last) * below, h.at(last, last));
      if (step % steps_between_exceptional_shifts == 0) shift += std::abs(below) * asymmetric_direction(step);
      h.step(first, last, shift);
    }
    values[last] = h.at(last, last);
  }
  return values;
}

}  // namespace tridroot::detail
