#include "symbolic/field.hpp"

#include <set>

#include "arith/point.hpp"
#include "symbolic/balls.hpp"

namespace tridroot::detail {
namespace {

/// Neither lattice reduction nor factoring can be interrupted. Each takes about a second at these sizes: the
/// degree of the field, the bits in the lattice, and the degree of the resultant whose factor defines the
/// field.
constexpr slong most_field_degree = 24;
constexpr slong longest_lattice = 1 << 13;
constexpr slong most_resultant_degree = 200;
/// The constants of other trees than the one that was asked for may never be needed, so they extend the
/// field only while its degree is at most this.
constexpr slong cheap_field_degree = 8;
/// Once this many constants have not fitted in the field, the rest are not tried.
constexpr std::size_t most_misses = 2;
/// The combination of theta and alpha is primitive for all but a few k.
constexpr slong most_multiplier = 4;
/// An exact value is compared with our own ball about it at this precision.
constexpr slong comparison_bits = 128;

/// alpha as a polynomial in theta. Lattice reduction proposes it, and Calcium proves it.
std::optional<FractionPoly> express(const Algebraic& alpha, const Algebraic& theta, const Calcium& calcium) {
  const slong degree = qqbar_degree(theta);
  FractionPoly p;
  if (qqbar_is_rational(alpha) != 0) {
    fmpq_poly_set_fmpz(p, QQBAR_COEFFS(alpha));
    fmpq_poly_scalar_div_fmpz(p, p, QQBAR_COEFFS(alpha) + 1);
    fmpq_poly_neg(p, p);
    return p;
  }
  fmpq_poly_set_coeff_si(p, 1, 1);
  if (qqbar_equal(alpha, theta) != 0) return p;
  if (degree % qqbar_degree(alpha) != 0 || degree > 2 * most_field_degree) return std::nullopt;
  // There are `degree` coordinates, and each may be as long as the discriminant of theta.
  const slong most_bits = 256 + 4 * degree * (degree * qqbar_height_bits(theta) + qqbar_height_bits(alpha));
  // A higher degree comes from one constant, such as cos(pi / 97), whose kin have short coordinates.
  const slong longest = degree > most_field_degree ? longest_lattice / 16 : longest_lattice;
  for (slong bits = FLINT_BITS; bits <= std::min(most_bits, longest); bits *= 2) {
    calcium.poll();
    if (qqbar_express_in_field(p, theta, alpha, bits, 0, bits) != 0) return p;
  }
  return std::nullopt;
}

/// theta + k alpha, or (theta + k)(alpha + 1) if either is not real. Calcium takes seconds for each ball
/// about a number of high degree with a rational part, as theta + i would be.
Algebraic combined(const Algebraic& theta, const Algebraic& alpha, slong k) {
  Algebraic out;
  if (qqbar_is_real(theta) != 0 && qqbar_is_real(alpha) != 0) {
    qqbar_mul_si(out, alpha, k);
    qqbar_add(out, out, theta);
    return out;
  }
  Algebraic factor;
  qqbar_add_si(out, theta, k);
  qqbar_add_si(factor, alpha, 1);
  qqbar_mul(out, out, factor);
  return out;
}

/// Throws Undecided unless Calcium's balls about the value shrink, and meet our own.
void require_same_branch(const Element& value, const SymbolicPtr& node, Context& context) {
  const Ball rough = value.ball(comparison_bits);
  const Ball sharp = value.ball(8 * comparison_bits);
  if (acb_is_finite(sharp) == 0 ||
      (acb_is_finite(rough) != 0 && acb_rel_accuracy_bits(sharp) < comparison_bits &&
       top_exponent(to_disc(sharp).radius) > top_exponent(to_disc(rough).radius) - FLINT_BITS)) {
    throw Undecided("Calcium cannot tell on which side of a branch cut a constant lies");
  }
  if (!node->needs_field &&
      acb_overlaps(sharp, coefficient(to_balls(node, comparison_bits, context), 0)) == 0)
    throw Undecided("Calcium takes another branch of a function than ball arithmetic does");
}

/// Lists the outermost calls and fractional powers, and notes any use of i outside them.
void find_constants(const SymbolicPtr& node, std::set<const Symbolic*>& seen, std::vector<SymbolicPtr>& found,
                    bool& has_i) {
  using Kind = Symbolic::Kind;
  if (!seen.insert(node.get()).second) return;
  has_i = has_i || !node->exact.p.numerator.is_real();
  if (node->kind == Kind::call || node->kind == Kind::raised) {
    found.push_back(node);
    return;
  }
  for (const SymbolicPtr& operand : node->operands) find_constants(operand, seen, found, has_i);
}

}  // namespace

struct Field::Ring {
  /// x^shift times p, whose last coefficients may be zero.
  struct Value {
    FieldPoly p;
    slong shift = 0;
  };

