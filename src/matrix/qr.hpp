// Eigenvalues in double by the QR iteration. They are only starting points: an iteration that reaches
// its cap returns what it has.
#pragma once

#include <optional>
#include <vector>

#include "arith/context.hpp"
#include "matrix/balance.hpp"

namespace tridroot::detail {

/// Shifts converge in two or three steps to an eigenvalue; many more mean that they never will.
constexpr int most_qr_steps = 60;

/// By whichever iteration below fits the matrix.
[[nodiscard]] std::vector<Point> eigenvalues(const Balanced& matrix, Context& context);

/// Of the tridiagonal matrix with diagonal alpha and off-diagonal pairs sqrt(beta), all beta > 0. O(n^2).
[[nodiscard]] std::vector<double> symmetric_eigenvalues(const std::vector<double>& alpha,
                                                        const std::vector<double>& beta);

/// The same for any complex beta. O(n^2).
[[nodiscard]] std::vector<Complex> complex_symmetric_eigenvalues(std::vector<Complex> alpha,
                                                                 std::vector<Complex> beta, Context& context);

/// Of an upper Hessenberg matrix, given as its rows end to end. O(n^3).
[[nodiscard]] std::vector<Complex> hessenberg_eigenvalues(std::vector<Complex> rows, std::size_t n,
                                                          Context& context);

/// The same for real entries, from the real Schur form: they are real or in exact pairs. Nothing if the
/// iteration does not converge.
[[nodiscard]] std::optional<std::vector<Complex>> real_schur_eigenvalues(const std::vector<Complex>& rows,
                                                                         std::size_t n);

/// The eigenvalue of [a, b; c, d] nearer to d.
[[nodiscard]] inline Complex wilkinson_shift(Complex a, Complex bc, Complex d) {
  const Complex half = (a - d) / 2.0;
  const Complex root = std::sqrt(half * half + bc);
  const Complex larger = std::norm(half + root) > std::norm(half - root) ? half + root : half - root;
  return larger == 0.0 ? d : d - bc / larger;
}

/// A direction that no symmetry of a real matrix shares; it differs from step to step.
[[nodiscard]] inline Complex odd_direction(int step) { return std::polar(1.0, 0.7 + step); }

}  // namespace tridroot::detail
