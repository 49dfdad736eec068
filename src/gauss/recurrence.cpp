#include "gauss/recurrence.hpp"

#include <algorithm>
#include <numeric>

#include "arith/point.hpp"
#include "evaluate/evaluator.hpp"
#include "matrix/qr.hpp"

namespace tridroot::detail {
namespace {

Integer product_of(const Integer& a, const Integer& b) {
  Integer product;
  fmpz_mul(product, a, b);
  return product;
}

/// top / (bottom 2^unit), with a relative error below 3 u^2 unless it underflows.
std::pair<double, double> two_doubles(const Integer& top, const Integer& bottom, slong unit) {
  Ball quotient;
  arf_fmpz_div_fmpz(re(quotient), top, bottom, 2 * FLINT_BITS - 2, ARF_RND_DOWN);
  const DoubleDouble rounded = to_double_double(quotient, unit);
  return {rounded.high.real(), rounded.low.real()};
}

}  // namespace

ThreeTermRecurrence::ThreeTermRecurrence(const Classical& weight, slong degree, Context& context) {
  const std::vector<Ratio> zeta = weight.chain(degree, context);
  Magnitude largest;
  for (const auto& [top, bottom] : zeta) {
    Magnitude size;
    mag_set_fmpz(size, top);
    mag_div_fmpz(size, size, bottom);
    mag_max(largest, largest, size);
  }
  if (degree > 0) unit_ = top_exponent(largest) + 2;
  for (std::size_t j = 0; j < zeta.size(); j += 2) {
    context.poll();
    const Ratio& even = zeta[j];
    const Ratio& odd = zeta[j + 1];
    Step step{product_of(even.bottom, odd.bottom), product_of(even.top, odd.bottom), {}};
    fmpz_addmul(step.shift, odd.top, even.bottom);
    RoundedRow& row = rows_.emplace_back();
    std::tie(row.alpha_high, row.alpha_low) = two_doubles(step.shift, step.scale, unit_);
    if (j > 0) {
      const Integer top = product_of(zeta[j - 1].top, even.top);
      step.back = product_of(top, product_of(zeta[j - 2].bottom, odd.bottom));
      std::tie(row.beta_high, row.beta_low) =
          two_doubles(top, product_of(zeta[j - 1].bottom, even.bottom), 2 * unit_);
    }
    steps_.push_back(std::move(step));
  }
}

std::vector<Float> ThreeTermRecurrence::starts(Context& context) const {
  std::vector<Complex> alpha;
  std::vector<Complex> beta;
  for (const RoundedRow& row : rows_) {
    // A beta that has underflowed must stay positive, for the iteration to be real.
    if (!alpha.empty()) beta.emplace_back(std::max(row.beta_high, std::numeric_limits<double>::min()));
    alpha.emplace_back(row.alpha_high);
  }
  std::vector<Complex> eigenvalues = symmetric_eigenvalues(alpha, beta, context);
  std::ranges::sort(eigenvalues, {}, [](Complex z) { return z.real(); });
  std::vector<Float> points(eigenvalues.size());
  for (std::size_t i = 0; i < points.size(); ++i) {
    arf_set_d(points[i], eigenvalues[i].real());
    arf_mul_2exp_si(points[i], points[i], unit_);
  }
  return points;
}

bool ThreeTermRecurrence::by_kernel(std::span<const Float> points, std::span<DriftedValue> out,
                                    Context& context) const {
  const auto is_too_small = [](const RoundedRow& row) { return row.beta_high < least_beta; };
  if (rows_.empty() || std::any_of(rows_.begin() + 1, rows_.end(), is_too_small)) return false;
  std::vector<double> scaled;
  for (Float y : points) {
    arf_mul_2exp_si(y, y, -unit_);
    scaled.push_back(arf_get_d(y, ARF_RND_DOWN));
    if (std::abs(scaled.back()) > farthest_point || arf_equal_d(y, scaled.back()) == 0) return false;
  }
  std::vector<std::size_t> all(points.size());
  std::iota(all.begin(), all.end(), 0);
  for_each_batch(context, all, static_cast<double>(rows_.size()), [&](std::span<const std::size_t> batch) {
    RealLanes lanes{};
    for (std::size_t k = 0; k < batch.size(); ++k) lanes[k] = scaled[batch[k]];
    const ScaledValues values = three_terms(rows_, lanes);
    for (std::size_t k = 0; k < batch.size(); ++k) {
      arb_mul_2exp_si(out[batch[k]].value, acb_realref(to_point(DoubleDouble{values.high[k], values.low[k]})),
                      std::lround(values.exponent[k]) + unit_ * std::ssize(rows_));
    }
  });
  return true;
}

void ThreeTermRecurrence::by_long_floats(std::span<const Float> points, slong precision,
                                         std::span<DriftedValue> out, Context& context) const {
  const slong finer = precision + FLINT_BITS;  // so that the product of all the scales adds next to no error
  RealBall scales;
  arb_one(scales);
  for (const Step& step : steps_) {
    context.poll();
    arb_mul_fmpz(scales, scales, step.scale, finer);
  }
  const double nanoseconds = at_length(100, precision) * static_cast<double>(steps_.size());
  context.parallel_for(points.size(), nanoseconds, [&](std::size_t i) {
    Float value;
    Float before;
    Float factor;
    arf_one(value);
    for (const auto& [scale, shift, back] : steps_) {
      context.poll();
      arf_mul_fmpz(factor, points[i], scale, ARF_PREC_EXACT, ARF_RND_DOWN);
      arf_sub_fmpz(factor, factor, shift, precision, ARF_RND_DOWN);
      arf_mul(factor, factor, value, precision, ARF_RND_DOWN);
      arf_mul_fmpz(before, before, back, precision, ARF_RND_DOWN);
      arf_sub(before, factor, before, precision, ARF_RND_DOWN);
      arf_swap(value, before);
    }
    arb_set_arf(out[i].value, value);
    arb_div(out[i].value, out[i].value, scales, finer);
  });
}

std::vector<DriftedValue> ThreeTermRecurrence::values(std::span<const Float> points, slong precision,
                                                      Context& context) const {
  std::vector<DriftedValue> out(points.size());
  if (precision > kernel_bits || !by_kernel(points, out, context))
    by_long_floats(points, precision, out, context);
  // Either way, the drift is at most 2^(4 - precision) (|y| + 2^unit).
  for (std::size_t i = 0; i < points.size(); ++i) {
    Magnitude& drift = out[i].drift;
    arf_get_mag(drift, points[i]);
    mag_add_ui_2exp_si(drift, drift, 1, unit_);
    mag_mul_2exp_si(drift, drift, 4 - precision);
  }
  return out;
}

bool ThreeTermRecurrence::has_root(const mpq_class& y, Context& context) const {
  // With y = top / bottom, `value` is F_k bottom^k.
  const Integer top = to_integer(y.get_num());
  const Integer bottom = to_integer(y.get_den());
  const Integer square = product_of(bottom, bottom);
  Integer value = integer(1);
  Integer before;
  for (const auto& [scale, shift, back] : steps_) {
    context.poll();
    Integer factor = product_of(scale, top);
    fmpz_submul(factor, shift, bottom);
    Integer next = product_of(factor, value);
    fmpz_submul(next, product_of(back, square), before);
    before = std::exchange(value, std::move(next));
  }
  return fmpz_is_zero(value) != 0;
}

}  // namespace tridroot::detail
