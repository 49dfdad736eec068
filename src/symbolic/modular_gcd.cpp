#include "symbolic/modular_gcd.hpp"

#include <optional>
#include <span>

#include "owners/calcium.hpp"

namespace tridroot::detail {
namespace {

/// A polynomial modulo a whole number. Each coefficient is a polynomial in theta.
using Residues = std::map<Monomial, IntegerPoly, std::greater<>>;

/// The polynomials a, b and their GCD over the field F_p[theta] / factor.
class Component {
 public:
  Component(const nmod_poly_struct* factor, slong variables)
      : factor_(factor),
        field_(fq_nmod_ctx_init_modulus, fq_nmod_ctx_clear, factor, "t"),
        ring_(fq_nmod_mpoly_ctx_init, fq_nmod_mpoly_ctx_clear, variables, ORD_LEX,
              static_cast<fq_nmod_ctx_struct*>(field_)) {
    for (fq_nmod_mpoly_struct& p : polys_) fq_nmod_mpoly_init(&p, ring_);
  }
  Component(const Component&) = delete;
  Component& operator=(const Component&) = delete;
  ~Component() {
    for (fq_nmod_mpoly_struct& p : polys_) fq_nmod_mpoly_clear(&p, ring_);
  }

  /// Calls visit(monomial, coefficient) for each term of the monic GCD, the highest first. Returns false if
  /// the prime will not do.
  template <class Visit>
  bool gcd(const SparsePoly& a, const SparsePoly& b, const Visit& visit) {
    auto& [first, second, common] = polys_;
    if (!reduce(first, a) || !reduce(second, b) || fq_nmod_mpoly_gcd(&common, &first, &second, ring_) == 0)
      return false;
    ModularPoly c(factor_->mod.n);
    for (slong k = 0; k < common.length; ++k) {
      Monomial monomial{};
      fq_nmod_mpoly_get_term_exp_ui(monomial.data(), &common, k, ring_);
      fq_nmod_mpoly_get_term_coeff_fq_nmod(c, &common, k, ring_);
      visit(monomial, c);
    }
    return true;
  }

 private:
  /// Returns false if the prime divides a denominator, or if the leading term vanishes.
  bool reduce(fq_nmod_mpoly_struct& image, const SparsePoly& p) {
    ModularPoly c(factor_->mod.n);
    for (const auto& [monomial, coordinates] : p) {
      if (fmpz_fdiv_ui(coordinates->den, factor_->mod.n) == 0) return false;
      fmpq_poly_get_nmod_poly(c, coordinates);
      nmod_poly_rem(c, c, factor_);
      if (c->length > 0) fq_nmod_mpoly_push_term_fq_nmod_ui(&image, c, monomial.data(), ring_);
      if (image.length == 0) return false;
    }
    return true;
  }

  const nmod_poly_struct* factor_;
  Pinned<fq_nmod_ctx_struct> field_;
  Pinned<fq_nmod_mpoly_ctx_struct> ring_;
  std::array<fq_nmod_mpoly_struct, 3> polys_{};
};

/// The monic GCD modulo the prime, joined from its components. It is empty if the prime will not do.
Residues gcd_image(const SparsePoly& a, const SparsePoly& b, const FractionPoly& minimal, slong variables,
                   ulong prime) {
  ModularPoly m(prime);
  fmpq_poly_get_nmod_poly(m, minimal);
  if (m->length != minimal->length || nmod_poly_is_squarefree(m) == 0) return {};
  Pinned<nmod_poly_factor_struct> factors(nmod_poly_factor_init, nmod_poly_factor_clear);
  nmod_poly_factor(factors, m);
  std::map<Monomial, ModularPoly, std::greater<>> joined;
  for (const nmod_poly_struct& factor : std::span(factors->p, static_cast<std::size_t>(factors->num))) {
    // `unit` is 1 modulo this factor, and 0 modulo the others.
    ModularPoly others(prime);
    ModularPoly unit(prime);
    ModularPoly common(prime);
    ModularPoly term(prime);
    nmod_poly_div(others, m, &factor);
    nmod_poly_xgcd(common, unit, term, others, &factor);
    nmod_poly_mul(unit, unit, others);
    const bool is_good =
        Component(&factor, variables).gcd(a, b, [&](const Monomial& monomial, const ModularPoly& c) {
          ModularPoly& total = joined.try_emplace(monomial, prime).first->second;
          nmod_poly_mulmod(term, c, unit, m);
          nmod_poly_add(total, total, term);
        });
    if (!is_good) return {};
  }
  // The leading coefficient is 1 only if all the components have the same leading term.
  if (nmod_poly_is_one(joined.begin()->second) == 0) return {};
  Residues image;
  for (const auto& [monomial, c] : joined) fmpz_poly_set_nmod_poly_unsigned(image[monomial], c);
  return image;
}

/// The polynomial with the shortest fractions that have these residues, if there is one.
std::optional<SparsePoly> reconstruct(const Residues& residues, const Integer& modulus) {
  SparsePoly out;
  for (const auto& [monomial, residue] : residues) {
    for (slong k = 0; k < residue->length; ++k) {
      Rational q;
      if (fmpq_reconstruct_fmpz(q, residue->coeffs + k, modulus) == 0) return std::nullopt;
      fmpq_poly_set_coeff_fmpq(out[monomial], k, q);
    }
  }
  return out;
}

}  // namespace

void propose_gcds(const SparsePoly& a, const SparsePoly& b, const FractionPoly& minimal, slong variables,
                  const std::function<void()>& poll, const std::function<bool(const SparsePoly&)>& accept) {
  Residues residues;
  Integer modulus;
  slong next_try = 0;  // in bits of the modulus, which grow by half between tries
  for (ulong prime = ulong{1} << (FLINT_BITS - 3);; poll()) {
    prime = n_nextprime(prime, 1);
    Residues image = gcd_image(a, b, minimal, variables, prime);
    if (image.empty() || (!residues.empty() && image.begin()->first > residues.begin()->first)) continue;
    if (residues.empty() || image.begin()->first < residues.begin()->first) {
      // Either this is the first prime, or all before it gave too high a term.
      residues = std::move(image);
      fmpz_set_ui(modulus, prime);
      next_try = 0;
    } else {
      for (const auto& term : image) residues.try_emplace(term.first);
      ModularPoly c(prime);
      for (auto& [monomial, residue] : residues) {
        fmpz_poly_get_nmod_poly(c, image[monomial]);
        fmpz_poly_CRT_ui(residue, IntegerPoly(residue), modulus, c, 0);
      }
      fmpz_mul_ui(modulus, modulus, prime);
    }
    if (bit_length(modulus) < next_try) continue;
    next_try = bit_length(modulus) * 3 / 2;
    if (const std::optional<SparsePoly> candidate = reconstruct(residues, modulus);
        candidate && accept(*candidate))
      return;
  }
}

}  // namespace tridroot::detail
