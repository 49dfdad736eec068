#include "symbolic/field_gcd.hpp"

#include <algorithm>

#include "symbolic/modular_gcd.hpp"

namespace tridroot::detail {
namespace {

const ca_field_struct* field_holding(const Element& x) {
  return CA_FIELD(static_cast<const ca_struct*>(x), x.calcium());
}

/// An element of the same field as x, whose representation `change` then sets.
template <class Change>
Element changed(const Element& x, const Change& change) {
  return Element::of(x.calcium(), [&](ca_struct* out, ca_ctx_struct* state) {
    ca_set(out, x, state);
    change(out, state);
    ca_condense_field(out, state);
  });
}

/// Multiplies p by a constant, so that no coefficient has a constant such as pi in its denominator.
FieldPoly without_denominators(FieldPoly p) {
  for (const Element& c : p) {
    const ca_field_struct* field = field_holding(c);
    if (!CA_FIELD_IS_GENERIC(field)) continue;
    const Element denominator = changed(c, [&](ca_struct* out, ca_ctx_struct* state) {
      std::swap(CA_MPOLY_Q(out)->num, CA_MPOLY_Q(out)->den);
      fmpz_mpoly_one(&CA_MPOLY_Q(out)->den, CA_FIELD_MCTX(field, state));
    });
    if (CA_FIELD_IS_QQ(field_holding(denominator))) continue;
    for (Element& each : p) each = each * denominator;
  }
  return p;
}

/// Writes polynomials over the field as polynomials in x, theta and Calcium's other generators, and back.
class Generators {
 public:
  explicit Generators(Field& field) : field_(field) {}

  [[nodiscard]] slong variables() const { return std::ssize(values_) + 1; }

  /// There is none if there are too many generators, or one in a denominator.
  std::optional<SparsePoly> sparse(const FieldPoly& p) {
    SparsePoly out;
    for (std::size_t k = 0; k < p.size(); ++k) {
      if (!add_coefficient(out, k, p[k])) return std::nullopt;
    }
    std::erase_if(out, [](const auto& term) { return term.second->length == 0; });
    return out;
  }

  FieldPoly dense(const SparsePoly& p) {
    FieldPoly out(p.begin()->first[0] + 1, Element(field_.calcium()));
    for (const auto& [monomial, coordinates] : p) {
      Element term = field_.element(coordinates);
      for (std::size_t j = 0; j < values_.size(); ++j) {
        if (monomial[j + 1] > 0)
          term = term * Element::of(field_.calcium(), ca_pow_si_arithmetic, values_[j],
                                    static_cast<slong>(monomial[j + 1]));
      }
      out[monomial[0]] = out[monomial[0]] + term;
    }
    drop_leading_zeros(out);
    return out;
  }

 private:
  /// Adds c x^power, where c is a polynomial in the generators of the field that holds it.
  bool add_coefficient(SparsePoly& out, ulong power, const Element& c) {
    if (std::optional<FractionPoly> coordinates = field_.coordinates(c)) {
      out[{power}] = std::move(*coordinates);
      return true;
    }
    const ca_struct* value = c;
    const ca_field_struct* field = field_holding(c);
    std::vector<ulong> exponents(static_cast<std::size_t>(CA_FIELD_LENGTH(field)));
    Rational q;
    bool fits = true;
    if (CA_FIELD_IS_NF(field)) {
      FractionPoly p;
      nf_elem_get_fmpq_poly(p, CA_NF_ELEM(value), CA_FIELD_NF(field));
      for (slong k = 0; k < p->length && fits; ++k, ++exponents[0]) {
        fmpq_poly_get_coeff_fmpq(q, p, k);
        fits = add_term(out, power, q, c, exponents);
      }
      return fits;
    }
    ca_ctx_struct* const state = field_.calcium();
    const auto& [top, bottom] = *CA_MPOLY_Q(value);
    fits = fmpz_mpoly_is_fmpz(&bottom, CA_FIELD_MCTX(field, state)) != 0;
    for (slong k = 0; k < top.length && fits; ++k) {
      fmpq_set_fmpz_frac(q, top.coeffs + k, bottom.coeffs);
      fmpz_mpoly_get_term_exp_ui(exponents.data(), &top, k, CA_FIELD_MCTX(field, state));
      fits = add_term(out, power, q, c, exponents);
    }
    return fits;
  }

