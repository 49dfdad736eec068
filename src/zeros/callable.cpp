// The zeros of a callable, without proof. The interval is split into pieces until a Chebyshev interpolant,
// the proxy, matches the function on each. The zeros of the proxies are then polished on the function itself.
#include <algorithm>
#include <array>

#include "arith/rounding.hpp"
#include "chebyshev/interpolant.hpp"
#include "tridroot/errors.hpp"
#include "tridroot/zeros.hpp"
#include "zeros/extremum.hpp"
#include "zeros/proxy.hpp"

namespace tridroot {
namespace detail {
namespace {

/// A piece is not split once its half-width is this share of its distance from 0, since its sample points
/// would soon coincide in double.
constexpr double least_relative_width = 0x1p-36;
/// Near 0 that limit never applies, so splitting also stops at this share of the whole interval.
constexpr double least_share = 0x1p-100;
/// A Chebyshev tail that has stopped falling is taken for noise once it has survived this many splits in a
/// row.
constexpr int noisy_splits = 5;
/// The halves of a piece accept this multiple of its error as noise, since their own estimates will vary.
constexpr double noise_margin = 4;
/// The cap on the number of pieces, which is enough for about a million zeros.
constexpr long most_pieces = 1L << 19;
/// A singularity leaves only a few unresolved pieces. More than this many in a row end the search with an
/// error.
constexpr long most_unresolved = 64;
/// A zero of a proxy is already close to that of the function, so a few steps reach rounding error.
constexpr int most_newton_steps = 4;
/// The candidate split points, with the piece mapped to [-1, 1]. They avoid round numbers, where zeros often
/// lie.
constexpr std::array split_points{-0.0048498, 0.0731, -0.1153, 0.1879, -0.2247};

class Subdivision {
 public:
  Subdivision(const std::function<double(double)>& f, double low, double high, Zeros& out, Context& context)
      : f_(f), low_(low), high_(high), out_(out), context_(context) {}

  /// Finds the zeros in [low, high], from left to right. `known_noise` is the absolute noise in f that was
  /// seen on a piece around this one, and `noisy` counts the successive pieces around it that looked noisy.
  void cover(double low, double high, double known_noise, int noisy) {
    context_.poll();
    if (++pieces_ > most_pieces) refuse(low);
    const Proxy proxy = make_proxy([&](double x) { return value(x); }, low, high, known_noise);
    const double half = high / 2 - low / 2;
    const bool is_least = half <= std::max(least_relative_width * std::max(std::abs(low), std::abs(high)),
                                           least_share * (high_ / 2 - low_ / 2));
    if (proxy.scale == 0) fail("is zero, or underflows, from x = " + text(low) + " to " + text(high));
    if (!is_least &&
        std::all_of(proxy.values.begin(), proxy.values.end(), [](double v) { return std::isinf(v); })) {
      fail("overflows at x = " + text(low));
    }
    noisy = proxy.quality == Proxy::Quality::noisy ? noisy + 1 : 0;
    const bool is_good = proxy.quality == Proxy::Quality::resolved || noisy > noisy_splits;
    if (is_good && (is_least || !proxy.hides_detail())) return collect(proxy);
    if (is_least) return record_singularity(proxy);
    const double middle = split_point(low, high);
    const double noise = is_good ? noise_margin * proxy.error * proxy.scale : known_noise;
    cover(low, middle, noise, noisy);
    cover(middle, high, noise, noisy);
  }

 private:
  static std::string text(double x) { return shortest_decimal(x).str(); }
  [[noreturn]] static void fail(const std::string& what) { throw InputError("the function " + what); }
  [[noreturn]] static void refuse(double x) {
    throw LimitError("the function will not resolve near x = " + text(x));
  }

  [[nodiscard]] double value(double x) const {
    const double y = f_(x);
    if (std::isnan(y)) fail("is NaN at x = " + text(x));
    return y;
  }

  /// The candidate at which |f| is largest, so that no zero lies on the border between two pieces. For
  /// extrema, a difference of f stands for f'.
  [[nodiscard]] double split_point(double low, double high) const {
    constexpr double step = 1e-4;  // of that difference: small, but far above rounding error
    std::pair best(-1.0, 0.0);
    for (const double y : split_points) {
      const double x = point_between(low, high, y);
      const double size = std::abs(value(x) - (out_.extrema ? value(point_between(low, high, y + step)) : 0));
      best = std::max(best, std::pair(std::isfinite(size) ? size : 0, x));
    }
    return best.second;
  }