  [[nodiscard]] Element element(const GaussianRational& z) const {
    return in_theta ? field.element(z) : Element(z, field.calcium_);
  }

  [[nodiscard]] Value exact(const Shifted& p) const {
    Value out{{}, p.shift};
    for (slong k = 0; k <= p.p.degree(); ++k) out.p.push_back(element(p.p.coefficient(k)));
    return out;
  }

  Value constant(const SymbolicPtr& node, Fold<Ring>& fold) const {
    if (in_theta && field.algebraic_.contains(node)) return {{field.element(field.algebraic_.at(node))}};
    if (in_theta && node->kind != Symbolic::Kind::reciprocal) {
      // Calcium knows exp(i pi / 3) only with its own i, so the arguments of functions are left to it.
      Ring plain{field, false};
      return Fold(plain)(node);
    }
    std::vector<Element> operands;
    for (const SymbolicPtr& operand : node->operands) {
      const Value value = fold(operand);
      operands.push_back(value.p.empty() ? Element(field.calcium_) : value.p[0]);
    }
    Context& context = field.calcium_.context();
    const bool is_negative = has_branch_cut(*node) && is_negative_constant(node->operands[0], context);
    Element value = exact_constant(*node, operands, is_negative, field.calcium_);
    require_same_branch(value, node, context);
    return {{std::move(value)}};
  }

  /// The total has no shift.
  void add(Value& total, const Value& term) const {
    const auto shift = static_cast<std::size_t>(term.shift);
    total.p.resize(std::max(total.p.size(), term.p.size() + shift), Element(field.calcium_));
    for (std::size_t k = 0; k < term.p.size(); ++k) total.p[k + shift] = total.p[k + shift] + term.p[k];
  }

  [[nodiscard]] static Value multiply(const Value& a, const Value& b) {
    return a.p.empty() || b.p.empty() ? Value{} : Value{a.p * b.p, a.shift + b.shift};
  }