  /// Adds q x^power times each generator of the field of `member` to its exponent.
  bool add_term(SparsePoly& out, ulong power, const Rational& q, const Element& member,
                std::span<const ulong> exponents) {
    const ca_field_struct* field = field_holding(member);
    Monomial monomial{power};
    FractionPoly coordinates;
    fmpq_poly_set_fmpq(coordinates, q);
    for (std::size_t j = 0; j < exponents.size(); ++j) {
      const ca_ext_struct* generator = CA_FIELD_EXT_ELEM(field, j);
      if (field_.is_theta(generator)) {
        fmpq_poly_shift_left(coordinates, coordinates, static_cast<slong>(exponents[j]));
        continue;
      }
      const auto index =
          static_cast<std::size_t>(std::ranges::find(generators_, generator) - generators_.begin());
      if (index + 1 >= most_gcd_variables) return false;
      if (index == generators_.size()) {
        generators_.push_back(generator);
        values_.push_back(changed(member, [&](ca_struct* value, ca_ctx_struct* state) {
          if (CA_FIELD_IS_NF(field)) return nf_elem_gen(CA_NF_ELEM(value), CA_FIELD_NF(field));
          fmpz_mpoly_q_gen(CA_MPOLY_Q(value), static_cast<slong>(j), CA_FIELD_MCTX(field, state));
        }));
      }
      monomial[index + 1] = exponents[j];
    }
    fmpq_poly_add(out[monomial], out[monomial], coordinates);
    return true;
  }

  Field& field_;
  std::vector<const ca_ext_struct*>
      generators_;  // variable j + 1 is generators_[j], whose value is values_[j]
  std::vector<Element> values_;
};

FieldPoly made_monic(const FieldPoly& p) {
  FieldPoly out = divide(p, {p.back()}).quotient;
  out.back() = Element({1, 0}, p.back().calcium());
  return out;
}

bool divides(const FieldPoly& divisor, const FieldPoly& p) {
  return std::ranges::all_of(divide(p, divisor).remainder, &Element::is_zero);
}

}  // namespace

FieldDivision divide(FieldPoly a, const FieldPoly& b) {
  FieldPoly quotient;
  const Element inverse = Element::of(b.back().calcium(), ca_inv, b.back());
  for (; a.size() >= b.size(); a.pop_back()) {
    const Element& q = quotient.emplace_back(a.back() * inverse);
    for (std::size_t k = 0; k + 1 < b.size() && !q.is_plain_zero(); ++k) {
      Element& target = a[a.size() - b.size() + k];
      target = target - q * b[k];
    }
  }
  std::ranges::reverse(quotient);
  return {std::move(quotient), std::move(a)};
}

CommonDivisor divisor_by_primes(const FieldPoly& a, const FieldPoly& b, Field& field) {
  CommonDivisor out{{Element({1, 0}, field.calcium())}};
  Generators generators(field);
  const std::optional<SparsePoly> first = generators.sparse(without_denominators(a));
  const std::optional<SparsePoly> second = generators.sparse(without_denominators(b));
  if (!first || !second) return out;
  out.is_greatest = generators.variables() == 1;
  const auto accept = [&](const SparsePoly& sparse) {
    const FieldPoly candidate = generators.dense(sparse);
    if (candidate.empty()) return false;
    out.divisor = made_monic(candidate);
    return divides(out.divisor, b) && divides(out.divisor, a);
  };
  propose_gcds(
      *first, *second, field.minimal_polynomial(), generators.variables(), [&] { field.calcium().poll(); },
      accept);
  return out;
}

FieldPoly gcd_by_euclid(FieldPoly a, FieldPoly b) {
  while (!b.empty()) {
    b = made_monic(b);
    a = divide(std::move(a), b).remainder;
    drop_leading_zeros(a);
    std::swap(a, b);
  }
  return a;
}

}  // namespace tridroot::detail