  /// Newton's iteration with a fixed derivative, next = x - f(x) / derivative. It stops at a step that is
  /// longer than `reach` or that does not reduce |f|.
  [[nodiscard]] double polish(double x, double derivative, double reach) const {
    double at = value(x);
    for (int count = 0; count < most_newton_steps; ++count) {
      const double next = std::clamp(x - at / derivative, low_, high_);
      if (next == x || !(std::abs(next - x) <= reach)) break;
      const double there = value(next);
      if (!(std::abs(there) < std::abs(at))) break;
      x = next;
      at = there;
    }
    return x;
  }

  /// Records the zeros of a proxy that is accepted, or those of its derivative if extrema are sought.
  void collect(const Proxy& p) {
    unresolved_ = 0;
    const auto n = static_cast<double>(p.series.size());
    const std::vector<double> series = out_.extrema ? differentiate(p.series) : p.series;
    if (series.empty()) fail("is constant from x = " + text(p.low) + " to " + text(p.high));
    const double half = p.high / 2 - p.low / 2;
    // By Markov's inequality, differentiating n terms multiplies the error by at most n^2.
    for (const ProxyZero& z : proxy_zeros(series, out_.extrema ? p.error * n * n : p.error, context_)) {
      const bool at_end = (p.low == low_ && std::abs(z.y + 1) <= z.radius) ||
                          (p.high == high_ && std::abs(z.y - 1) <= z.radius);
      if (!at_end && (z.y < -1 || z.y >= 1)) continue;
      double x = point_between(p.low, p.high, std::clamp(z.y, -1.0, 1.0));
      const double radius = z.radius * half;
      if (z.multiplicity == 1 && !out_.extrema) x = polish(x, z.derivative * p.scale / half, half / n);
      // Move the zero onto an end of the interval, or onto 0, if that is within its radius and f vanishes
      // there.
      for (const double round : {low_, high_, std::clamp(0.0, low_, high_)}) {
        if (!out_.extrema && std::abs(x - round) <= radius && value(round) == 0) x = round;
      }
      out_.roots.push_back({shortest_decimal(x), decimal_above(upper_modulus(Wide(radius)), 1),
                            z.multiplicity, false, at_end,
                            out_.extrema ? extremum(z.multiplicity, z.derivative > 0) : Extremum::none});
    }
  }

  /// Handles a piece of the least width that is still unresolved, as at a pole, a jump or a kink. It is
  /// listed as a singularity, or merged with the last one if that is near.
  void record_singularity(const Proxy& p) {
    if (++unresolved_ > most_unresolved) refuse(p.low);
    const auto [least, most] = std::minmax_element(p.values.begin(), p.values.end());
    // If the samples vary by less than half their size, f is far from zero here and nothing need be listed.
    if (!out_.extrema && std::isfinite(p.scale) && *most - *least < p.scale / 2) return;
    if (last_singular_ && p.low - singular_.second <= most_unresolved * (p.high - p.low)) {
      out_.singularities.pop_back();
    } else {
      singular_.first = p.low;
    }
    last_singular_ = true;
    singular_.second = p.high;
    const Decimal radius = decimal_above(upper_modulus(Wide(singular_.second - singular_.first)), 1);
    const mpq_class middle = (mpq_class(singular_.first) + singular_.second) / 2;
    out_.singularities.push_back(
        {nearest_decimal(middle, decimal_exponent(Wide(singular_.second - singular_.first))), radius});
    for (const double end : {low_, high_}) {
      if (!out_.extrema && (end == p.low || end == p.high) && value(end) == 0) {
        out_.roots.push_back({shortest_decimal(end), radius, 1, false, true});
      }
    }
  }

  const std::function<double(double)>& f_;
  double low_;
  double high_;
  Zeros& out_;
  Context& context_;
  long pieces_ = 0;
  long unresolved_ = 0;
  bool last_singular_ = false;
  std::pair<double, double> singular_;  // the span of the last singularity
};

}  // namespace
}  // namespace detail

Zeros zeros(const std::function<double(double)>& f, double low, double high, const ZeroOptions& options) {
  using namespace detail;
  Context context(options.control);
  if (!(low / 2 < high / 2) || std::isinf(low) || std::isinf(high)) {
    throw InputError("the interval must have two different, finite ends, the lower first");
  }
  context.enter("interpolation");
  Zeros out{"", shortest_decimal(low).str(), shortest_decimal(high).str(), 0, options.extrema};
  Subdivision(f, low, high, out, context).cover(low, high, 0, 0);
  return out;
}

}  // namespace tridroot
