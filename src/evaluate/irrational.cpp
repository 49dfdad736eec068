// Let g be 2^s f with its coefficients rounded, each by at most E. Then for degree n
//   |f(z) - g(z) / 2^s| <= E (n + 1) max(1, |z|)^n / 2^s.
#include "evaluate/irrational.hpp"

#include <algorithm>
#include <functional>
#include <map>
#include <mutex>

#include "evaluate/dense.hpp"

namespace tridroot::detail {
namespace {

/// The roundings of one polynomial, at the scales that have been asked for.
class Roundings {
 public:
  struct Level {
    GaussianPoly g;
    std::unique_ptr<Evaluator> values;
  };

  Roundings(std::function<GaussianPoly(slong)> round, Context& context)
      : round_(std::move(round)), context_(context) {}

  const Level& at(slong scale) {
    const std::lock_guard lock(mutex_);
    Level& level = levels_[scale];
    if (!level.values) {
      level.g = round_(scale);
      level.values = dense_evaluator(level.g, context_);
    }
    return level;
  }

 private:
  std::function<GaussianPoly(slong)> round_;
  Context& context_;
  std::mutex mutex_;
  std::map<slong, Level> levels_;
};

/// What f and its derivatives share.
struct Origin {
  IrrationalPoly f;
  slong least_scale;
  slong extra_bits;
  Context& context;
};

class IrrationalEvaluator final : public Evaluator {
 public:
  IrrationalEvaluator(Origin origin, slong degree, Magnitude error, std::function<GaussianPoly(slong)> round)
      : origin_(std::move(origin)),
        degree_(degree),
        error_(std::move(error)),
        roundings_(std::make_shared<Roundings>(std::move(round), origin_.context)) {}

  [[nodiscard]] slong degree() const override { return degree_; }
  [[nodiscard]] bool is_real() const override { return origin_.f.is_real(); }
  [[nodiscard]] double nanoseconds() const override { return roughest().values->nanoseconds(); }

  /// The rounded coefficient is within 2^-120 of the true one, and rounding it to nearest adds u.
  [[nodiscard]] Wide leading() const override {
    constexpr slong double_bits = 53;
    Point c;
    arf_set_round_fmpz(re(c), roughest().g.re_at(degree_), double_bits, ARF_RND_NEAR);
    arf_set_round_fmpz(im(c), roughest().g.im_at(degree_), double_bits, ARF_RND_NEAR);
    return to_wide(c) * Wide(1, -origin_.least_scale);
  }

  slong sample(std::span<Sample> samples, std::vector<std::size_t> rows,
               std::span<const slong> tolerance) override {
    std::vector<Magnitude> effects(samples.size());
    slong scale = origin_.least_scale;
    for (const std::size_t i : rows) {
      effects[i] = effect_at(samples[i].point);
      scale = std::max(scale, scale_for(samples[i].point, effects[i], tolerance[i]));
    }
    std::vector<slong> scaled(samples.size());
    for (const std::size_t i : rows) {
      // A sample that is known is one of f. It stays marked as known, but too rough to be kept for g.
      scaled[i] = tolerance[i] + scale - 1;
      samples[i].value = Wide();
      mag_set_ui_2exp_si(samples[i].error, 1, scaled[i] + 1);
    }
    const slong bits = roundings_->at(scale).values->sample(samples, rows, scaled);
    for (const std::size_t i : rows) {
      Sample& s = samples[i];
      s.value = s.value * Wide(1, -scale);
      mag_add(s.error, s.error, effects[i]);
      mag_mul_2exp_si(s.error, s.error, -scale);
      if (s.meets(tolerance[i])) continue;
      Disc disc = value(s.point, tolerance[i] - 1);
      s.value = to_wide(disc.centre);
      s.error = std::move(disc.radius);
    }
    return bits;
  }

  [[nodiscard]] Disc value(const Point& z, slong tolerance) const override {
    const Magnitude effect = effect_at(z);
    const slong scale = scale_for(z, effect, tolerance);
    Disc disc = roundings_->at(scale).values->value(z, tolerance + scale - 1);
    mag_add(disc.radius, disc.radius, effect);
    mag_mul_2exp_si(disc.radius, disc.radius, -scale);
    acb_mul_2exp_si(disc.centre, disc.centre, -scale);
    return disc;
  }

  /// The coefficients of g^(k) / k! are those of g times binomials, of which C(n, k) is the largest.
  [[nodiscard]] std::unique_ptr<Evaluator> taylor_coefficient(slong order) const override {
    Magnitude error;
    mag_bin_uiui(error, static_cast<ulong>(degree_), static_cast<ulong>(order));
    mag_mul(error, error, error_);
    return std::make_unique<IrrationalEvaluator>(
        origin_, degree_ - order, error, [roundings = roundings_, order](slong scale) {
          return detail::taylor_coefficient(roundings->at(scale).g, order);
        });
  }

  [[nodiscard]] RoundedPoly rounded() const override {
    std::vector<Wide> coefficients = to_wide(roughest().g);
    for (Wide& c : coefficients) c = c * Wide(1, -origin_.least_scale);
    return RoundedPoly(std::move(coefficients));
  }

 private:
  [[nodiscard]] const Roundings::Level& roughest() const { return roundings_->at(origin_.least_scale); }

  /// E (n + 1) max(1, |z|)^n
  [[nodiscard]] Magnitude effect_at(const Point& z) const {
    const auto n = static_cast<ulong>(std::max<slong>(degree_, 0));
    Magnitude effect;
    acb_get_mag(effect, z);
    if (mag_cmp_2exp_si(effect, 0) < 0) mag_one(effect);
    mag_pow_ui(effect, effect, n);
    mag_mul_ui(effect, effect, n + 1);
    mag_mul(effect, effect, error_);
    return effect;
  }

  /// A scale at which the effect is below a quarter of 2^tolerance. The extra bits double from one scale to
  /// the next, so that few roundings are made.
  [[nodiscard]] slong scale_for(const Point& z, const Magnitude& effect, slong tolerance) const {
    const slong needed = top_exponent(effect) + 2 - tolerance - origin_.least_scale;
    if (needed > origin_.extra_bits) throw Unresolved(to_wide(z), origin_.f);
    slong extra = 0;
    while (extra < needed) extra = std::max<slong>(2 * extra, 2 * FLINT_BITS);
    return origin_.least_scale + extra;
  }

  Origin origin_;
  slong degree_;
  Magnitude error_;  // E
  std::shared_ptr<Roundings> roundings_;
};

}  // namespace

std::unique_ptr<Evaluator> irrational_evaluator(const IrrationalPoly& f, slong extra_bits, Context& context) {
  Magnitude error;
  mag_set_ui(error, 2);  // each of the two parts of a coefficient is off by less than 1
  return std::make_unique<IrrationalEvaluator>(
      Origin{f, f.least_scale(context), extra_bits, context}, f.degree(), error,
      [f, &context](slong scale) { return f.scaled(scale, context); });
}

}  // namespace tridroot::detail
