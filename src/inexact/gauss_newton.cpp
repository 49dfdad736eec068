#include "inexact/gauss_newton.hpp"

#include <algorithm>
#include <numeric>

#include "matrix/least_squares.hpp"

namespace tridroot::detail {
namespace {

/// Gauss-Newton takes at most most_steps + bits / bits_per_step steps. A useful start is near the fit within
/// a few steps, and from there each step in double gains at least `bits_per_step` bits.
constexpr slong most_steps = 24;
constexpr slong bits_per_step = 20;
/// A step that does not shorten the residual is halved up to this many times.
constexpr int most_halvings = 6;
/// The iteration stops after a step that leaves more than this share of the residual's length.
constexpr double stalled = 0.999;
/// Lawson's iteration converges linearly; this many steps come within a few percent of the minimax fit.
constexpr int most_lawson_steps = 100;
/// The share of the tolerance that a fit may use; the rest is for rounding it to decimal.
constexpr double usable = 0.98;
/// Residuals are computed to this many bits below the tolerance, so that their error does not steer the fit.
constexpr slong residual_guard_bits = 24;

/// A vector of wide numbers as doubles times one power of two, 2^unit, which is that of the largest.
struct Scaled {
  explicit Scaled(std::span<const Wide> wide) {
    for (const Wide& z : wide) unit = std::max(unit, z.exponent());
    for (const Wide& z : wide) values.push_back(z.in_units(unit));
  }
  [[nodiscard]] Wide length() const {
    const auto add = [](double sum, Complex z) { return sum + std::norm(z); };
    return Wide(std::sqrt(std::accumulate(values.begin(), values.end(), 0.0, add)), unit);
  }

  std::vector<Complex> values;
  std::int64_t unit = Wide::zero_exponent;
};

/// The coefficients b of q / (x - root). The recurrences run from each end towards `peak`, the index of the
/// largest term of q(root), which keeps both stable:
///   b_(k-1) = q_k + root b_k       for k > peak,
///   b_k = (b_(k-1) - q_k) / root   for k < peak.
std::vector<Wide> deflate(std::span<const Wide> q, const Wide& root) {
  const double log2_root = root.log2_modulus();
  const auto size = [&](std::size_t k) {
    return static_cast<double>(q[k].exponent()) + log2_root * static_cast<double>(k);
  };
  std::size_t peak = 0;
  for (std::size_t k = 1; k < q.size(); ++k) peak = size(k) > size(peak) ? k : peak;
  std::vector<Wide> b(q.size());
  for (std::size_t k = q.size() - 1; k > peak; --k) b[k - 1] = q[k] + root * b[k];
  const Wide inverse = Wide(1) / root;
  for (std::size_t k = 0; k < peak; ++k) b[k] = ((k > 0 ? b[k - 1] : Wide()) - q[k]) * inverse;
  return b;
}

/// The Jacobian of the residuals (q_k - p_k) / w_k with respect to the roots z_i of q. Column i holds the
/// coefficients of dq/dz_i = -m_i q / (x - z_i), each over its weight, divided by 2^units[i].
struct Jacobian {
  Jacobian(const Structure& roots, const Deviation& at, const Target& target, Context& context) {
    for (const MultipleRoot& root : roots) {
      context.poll();
      add(deflate(at.q, to_wide(root.value)), -static_cast<double>(root.multiplicity), target);
    }
  }
  void add(std::vector<Wide> derivative, double multiplier, const Target& target) {
    for (std::size_t k = 0; k < derivative.size(); ++k) {
      derivative[k] = derivative[k] * multiplier / target.distance.weights()[k];
    }
    Scaled column(derivative);
    columns.push_back(std::move(column.values));
    units.push_back(column.unit);
  }

  Columns columns;
  std::vector<std::int64_t> units;
};

class Iteration {
 public:
  Iteration(Fitted start, std::vector<std::size_t> conjugate_of, const Target& target, Context& context)
      : target_(target),
        context_(context),
        conjugate_of_(std::move(conjugate_of)),
        now_(std::move(start)),
        at_(deviation(now_)) {}

  /// Damped Gauss-Newton towards the least-squares fit, with the leading coefficient fixed. Each step finds
  /// the x that minimises |J x - residual|, and moves the roots by -x / 2^halvings.
  void fit_least_squares() {
    for (slong count = 0; count < most_steps + target_.bits / bits_per_step; ++count) {
      const Jacobian j(now_.roots, at_, target_, context_);
      const Scaled residual(at_.relative);
      if (residual.unit < -target_.bits) return;
      const LeastSquares step = least_squares(j.columns, residual.values);
      bool moved = false;
      for (int halvings = 0; !moved && halvings <= most_halvings; ++halvings) {
        moved = try_step(step.x, j, residual.unit - halvings, [&](const Deviation& next) {
          return smaller(Scaled(next.relative).length(), residual.length());
        });
      }
      if (!moved || smaller(residual.length() * stalled, Scaled(at_.relative).length())) return;
    }
  }

