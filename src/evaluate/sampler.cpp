#include "evaluate/sampler.hpp"

#include <algorithm>
#include <limits>
#include <tuple>

#include "evaluate/fixed_point.hpp"

namespace tridroot::detail {
namespace {

constexpr slong double_bits = std::numeric_limits<double>::digits;
/// A value this accurate is as good as a double can be once it is divided by a rounded product.
constexpr std::int64_t relative_bits = 48;
/// Fixed point goes this much further than asked, so that the value outlives small moves of other nodes.
constexpr slong spare_bits = 8;
/// The range of the parts of a point in `accurate_horner`.
constexpr std::int64_t point_range = 200;

/// Fewer points than this do not repay splitting the coefficients into digits.
constexpr std::size_t least_digit_rows = 8;
/// One of the widest vectors.
constexpr std::size_t digit_batch = batch_size / 2;

bool is_good(const Sample& s, slong tolerance) {
  return s.known && top_exponent(s.error) <= std::max(tolerance, s.value.exponent() - relative_bits);
}

bool are_conjugate(const Point& a, const Point& b) {
  return arf_equal(re(a), re(b)) != 0 && arf_cmpabs(im(a), im(b)) == 0 && arf_sgn(im(a)) == -arf_sgn(im(b));
}

}  // namespace

Sampler::Sampler(const GaussianPoly& f, Context& context) : f_(f), context_(context) {
  const slong n = f.degree();
  const auto length = [&](slong k) { return std::max(bit_length(f.re_at(k)), bit_length(f.im_at(k))); };
  variable_unit_ =
      std::lround(static_cast<double>(length(0) - length(n)) / static_cast<double>(std::max<slong>(n, 1)));
  if (n > 0 && std::abs(length(0) - length(n)) < point_range) variable_unit_ = 0;
  for (slong k = 0; k <= n; ++k) {
    if (!f.is_zero_at(k)) value_unit_ = std::max(value_unit_, length(k) + k * variable_unit_);
  }
  terms_.reserve(static_cast<std::size_t>(n + 1));
  Point c;
  for (slong k = n; k >= 0; --k) {
    arf_set_round_fmpz(re(c), f.re_at(k), 2 * FLINT_BITS, ARF_RND_DOWN);
    arf_set_round_fmpz(im(c), f.im_at(k), 2 * FLINT_BITS, ARF_RND_DOWN);
    terms_.push_back(horner_term(to_double_double(c, value_unit_ - k * variable_unit_)));
  }
}

std::span<const Sample> Sampler::sample(std::span<const Point> points, std::span<const slong> tolerance,
                                        std::span<const std::size_t> mirror) {
  samples_.resize(points.size());
  std::vector<slong> needed(tolerance.begin(), tolerance.end());
  std::vector<std::size_t> copies;
  std::vector<std::size_t> originals;
  originals.reserve(points.size());
  for (std::size_t i = 0; i < points.size(); ++i) {
    if (acb_equal(samples_[i].node, points[i]) == 0) samples_[i] = {points[i], {}, {}, false};
    // Only a node below the axis is copied, so its source is never a copy.
    if (f_.is_real() && arf_sgn(im(points[i])) < 0 && are_conjugate(points[i], points[mirror[i]])) {
      needed[mirror[i]] = std::min(needed[mirror[i]], needed[i]);
      copies.push_back(i);
    } else {
      originals.push_back(i);
    }
  }
  std::vector<std::size_t> fresh = originals;
  std::erase_if(fresh, [&](std::size_t i) { return samples_[i].known || !fits_double(points[i]); });
  sample_in_double_double(fresh);
  std::erase_if(originals, [&](std::size_t i) { return is_good(samples_[i], needed[i]); });
  sample_in_digits(originals, needed);
  sample_in_fixed_point(originals, needed);
  for (const std::size_t i : copies) {
    samples_[i] = {points[i], conj(samples_[mirror[i]].value), samples_[mirror[i]].error, true};
  }
  return samples_;
}

bool Sampler::fits_double(const Point& z) const {
  const auto fits = [&](const arf_struct* x) {
    return arf_is_zero(x) != 0 || (arf_bits(x) <= double_bits &&
                                   std::abs(fmpz_get_si(ARF_EXPREF(x)) - variable_unit_) < point_range);
  };
  return fits(re(z)) && fits(im(z));
}

void Sampler::sample_in_double_double(std::span<const std::size_t> rows) {
  if (!rows.empty()) bits_ = std::max(bits_, 2 * double_bits);
  for_each_batch(context_, rows, static_cast<double>(terms_.size()), [&](std::span<const std::size_t> some) {
    Batch batch;
    for (const std::size_t i : some) {
      batch.high.set(batch.count++, to_double_double(samples_[i].node, variable_unit_).high);
    }
    const HornerValues out = accurate_horner(terms_, batch);
    for (std::size_t lane = 0; lane < some.size(); ++lane) {
      Sample& s = samples_[some[lane]];
      s.known = is_finite(out.value[lane]) && std::isfinite(out.error[lane]);
      s.value = Wide(out.value[lane], value_unit_);
      s.error = upper_modulus(Wide(out.error[lane], value_unit_));
    }
  });
}

void Sampler::sample_in_digits(std::vector<std::size_t>& rows, std::span<const slong> tolerance) {
  if (rows.size() < least_digit_rows) return;
  std::vector<std::pair<ShortPoint, std::size_t>> points;
  std::erase_if(rows, [&](std::size_t i) {
    const std::optional<ShortPoint> point = to_short_point(samples_[i].node);
    if (point) points.emplace_back(*point, i);
    return point.has_value();
  });
  if (!digits_ && !points.empty()) digits_.emplace(f_);
  // A batch works at the precision of its neediest point, so like goes with like.
  const auto kind = [&](const auto& point) {
    return std::pair(point.first.place, arf_is_zero(im(samples_[point.second].node)));
  };
  std::sort(points.begin(), points.end(), [&](const auto& a, const auto& b) {
    return std::tuple(kind(a), a.first.slope, a.second) < std::tuple(kind(b), b.first.slope, b.second);
  });
  std::vector<std::size_t> starts;
  for (std::size_t k = 0; k < points.size(); ++k) {
    if (k == 0 || k - starts.back() == digit_batch || kind(points[k]) != kind(points[k - 1]))
      starts.push_back(k);
  }
  std::vector<slong> bits(starts.size());
  starts.push_back(points.size());
  context_.parallel_for(bits.size(), evaluation_nanoseconds(f_), [&](std::size_t b) {
    std::vector<ShortPoint> batch;
    std::vector<slong> aims;
    for (std::size_t k = starts[b]; k < starts[b + 1]; ++k) {
      batch.push_back(points[k].first);
      aims.push_back(tolerance[points[k].second] - spare_bits);
    }
    const DigitValues out = digit_horner(*digits_, batch, aims, context_);
    for (std::size_t lane = 0; lane < batch.size(); ++lane) {
      Sample& s = samples_[points[starts[b] + lane].second];
      s.value = out.value[lane];
      mag_set_ui_2exp_si(s.error, 1, aims[lane]);
      s.known = true;
    }
    bits[b] = out.bits;
  });
  for (const slong used : bits) bits_ = std::max(bits_, used);
}

void Sampler::sample_in_fixed_point(std::span<const std::size_t> rows, std::span<const slong> tolerance) {
  std::vector<slong> bits(rows.size());
  context_.parallel_for(rows.size(), evaluation_nanoseconds(f_), [&](std::size_t k) {
    Sample& s = samples_[rows[k]];
    Evaluation result = evaluate(f_, s.node, tolerance[rows[k]] - spare_bits, context_);
    s.value = to_wide(result.value.centre);
    s.error = std::move(result.value.radius);
    s.known = true;
    bits[k] = result.bits;
  });
  for (const slong used : bits) bits_ = std::max(bits_, used);
}

}  // namespace tridroot::detail
