#include "inexact/gauss_newton.hpp"

#include <algorithm>
#include <numeric>

#include "matrix/least_squares.hpp"

namespace tridroot::detail {
namespace {

/// A start that is any good converges in a few steps; then each step in double gains at least 20 bits.
constexpr slong most_steps = 24;
constexpr slong bits_per_step = 20;
constexpr int most_halvings = 6;
/// A step that would keep this share of the residual's length is the last.
constexpr double stalled = 0.999;
/// Lawson's iteration is linear; this many steps come within a few percent of the minimax fit.
constexpr int most_lawson_steps = 100;
/// The share of the tolerance that a fit may use; the rest is for rounding it to decimal.
constexpr double usable = 0.98;

/// Wide numbers in units of the largest.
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

/// q / (x - root), from each end towards the largest term of q(root), which keeps it stable.
std::vector<Wide> deflate(std::span<const Wide> q, const Wide& root) {
  const double slope = root.log2_modulus();
  const auto size = [&](std::size_t k) {
    return static_cast<double>(q[k].exponent()) + slope * static_cast<double>(k);
  };
  std::size_t peak = 0;
  for (std::size_t k = 1; k < q.size(); ++k) peak = size(k) > size(peak) ? k : peak;
  std::vector<Wide> b(q.size());
  for (std::size_t k = q.size() - 1; k > peak; --k) b[k - 1] = q[k] + root * b[k];
  const Wide inverse = Wide(1) / root;
  for (std::size_t k = 0; k < peak; ++k) b[k] = ((k > 0 ? b[k - 1] : Wide()) - q[k]) * inverse;
  return b;
}

/// Of the weighted coefficients. Each column is in units of its own.
struct Jacobian {
  Jacobian(const Structure& roots, const Deviation& at, const Target& target, Context& context) {
    for (const MultipleRoot& root : roots) {
      context.poll();
      add(deflate(at.q, to_wide(root.value)), -static_cast<double>(root.multiplicity), target);
    }
  }
  void add(std::vector<Wide> derivative, double factor, const Target& target) {
    for (std::size_t k = 0; k < derivative.size(); ++k) {
      derivative[k] = derivative[k] * factor / target.distance.weights()[k];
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
  Iteration(Fitted start, std::vector<std::size_t> mirror, const Target& target, Context& context)
      : target_(target),
        context_(context),
        mirror_(std::move(mirror)),
        now_(std::move(start)),
        at_(deviation(now_)) {}

  /// To the least-squares fit with the leading coefficient fixed.
  void descend() {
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

  /// Towards the minimax fit with the leading coefficient free, by Lawson's reweighting of one linearisation.
  void level() {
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
      double squares = 0;  // its root is at most the minimax error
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

  /// Takes x 2^unit off the unknowns, if `accept` likes the outcome.
  template <class Accept>
  bool try_step(const std::vector<Complex>& x, const Jacobian& j, std::int64_t unit, const Accept& accept) {
    if (!std::all_of(x.begin(), x.end(), is_finite)) return false;
    Fitted next = now_;
    for (std::size_t i = 0; i < next.roots.size(); ++i) {
      Ball& z = next.roots[i].value;
      z = z + Wide(-x[i], unit - j.units[i]);
      round_point(z, target_.bits + FLINT_BITS);
      if (!mirror_.empty() && mirror_[i] == i) arf_zero(im(z));
      if (!mirror_.empty() && mirror_[i] < i) acb_conj(z, next.roots[mirror_[i]].value);
      if (acb_is_zero(z) != 0) return false;
    }
    if (x.size() > next.roots.size()) {
      const Point share = to_point(Wide(mirror_.empty() ? x.back() : x.back().real(), unit - j.units.back()));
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
  std::vector<std::size_t> mirror_;  // empty unless the target is real
  Fitted now_;
  Deviation at_;
};

}  // namespace

Target::Target(const RationalPoly& p, const mpq_class& allowed)
    : distance(p), tolerance(to_wide(to_ball({allowed, 0}, FLINT_BITS))), bits(24 - tolerance.exponent()) {}

void measure(Fitted& fitted, const Target& target, Context& context) {
  const Deviation at =
      target.distance.to(fitted.leading, [&](slong) { return fitted.roots; }, target.bits, context);
  const Jacobian j(fitted.roots, at, target, context);
  const std::vector<double> lengths = sensitivities(j.columns);
  for (std::size_t i = 0; i < lengths.size(); ++i) {
    // Double cannot measure more than this.
    fitted.sensitivity.emplace_back(lengths[i] < 1 / unit_roundoff ? lengths[i] : 1 / unit_roundoff,
                                    -j.units[i]);
    fitted.leverage.emplace_back(4, j.units[i]);
  }
}

std::optional<Fitted> fit(Structure start, const Target& target, Context& context) {
  const RationalPoly& p = target.distance.polynomial();
  std::vector<std::size_t> mirror;
  for (const MultipleRoot& root : start) {
    if (acb_is_zero(root.value) != 0) return std::nullopt;
    if (!p.numerator.is_real()) continue;
    const Point image = conjugate(Disc{root.value, {}}).centre;
    const auto partner = std::find_if(start.begin(), start.end(), [&](const MultipleRoot& other) {
      return other.multiplicity == root.multiplicity && acb_equal(other.value, image) != 0;
    });
    if (partner == start.end()) return std::nullopt;
    mirror.push_back(static_cast<std::size_t>(partner - start.begin()));
  }
  Iteration iteration({std::move(start), p.coefficient(p.degree())}, std::move(mirror), target, context);
  iteration.descend();
  for (int round = 0; round < 2 && !iteration.fits(); ++round) iteration.level();
  if (!iteration.fits()) return std::nullopt;
  Fitted fitted = std::move(iteration).result();
  measure(fitted, target, context);
  return fitted;
}

}  // namespace tridroot::detail
