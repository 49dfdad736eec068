#include "evaluate/sparse.hpp"

#include <algorithm>
#include <optional>

#include "arith/limits.hpp"

namespace tridroot::detail {
namespace {

/// A product of balls costs about as much as this many steps of Horner's rule in double-double.
constexpr slong steps_for_a_ball = 64;

struct ExactTerm {
  slong power = 0;
  Point coefficient;
};

class SparseEvaluator final : public Evaluator {
 public:
  /// `list` has the terms of f^(order) / order!, by rising power. It is not empty.
  SparseEvaluator(const GaussianPoly& f, slong order, std::vector<ExactTerm> list, Context& context)
      : f_(f), order_(order), list_(std::move(list)), context_(context) {}

  [[nodiscard]] slong degree() const override { return list_.back().power; }
  [[nodiscard]] bool is_real() const override { return f_.is_real(); }
  [[nodiscard]] Wide leading() const override { return to_wide(list_.back().coefficient); }
  [[nodiscard]] double nanoseconds() const override {
    return 300 * static_cast<double>(std::ssize(list_) * (count_bits(degree()) + 1));
  }

  slong sample(std::span<Sample> samples, std::vector<std::size_t> rows,
               std::span<const slong> tolerance) override {
    return sample_each(samples, rows, tolerance, nanoseconds(), context_,
                       [&](const Point& z, slong aim) { return evaluate(z, aim); });
  }

  [[nodiscard]] Disc value(const Point& z, slong tolerance) const override {
    return evaluate(z, tolerance).value;
  }

  [[nodiscard]] std::unique_ptr<Evaluator> taylor_coefficient(slong order) const override {
    std::vector<ExactTerm> list;
    Integer binomial;
    for (const auto& [power, coefficient] : list_) {
      if (power < order) continue;
      fmpz_bin_uiui(binomial, static_cast<ulong>(power), static_cast<ulong>(order));
      acb_mul_fmpz(list.emplace_back(ExactTerm{power - order, {}}).coefficient, coefficient, binomial,
                   ARF_PREC_EXACT);
    }
    if (list.empty()) list.emplace_back();
    return std::make_unique<SparseEvaluator>(f_, order_ + order, std::move(list), context_);
  }

  [[nodiscard]] RoundedPoly rounded() const override {
    std::vector<Wide> ascending(static_cast<std::size_t>(degree() + 1));
    for (const auto& [power, c] : list_) ascending[static_cast<std::size_t>(power)] = to_wide(c);
    return RoundedPoly(std::move(ascending));
  }

  [[nodiscard]] const Terms* terms() override {
    if (order_ > 0) return nullptr;
    return terms_ ? &*terms_ : &terms_.emplace(f_);
  }

 private:
  /// Sums the terms in ball arithmetic, with more bits until the radius is at most 2^tolerance.
  [[nodiscard]] Evaluation evaluate(const Point& z, slong tolerance) const {
    const double log2_modulus = acb_is_zero(z) != 0 ? 0 : to_wide(z).log2_modulus();
    double top = -HUGE_VAL;
    for (const auto& [power, c] : list_)
      top = std::max(top, static_cast<double>(top_exponent(c)) + static_cast<double>(power) * log2_modulus);
    // A power of a complex ball loses up to twice the bits of its exponent.
    slong bits = std::max<slong>(std::lround(top) - tolerance, 0) + 2 * count_bits(degree()) + FLINT_BITS / 2;
    for (;; bits *= 2) {
      require_precision(bits);
      Ball sum;
      Ball monomial;
      for (const auto& [power, c] : list_) {
        context_.poll();
        acb_pow_ui(monomial, z, static_cast<ulong>(power), bits);
        acb_addmul(sum, monomial, c, bits);
      }
      Disc value = to_disc(sum);
      if (top_exponent(value.radius) > tolerance) continue;
      mag_set_ui_2exp_si(value.radius, 1, tolerance);  // A disc must have a radius even at an exact root.
      return {std::move(value), bits};
    }
  }

  const GaussianPoly& f_;
  slong order_;
  std::vector<ExactTerm> list_;
  Context& context_;
  std::optional<Terms> terms_;  // made when first needed
};

}  // namespace

bool is_sparse(const GaussianPoly& f) {
  slong allowed = f.degree() / (steps_for_a_ball * std::max<slong>(count_bits(f.degree()), 1));
  for (slong k = 0; k <= f.degree() && allowed >= 0; ++k) allowed -= f.is_zero_at(k) ? 0 : 1;
  return allowed >= 0;
}

std::unique_ptr<Evaluator> sparse_evaluator(const GaussianPoly& f, Context& context) {
  std::vector<ExactTerm> list;
  for (slong k = 0; k <= f.degree(); ++k) {
    if (!f.is_zero_at(k))
      acb_set_fmpz_fmpz(list.emplace_back(ExactTerm{k, {}}).coefficient, f.re_at(k), f.im_at(k));
  }
  return std::make_unique<SparseEvaluator>(f, 0, std::move(list), context);
}

}  // namespace tridroot::detail
