// Exact matrix arithmetic from the definitions, to check the library's matrices against.
#pragma once

#include "arith/gaussian.hpp"
#include "tridroot/tridroot.hpp"

namespace tridroot::testing {

inline ExactMatrix transpose(const ExactMatrix& a) {
  ExactMatrix t(a.front().size());
  for (const auto& row : a) {
    for (std::size_t j = 0; j < row.size(); ++j) t[j].push_back(row[j]);
  }
  return t;
}

inline ExactMatrix product(const ExactMatrix& a, const ExactMatrix& b) {
  using detail::operator+;
  using detail::operator*;
  ExactMatrix c(a.size(), std::vector<GaussianRational>(b.front().size()));
  for (std::size_t i = 0; i < a.size(); ++i) {
    for (std::size_t k = 0; k < b.size(); ++k) {
      if (detail::is_zero(a[i][k])) continue;
      for (std::size_t j = 0; j < b[k].size(); ++j) c[i][j] = c[i][j] + a[i][k] * b[k][j];
    }
  }
  return c;
}

/// det(x - A), by the Faddeev-LeVerrier recurrence. From M_0 = 0 and c_n = 1,
///   M_k = A (M_(k-1) + c_(n-k+1) I),  c_(n-k) = -trace(M_k) / k.
inline Polynomial characteristic_polynomial(const ExactMatrix& a) {
  using detail::operator+;
  using detail::operator/;
  const std::size_t n = a.size();
  std::vector<GaussianRational> descending{{1, 0}};
  ExactMatrix m(n, std::vector<GaussianRational>(n));
  for (std::size_t k = 1; k <= n; ++k) {
    for (std::size_t i = 0; i < n; ++i) m[i][i] = m[i][i] + descending.back();
    m = product(a, m);
    GaussianRational trace;
    for (std::size_t i = 0; i < n; ++i) trace = trace + m[i][i];
    descending.push_back(trace / GaussianRational{-static_cast<long>(k), 0});
  }
  return Polynomial::from_descending(descending);
}

inline Polynomial monic(const Polynomial& p) {
  using detail::operator/;
  return p * Polynomial::from_ascending(
                 {GaussianRational{1, 0} / p.coefficient(static_cast<std::size_t>(p.degree()))});
}

}  // namespace tridroot::testing
