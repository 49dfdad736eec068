// A proxy is a Chebyshev interpolant that stands for a function on one piece of its interval. Its zeros are
// the eigenvalues of its colleague matrix.
#pragma once

#include <functional>
#include <vector>

#include "arith/context.hpp"

namespace tridroot::detail {

struct Proxy {
  /// `noisy` means that the coefficients level off at a size that may be noise in f, or may be fine detail.
  enum class Quality { resolved, noisy, unresolved };

  double low = 0;
  double high = 0;
  std::vector<double> values{};  ///< f at the Lobatto points
  double scale = 0;              ///< the largest |value|; `series` and `error` are in this unit
  std::vector<double> series{};
  double error = 0;
  Quality quality = Quality::unresolved;

  /// Whether f is so far below `scale` on some stretch that the proxy has lost digits there, which splitting
  /// the piece would recover.
  [[nodiscard]] bool hides_detail() const;
};

/// Samples f on nested grids until the tail of the series is at the level of rounding error, or has levelled
/// off below `known_noise`. If the last grid is not enough, `quality` says so.
[[nodiscard]] Proxy make_proxy(const std::function<double(double)>& f, double low, double high,
                               double known_noise);

/// A zero of a proxy, in the variable y that maps the piece to [-1, 1]. It may lie a little outside.
struct ProxyZero {
  double y = 0;
  double radius = 0;
  long multiplicity = 0;
  /// The derivative of the series at a simple zero. For a multiple zero only its sign has a meaning: that
  /// of the series just to the right.
  double derivative = 0;
};

/// The real zeros of the series, in rising order. Neighbouring eigenvalues count as one multiple zero if the
/// series midway between them cannot be told from zero, given `error`.
[[nodiscard]] std::vector<ProxyZero> proxy_zeros(const std::vector<double>& series, double error,
                                                 Context& context);

}  // namespace tridroot::detail
