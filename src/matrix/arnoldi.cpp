#include "matrix/arnoldi.hpp"

#include <algorithm>

#include "arith/limits.hpp"
#include "matrix/qr.hpp"

namespace tridroot::detail {
namespace {

/// If orthogonalising leaves less than this share of a vector's length, what is left is rounding error.
constexpr double vanished = 4 * unit_roundoff;

double length(const std::vector<Complex>& u) {
  double sum = 0;
  for (const Complex z : u) sum += std::norm(z);
  return std::sqrt(sum);
}

std::vector<Complex> normalised(std::vector<Complex> u) {
  const double size = length(u);
  for (Complex& z : u) z /= size;
  return u;
}

}  // namespace

Arnoldi::Arnoldi(const Balanced& companion, const GaussianPoly& p)
    : unit_(companion.exponent()), first_column_(companion.upper.order) {
  for (const auto& entry : companion.upper.entries) first_column_[entry.column] = entry.value.in_units(unit_);
  for (const Wide& s : companion.subdiagonal) superdiagonal_.push_back(s.in_units(unit_));
  // The balanced matrix is D^-1 C D, so the seed is D^-1 times the coefficients of p', highest power first.
  // Here d_0 = 1 and d_(k+1) = s_k d_k, for the subdiagonal s of `companion`.
  std::vector<Wide> seed = to_wide(taylor_coefficient(p, 1));
  std::reverse(seed.begin(), seed.end());
  Wide d(1);
  std::int64_t largest = seed[0].exponent();
  for (std::size_t k = 1; k < seed.size(); ++k) {
    d = d * companion.subdiagonal[k - 1];
    seed[k] = seed[k] / d;
    largest = std::max(largest, seed[k].exponent());
  }
  Vector first(seed.size());
  std::transform(seed.begin(), seed.end(), first.begin(), [&](const Wide& z) { return z.in_units(largest); });
  basis_.push_back(normalised(std::move(first)));
}

Arnoldi::Vector Arnoldi::orthogonalise(Vector& u) const {
  Vector components(basis_.size());
  for (int pass = 0; pass < 2; ++pass) {  // a second pass restores orthogonality (Kahan's "twice is enough")
    for (std::size_t k = 0; k < basis_.size(); ++k) {
      Complex along = 0;
      for (std::size_t j = 0; j < u.size(); ++j) along += times(std::conj(basis_[k][j]), u[j]);
      for (std::size_t j = 0; j < u.size(); ++j) u[j] -= times(along, basis_[k][j]);
      components[k] += along;
    }
  }
  return components;
}

void Arnoldi::step() {
  // One step from the last basis vector q_k:
  //   u = C q_k,   h_jk = q_j* u,   u <- u - sum h_jk q_j,   h_(k+1)k = |u|,   q_(k+1) = u / |u|.
  const Vector& q = basis_.back();
  Vector u(q.size());
  for (std::size_t j = 0; j < u.size(); ++j) {
    u[j] = first_column_[j] * q[0] + (j + 1 < u.size() ? superdiagonal_[j] * q[j + 1] : 0);
  }
  const double before = length(u);
  Vector& column = columns_.emplace_back(orthogonalise(u));
  if (basis_.size() == u.size()) return;
  column.emplace_back(length(u));
  if (length(u) <= vanished * before) {
    // The basis spans an invariant subspace to within rounding, so the process restarts from an arbitrary
    // vector orthogonal to it.
    column.back() = 0;
    for (std::size_t j = 0; j < u.size(); ++j)
      u[j] = asymmetric_direction(static_cast<int>((j * j + 1) * basis_.size() % 9973));
    orthogonalise(u);
  }
  basis_.push_back(normalised(std::move(u)));
}

Balanced Arnoldi::hessenberg(std::size_t order, Context& context) {
  require_dense_order(order);
  for (; columns_.size() < order; step()) context.advance(columns_.size(), order);
  Balanced h{{}, {}, {order, {}}};
  for (std::size_t row = 0; row < order; ++row) {
    if (row > 0) h.subdiagonal.emplace_back(columns_[row - 1][row], unit_);
    for (std::size_t column = row; column < order; ++column) {
      h.upper.entries.push_back({row, column, Wide(columns_[column][row], unit_)});
    }
  }
  return h;
}

}  // namespace tridroot::detail