  Field& field;
  bool in_theta;  ///< whether algebraic numbers are written in theta, or as Calcium likes
};

void Field::open(const SymbolicPtr& first) {
  if (std::exchange(opened_, true)) return;
  std::set<const Symbolic*> seen;
  std::vector<SymbolicPtr> constants;
  bool has_i = false;
  if (first && !trees_.empty()) find_constants(first, seen, constants, has_i);
  const std::size_t needed = constants.size();
  for (const SymbolicPtr& tree : trees_) find_constants(tree, seen, constants, has_i);
  Ring plain{*this, false};
  Fold fold(plain);
  for (std::size_t k = 0, misses = 0; k < constants.size() && misses < most_misses; ++k) {
    const bool may_extend = k < needed || qqbar_degree(theta_) <= cheap_field_degree;
    try {
      misses += adjoin(constants[k], fold(constants[k]).p[0], may_extend) ? 0 : 1;
    } catch (const Undecided&) {
      calcium_.poll();  // Unless the time is up, only the polynomials that have this constant are lost.
    }
  }
  // It comes last, since the lattices of a real field are much quicker to reduce.
  if (has_i) adjoin(nullptr, Element({0, 1}, calcium_), true);
}

bool Field::adjoin(const SymbolicPtr& constant, const Element& value, bool may_extend) {
  Algebraic alpha;
  if (ca_can_evaluate_qqbar(value, calcium_) == 0 || ca_get_qqbar(alpha, value, calcium_) == 0) return true;
  std::optional<FractionPoly> coordinates = express(alpha, theta_, calcium_);
  if (!coordinates && may_extend) coordinates = extend(alpha);
  if (coordinates) algebraic_.emplace(constant, *coordinates);
  return coordinates.has_value();
}

std::optional<FractionPoly> Field::extend(const Algebraic& alpha) {
  // The first try is alpha alone, whose field may hold theta.
  for (slong k = 0; k <= most_multiplier; ++k) {
    if (k > 0 && qqbar_degree(theta_) * qqbar_degree(alpha) > most_resultant_degree) break;
    const Algebraic both = k == 0 ? alpha : combined(theta_, alpha, k);
    if (qqbar_degree(both) > std::max(most_field_degree, qqbar_degree(alpha))) break;
    if (qqbar_degree(both) <= qqbar_degree(theta_)) continue;
    // Calcium may choose another generator of the same field, as it does for a quadratic one.
    const Element member = Element::of(calcium_, ca_set_qqbar, both);
    const ca_field_struct* field = CA_FIELD(static_cast<const ca_struct*>(member), calcium_);
    if (!CA_FIELD_IS_NF(field)) break;
    const Algebraic theta(CA_FIELD_NF_QQBAR(field));
    std::optional<FractionPoly> coordinates = express(alpha, theta, calcium_);
    const std::optional<FractionPoly> old = coordinates ? express(theta_, theta, calcium_) : std::nullopt;
    if (!old) continue;
    generator_ = Element::of(calcium_, [&](ca_struct* out, ca_ctx_struct* state) {
      ca_set(out, member, state);
      nf_elem_gen(CA_NF_ELEM(out), CA_FIELD_NF(field));
    });
    theta_ = theta;
    const FractionPoly minimal = minimal_polynomial();
    for (auto& [constant, known] : algebraic_) {
      fmpq_poly_compose(known, known, *old);
      fmpq_poly_rem(known, known, minimal);
    }
    return coordinates;
  }
  return std::nullopt;
}

Element Field::element(const GaussianRational& z) {
  if (z.im != 0) open(nullptr);
  if (z.im == 0 || !algebraic_.contains(nullptr)) return {z, calcium_};
  return Element({z.re, 0}, calcium_) + Element({z.im, 0}, calcium_) * element(algebraic_.at(nullptr));
}

Element Field::element(const FractionPoly& coordinates) {
  return Element::of(calcium_, ca_fmpq_poly_evaluate, coordinates, generator_);
}

FieldPoly Field::polynomial(const SymbolicPtr& tree) {
  open(tree);
  Ring ring{*this, true};
  auto [p, shift] = Fold(ring)(tree);
  drop_leading_zeros(p);
  if (!p.empty()) p.insert(p.begin(), static_cast<std::size_t>(shift), Element(calcium_));
  return std::move(p);
}

Element Field::conjugate(const Element& x) {
  const std::optional<FractionPoly> p = coordinates(x);
  if (!p) return Element::of(calcium_, ca_conj, x);
  if (qqbar_is_real(theta_) != 0) return x;
  if (!conjugate_generator_) {
    Algebraic image;
    qqbar_conj(image, theta_);
    const std::optional<FractionPoly> within = express(image, theta_, calcium_);
    conjugate_generator_ = within ? element(*within) : Element::of(calcium_, ca_set_qqbar, image);
  }
  return Element::of(calcium_, ca_fmpq_poly_evaluate, *p, *conjugate_generator_);
}

FractionPoly Field::minimal_polynomial() const {
  FractionPoly minimal;
  fmpq_poly_set_fmpz_poly(minimal, QQBAR_POLY(theta_));
  return minimal;
}

bool Field::is_theta(const ca_ext_struct* generator) const {
  const ca_field_struct* field = CA_FIELD(static_cast<const ca_struct*>(generator_), calcium_);
  return CA_FIELD_IS_NF(field) && CA_FIELD_EXT_ELEM(field, 0) == generator;
}

std::optional<FractionPoly> Field::coordinates(const Element& x) const {
  const ca_struct* value = x;
  const ca_field_struct* field = CA_FIELD(value, calcium_);
  FractionPoly p;
  if (CA_FIELD_IS_QQ(field)) {
    fmpq_poly_set_fmpq(p, CA_FMPQ(value));
  } else if (field == CA_FIELD(static_cast<const ca_struct*>(generator_), calcium_)) {
    nf_elem_get_fmpq_poly(p, CA_NF_ELEM(value), CA_FIELD_NF(field));
  } else {
    return std::nullopt;
  }
  return p;
}

FieldPoly operator*(const FieldPoly& a, const FieldPoly& b) {
  FieldPoly out(a.size() + b.size() - 1, Element(a[0].calcium()));
  for (std::size_t i = 0; i < a.size(); ++i) {
    if (a[i].is_plain_zero()) continue;
    for (std::size_t j = 0; j < b.size(); ++j) out[i + j] = out[i + j] + a[i] * b[j];
  }
  return out;
}

void drop_leading_zeros(FieldPoly& p) {
  while (!p.empty() && p.back().is_zero()) p.pop_back();
}

Ball ball_by_field(const SymbolicPtr& constant, slong precision, Context& context) {
  Field field({});
  const Calcium::Session session(field.calcium(), context);
  const FieldPoly value = field.polynomial(constant);
  if (value.empty()) return {};
  Ball z = value[0].ball(precision);
  if (ca_check_is_real(value[0], field.calcium()) == T_TRUE) arb_zero(acb_imagref(z));
  return z;
}

}  // namespace tridroot::detail
