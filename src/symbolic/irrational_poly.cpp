#include "symbolic/irrational_poly.hpp"

#include <algorithm>
#include <functional>

#include "arith/limits.hpp"
#include "arith/point.hpp"
#include "symbolic/balls.hpp"
#include "symbolic/field_gcd.hpp"

namespace tridroot::detail {

/// The balls and the exact coefficients each have a recipe of their own, so that neither needs the other.
struct IrrationalPoly::State {
  std::shared_ptr<Field> field;  ///< It comes first, so that it outlives the numbers.
  slong degree = 0;
  bool real = false;
  std::function<BallPoly(slong precision, Context&)> balls{};
  std::function<FieldPoly()> make_exact{};
  SymbolicPtr tree{};
  FieldPoly known{};

  const FieldPoly& exact() {
    if (known.empty()) known = make_exact();
    return known;
  }

  static IrrationalPoly of(State state) { return IrrationalPoly(std::make_shared<State>(std::move(state))); }

  static IrrationalPoly of(FieldPoly p, bool real, const std::shared_ptr<Field>& field) {
    IrrationalPoly out = of({field, std::ssize(p) - 1, real, {}, {}, {}, std::move(p)});
    out.state_->balls = [self = out.state_.get()](slong precision, Context& context) {
      const std::lock_guard lock(self->field->calcium().mutex());
      BallPoly balls;
      for (slong k = self->degree; k >= 0; --k) {
        context.poll();
        acb_poly_set_coeff_acb(balls, k, self->known[static_cast<std::size_t>(k)].ball(precision));
      }
      return balls;
    };
    return out;
  }

