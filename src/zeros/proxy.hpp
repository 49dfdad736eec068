// A Chebyshev proxy for a function on one piece of its interval, and the zeros that it shows.
#pragma once

#include <functional>
#include <vector>

#include "arith/context.hpp"

namespace tridroot::detail {

struct Proxy {
  enum class Quality { resolved, noisy, unresolved };

  double low = 0;
  double high = 0;
  std::vector<double> values{};  ///< at the Lobatto points
  double scale = 0;              ///< the largest of them; `series` and `error` are in this unit
  std::vector<double> series{};
  double error = 0;
  Quality quality = Quality::unresolved;

  /// Whether the function is somewhere so small that the proxy has lost digits there, which a proxy of
  /// that place alone would have.
  [[nodiscard]] bool hides_detail() const;
};

/// Samples f on nested grids until the tail of the series is rounding, or below `known_noise`.
[[nodiscard]] Proxy make_proxy(const std::function<double(double)>& f, double low, double high,
                               double known_noise);

/// In [-1, 1], or a little outside.
struct ProxyZero {
  double y = 0;
  double radius = 0;
  long multiplicity = 0;
  double slope = 0;  ///< of the series; for a multiple zero, a number with the sign that follows it
};

/// Eigenvalues between which the series stays within its error are one zero.
[[nodiscard]] std::vector<ProxyZero> proxy_zeros(const std::vector<double>& series, double error,
                                                 Context& context);

}  // namespace tridroot::detail