  /// Moves towards the minimax fit by Lawson's iteration on one linearisation. The leading coefficient is
  /// free: its relative change is one more unknown, whose derivative is q. With error = |residual - J x| in
  /// each row, a step minimises sum shares_k error_k^2, and then sets
  ///   shares_k <- shares_k error_k / sum_j shares_j error_j.
  void fit_minimax() {
    Jacobian j(now_.roots, at_, target_, context_);
    j.add(at_.q, 1, target_);
    const Scaled residual(at_.relative);
    const double allowed = usable * target_.tolerance.in_units(residual.unit).real();
    std::vector<double> shares(residual.values.size(), 1 / static_cast<double>(residual.values.size()));
    for (int count = 0; count < most_lawson_steps; ++count) {
      context_.poll();
      Columns a = j.columns;
      a.push_back(residual.values);
      for (std::vector<Complex>& column : a) {
        for (std::size_t k = 0; k < shares.size(); ++k) column[k] *= std::sqrt(shares[k]);
      }
      const std::vector<Complex> b = std::move(a.back());
      a.pop_back();
      const LeastSquares step = least_squares(a, b);
      double worst = 0;
      double squares = 0;  // sqrt(squares) is a lower bound on the minimax error
      for (std::size_t k = 0; k < shares.size(); ++k) {
        const double error = std::abs(step.residual[k]) / std::sqrt(shares[k]);
        worst = std::max(worst, error);
        squares += std::norm(step.residual[k]);
        shares[k] = std::max(shares[k] * error, unit_roundoff * allowed);
      }
      if (!(std::sqrt(squares) <= allowed)) return;
      if (worst < usable * allowed) {
        try_step(step.x, j, residual.unit, [](const Deviation&) { return true; });
        return;
      }
      const double total = std::accumulate(shares.begin(), shares.end(), 0.0);
      for (double& share : shares) share /= total;
    }
  }

  [[nodiscard]] bool fits() const { return smaller(to_wide(at_.bound), target_.tolerance * usable); }
  [[nodiscard]] Fitted result() && { return std::move(now_); }

 private:
  [[nodiscard]] Deviation deviation(const Fitted& f) const {
    return target_.distance.to(f.leading, [&](slong) { return f.roots; }, target_.bits, context_);
  }

  /// Subtracts x_i 2^(unit - j.units[i]) from each root i, keeping conjugate pairs conjugate. An extra last
  /// entry of x is the relative decrease of the leading coefficient. The step is kept, and true returned,
  /// only if `accept` approves the new deviation.
  template <class Accept>
  bool try_step(const std::vector<Complex>& x, const Jacobian& j, std::int64_t unit, const Accept& accept) {
    if (!std::all_of(x.begin(), x.end(), is_finite)) return false;
    Fitted next = now_;
    for (std::size_t i = 0; i < next.roots.size(); ++i) {
      Ball& z = next.roots[i].value;
      z = z + Wide(-x[i], unit - j.units[i]);
      round_point(z, target_.bits + FLINT_BITS);
      if (!conjugate_of_.empty() && conjugate_of_[i] == i) arf_zero(im(z));
      if (!conjugate_of_.empty() && conjugate_of_[i] < i) acb_conj(z, next.roots[conjugate_of_[i]].value);
      if (acb_is_zero(z) != 0) return false;
    }
    if (x.size() > next.roots.size()) {
      const Point share =
          to_point(Wide(conjugate_of_.empty() ? x.back() : x.back().real(), unit - j.units.back()));
      next.leading = next.leading * GaussianRational{1 - to_mpq(re(share)), -to_mpq(im(share))};
    }
    Deviation there = deviation(next);
    if (!accept(there)) return false;
    now_ = std::move(next);
    at_ = std::move(there);
    return true;
  }

  const Target& target_;
  Context& context_;
  // For a real target, the index of each root's conjugate; otherwise empty.
  std::vector<std::size_t> conjugate_of_;
  Fitted now_;
  Deviation at_;
};

}  // namespace

Target::Target(const RationalPoly& p, const mpq_class& allowed)
    : distance(p),
      tolerance(to_wide(to_ball({allowed, 0}, FLINT_BITS))),
      bits(residual_guard_bits - tolerance.exponent()) {}

void measure(Fitted& fitted, const Target& target, Context& context) {
  const Deviation at =
      target.distance.to(fitted.leading, [&](slong) { return fitted.roots; }, target.bits, context);
  const Jacobian j(fitted.roots, at, target, context);
  const std::vector<double> lengths = sensitivities(j.columns);
  for (std::size_t i = 0; i < lengths.size(); ++i) {
    // A factorisation in double cannot resolve a length above 1 / u, so the length is capped there.
    fitted.sensitivity.emplace_back(lengths[i] < 1 / unit_roundoff ? lengths[i] : 1 / unit_roundoff,
                                    -j.units[i]);
    // Every entry of a scaled column has a modulus below 4.
    fitted.leverage.emplace_back(4, j.units[i]);
  }
}

std::optional<Fitted> fit(Structure start, const Target& target, Context& context) {
  const RationalPoly& p = target.distance.polynomial();
  std::vector<std::size_t> conjugate_of;
  for (const MultipleRoot& root : start) {
    if (acb_is_zero(root.value) != 0) return std::nullopt;
    if (!p.numerator.is_real()) continue;
    const Point conjugated = conjugate(Disc{root.value, {}}).centre;
    const auto partner = std::find_if(start.begin(), start.end(), [&](const MultipleRoot& other) {
      return other.multiplicity == root.multiplicity && acb_equal(other.value, conjugated) != 0;
    });
    if (partner == start.end()) return std::nullopt;
    conjugate_of.push_back(static_cast<std::size_t>(partner - start.begin()));
  }
  Iteration iteration({std::move(start), p.coefficient(p.degree())}, std::move(conjugate_of), target,
                      context);
  iteration.fit_least_squares();
  for (int round = 0; round < 2 && !iteration.fits(); ++round) iteration.fit_minimax();
  if (!iteration.fits()) return std::nullopt;
  Fitted fitted = std::move(iteration).result();
  measure(fitted, target, context);
  return fitted;
}

}  // namespace tridroot::detail