  /// The polynomial that a map makes of f. The map is given twice: on balls, and on exact numbers.
  template <class OnBalls, class OnExact>
  static IrrationalPoly mapped(const IrrationalPoly& f, slong degree, bool real, const OnBalls& on_balls,
                               const OnExact& on_exact) {
    const auto balls = [f, on_balls](slong precision, Context& context) {
      BallPoly p = f.balls(precision, context);
      on_balls(p, precision);
      return p;
    };
    return of(
        {f.field(), degree, real, balls, [f, on_exact] { return on_exact(f.state_->exact(), *f.field()); }});
  }
};

namespace {

/// Balls start at this precision, which settles nearly everything that they can settle.
constexpr slong first_bits = 128;
/// A ball that still holds 0 at this precision is likely to be about 0 itself, so exact arithmetic is asked.
constexpr slong likely_zero_bits = 1024;
/// Each try adds at least half to the precision.
constexpr int most_precision_tries = 16;

/// The powers of the first and the last coefficient that are not exactly zero, if neither ball holds 0.
std::optional<std::pair<slong, slong>> proved_ends(const BallPoly& p) {
  slong low = 0;
  while (low < p->length && acb_is_zero(p->coeffs + low) != 0) ++low;
  const slong high = p->length - 1;
  if (low > high || acb_contains_zero(p->coeffs + low) != 0 || acb_contains_zero(p->coeffs + high) != 0)
    return std::nullopt;
  return std::pair(low, high);
}

/// Runs Euclid's algorithm while each leading ball is clear of 0. It returns true if that ends in a constant.
bool ends_in_constant(BallPoly a, BallPoly b, slong precision, const Calcium& calcium) {
  Ball q;
  for (; b->length > 0 && acb_contains_zero(b->coeffs + b->length - 1) == 0; std::swap(a, b)) {
    if (b->length == 1) return true;
    while (a->length >= b->length) {
      calcium.poll();
      acb_div(q, a->coeffs + a->length - 1, b->coeffs + b->length - 1, precision);
      _acb_vec_scalar_submul(a->coeffs + a->length - b->length, b->coeffs, b->length - 1, q, precision);
      _acb_poly_set_length(a, a->length - 1);
      _acb_poly_normalise(a);
    }
  }
  return false;
}

}  // namespace

slong IrrationalPoly::degree() const { return state_->degree; }
bool IrrationalPoly::is_real() const { return state_->real; }
const SymbolicPtr& IrrationalPoly::tree() const { return state_->tree; }
const std::shared_ptr<Field>& IrrationalPoly::field() const { return state_->field; }

BallPoly IrrationalPoly::balls(slong precision, Context& context) const {
  require_precision(precision);
  require_size(0, static_cast<double>(precision) * static_cast<double>(degree() + 1));
  BallPoly p = state_->balls(precision, context);
  for (slong k = 0; is_real() && k < p->length; ++k) arb_zero(acb_imagref(p->coeffs + k));
  return p;
}

GaussianPoly IrrationalPoly::scaled(slong scale, Context& context) const {
  slong precision = std::max<slong>(scale, 0) + FLINT_BITS;
  for (int tries = 0; tries < most_precision_tries; ++tries) {
    BallPoly p = balls(precision, context);
    acb_poly_scalar_mul_2exp_si(p, p, scale);
    Magnitude widest;
    for (slong k = 0; k < p->length; ++k) {
      mag_max(widest, widest, arb_radref(acb_realref(p->coeffs + k)));
      mag_max(widest, widest, arb_radref(acb_imagref(p->coeffs + k)));
      if (acb_is_finite(p->coeffs + k) == 0) mag_inf(widest);
    }
    // A radius of 1/4 and a rounding of 1/2 add up to less than 1.
    if (mag_cmp_2exp_si(widest, -2) > 0) {
      precision +=
          std::max<slong>(precision / 2, mag_is_inf(widest) != 0 ? 0 : top_exponent(widest) + FLINT_BITS);
      continue;
    }
    GaussianPoly out;
    Integer part;
    for (slong k = p->length - 1; k >= 0; --k) {
      require_size(static_cast<double>(top_exponent(p->coeffs + k)), 0);
      arf_get_fmpz(part, re(p->coeffs + k), ARF_RND_NEAR);
      fmpz_poly_set_coeff_fmpz(out.re, k, part);
      arf_get_fmpz(part, im(p->coeffs + k), ARF_RND_NEAR);
      fmpz_poly_set_coeff_fmpz(out.im, k, part);
    }
    return out;
  }
  throw LimitError("a coefficient could not be computed accurately, with " + std::to_string(precision) +
                   " bits");
}

slong IrrationalPoly::least_scale(Context& context) const {
  // The ends are not zero, so this stops if the balls shrink; `balls` has the limit on precision.
  for (slong precision = first_bits, width = -Wide::zero_exponent;; precision *= 2) {
    const BallPoly p = balls(precision, context);
    const Ball first = coefficient(p, 0);
    const Ball last = coefficient(p, degree());
    if (acb_rel_accuracy_bits(first) > 2 && acb_rel_accuracy_bits(last) > 2)
      return first_bits - std::min(top_exponent(first), top_exponent(last));
    const slong before = width;
    if (acb_is_finite(first) != 0 && acb_is_finite(last) != 0)
      width = std::max(top_exponent(to_disc(first).radius), top_exponent(to_disc(last).radius));
    if (precision > undecided_bits && width > before - first_bits)
      throw LimitError("the first or the last coefficient could not be computed accurately");
  }
}

std::shared_ptr<Field> field_of(std::vector<SymbolicPtr> trees) {
  return std::make_shared<Field>(std::move(trees));
}

struct Algebra::Session : Calcium::Session {
  using Calcium::Session::Session;
};

Algebra::Algebra(std::shared_ptr<Field> field, Context& context)
    : field_(std::move(field)),
      context_(context),
      session_(std::make_unique<Session>(field_->calcium(), context)) {}

Algebra::~Algebra() = default;

std::optional<std::pair<IrrationalPoly, slong>> Algebra::split(const SymbolicPtr& tree) {
  std::optional<std::pair<slong, slong>> ends;
  BallPoly p;
  const auto by_balls = [&](slong least, slong most) {
    for (slong precision = least; precision <= most && !ends; precision *= 2)
      ends = proved_ends(p = to_balls(tree, precision, context_));
  };
  by_balls(first_bits, likely_zero_bits);
  if (p->length == 0) return std::nullopt;
  const bool real = acb_poly_is_real(p) != 0;
  try {
    if (!ends) {
      FieldPoly exact = field_->polynomial(tree);
      if (exact.empty()) return std::nullopt;
      const auto low = std::ranges::find_if_not(exact, &Element::is_zero) - exact.begin();
      exact.erase(exact.begin(), exact.begin() + low);
      return std::pair(IrrationalPoly::State::of(std::move(exact), real, field_), low);
    }
  } catch (const Undecided& why) {
    by_balls(2 * likely_zero_bits, undecided_bits);
    if (!ends)
      throw Undecided(
          std::string("it could not be decided whether the first or the last coefficient is zero: ") +
          why.what());
  }
  const auto [low, high] = *ends;
  for (const slong k : {low, high})
    require_size(std::abs(static_cast<double>(top_exponent(p->coeffs + k))), 0);
  const auto balls = [tree, low = low, high = high](slong precision, Context& context) {
    BallPoly all = to_balls(tree, precision, context);
    acb_poly_truncate(all, high + 1);
    acb_poly_shift_right(all, all, low);
    return all;
  };
  const auto exact = [tree, low = low, field = field_.get()] {
    const FieldPoly all = field->polynomial(tree);
    return FieldPoly(all.begin() + low, all.end());
  };
  return std::pair(IrrationalPoly::State::of({field_, high - low, real, balls, exact, tree}), low);
}

IrrationalPoly Algebra::exact(const GaussianPoly& p) {
  const SymbolicPtr tree = make_symbolic({.exact = {{p}}});
  return IrrationalPoly::State::of(
      {field_, p.degree(), p.is_real(),
       [tree](slong precision, Context& context) { return to_balls(tree, precision, context); },
       [tree, field = field_.get()] { return field->polynomial(tree); }});
}

IrrationalPoly Algebra::derivative(const IrrationalPoly& f) {
  return IrrationalPoly::State::mapped(
      f, f.degree() - 1, f.is_real(),
      [](BallPoly& p, slong precision) { acb_poly_derivative(p, p, precision); },
      [](const FieldPoly& p, Field& field) {
        FieldPoly out;
        for (std::size_t k = 1; k < p.size(); ++k)
          out.push_back(p[k] * field.element(GaussianRational{k, 0}));
        return out;
      });
}

IrrationalPoly Algebra::conjugate(const IrrationalPoly& f) {
  if (f.is_real()) return f;
  return IrrationalPoly::State::mapped(
      f, f.degree(), false,
      [](BallPoly& p, slong /*precision*/) {
        for (slong k = 0; k < p->length; ++k) acb_conj(p->coeffs + k, p->coeffs + k);
      },
      [](FieldPoly p, Field& field) {
        for (Element& c : p) c = field.conjugate(c);
        return p;
      });
}

IrrationalPoly Algebra::reverse(const IrrationalPoly& f) {
  return IrrationalPoly::State::mapped(
      f, f.degree(), f.is_real(),
      [](BallPoly& p, slong /*precision*/) { std::reverse(p->coeffs, p->coeffs + p->length); },
      [](const FieldPoly& p, Field& /*field*/) { return FieldPoly(p.rbegin(), p.rend()); });
}

IrrationalPoly Algebra::substitute(const IrrationalPoly& f, const GaussianRational& offset,
                                   const mpq_class& slope) {
  if (is_zero(offset) && slope == 1) return f;
  return IrrationalPoly::State::mapped(
      f, f.degree(), f.is_real() && offset.im == 0,
      [offset, slope](BallPoly& p, slong precision) {
        acb_poly_taylor_shift(p, p, to_ball(offset, precision), precision);
        const Ball step = to_ball({slope, 0}, precision);
        Ball power = step;
        for (slong k = 1; k < p->length; ++k) {
          acb_mul(p->coeffs + k, p->coeffs + k, power, precision);
          acb_mul(power, power, step, precision);
        }
      },
      [offset, slope](FieldPoly p, Field& field) {
        // Each pass is a division by x - offset, which leaves the next Taylor coefficient in p[k].
        const Element c = field.element(offset);
        mpq_class power = 1;
        for (std::size_t k = 0; k < p.size(); ++k, power *= slope) {
          for (std::size_t j = p.size() - 1; j > k && !is_zero(offset); --j) p[j - 1] = p[j - 1] + c * p[j];
          if (power != 1) p[k] = field.element({power, 0}) * p[k];
        }
        return p;
      });
}

bool Algebra::are_plainly_coprime(const IrrationalPoly& a, const IrrationalPoly& b) {
  // The balls widen by a few bits at each step, and by many more if the roots are ill-conditioned.
  const slong usual = first_bits + 8 * std::min(a.degree(), b.degree());
  return std::ranges::any_of(std::array{usual, 4 * usual}, [&](slong precision) {
    return ends_in_constant(a.balls(precision, context_), b.balls(precision, context_), precision,
                            field_->calcium());
  });
}

std::optional<IrrationalPoly> Algebra::gcd(const IrrationalPoly& a, const IrrationalPoly& b) {
  if (are_plainly_coprime(a, b)) return std::nullopt;
  auto [common, is_greatest] = divisor_by_primes(a.state_->exact(), b.state_->exact(), *field_);
  if (!is_greatest) {
    // The GCD is that divisor times the GCD of what is left.
    const IrrationalPoly divisor = IrrationalPoly::State::of(common, false, field_);
    const IrrationalPoly first = quotient(a, divisor);
    const IrrationalPoly second = quotient(b, divisor);
    if (!are_plainly_coprime(first, second))
      common = common * gcd_by_euclid(first.state_->exact(), second.state_->exact());
  }
  if (common.size() == 1) return std::nullopt;
  return IrrationalPoly::State::of(std::move(common), a.is_real() && b.is_real(), field_);
}

std::optional<IrrationalPoly> Algebra::real_factor(const IrrationalPoly& f) {
  std::optional<IrrationalPoly> common = gcd(f, conjugate(f));
  if (common) common->state_->real = true;
  return common;
}

IrrationalPoly Algebra::quotient(const IrrationalPoly& a, const IrrationalPoly& b) {
  return IrrationalPoly::State::of(divide(a.state_->exact(), b.state_->exact()).quotient,
                                   a.is_real() && b.is_real(), field_);
}

bool Algebra::is_root(const IrrationalPoly& f, const GaussianRational& z) {
  Ball value;
  acb_poly_evaluate(value, f.balls(likely_zero_bits, context_), to_ball(z, likely_zero_bits),
                    likely_zero_bits);
  if (acb_contains_zero(value) == 0 || acb_is_zero(value) != 0) return acb_is_zero(value) != 0;
  return divide(f.state_->exact(), {field_->element(-z), field_->element(GaussianRational{1, 0})})
      .remainder.at(0)
      .is_zero();
}

}  // namespace tridroot::detail
