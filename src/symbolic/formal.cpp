#include "symbolic/formal.hpp"

#include <algorithm>
#include <array>

#include "owners/calcium.hpp"

namespace tridroot::detail {
namespace {

/// FLINT's factoring cannot be interrupted. Within these sizes it takes a few seconds at most.
constexpr std::size_t formal_variables = 24;
constexpr slong most_formal_terms = 20'000;
constexpr slong most_formal_degree = 4000;
constexpr slong most_formal_bits = 1 << 14;

struct TooLarge : std::exception {};

/// Polynomials in x, which is variable 0, and in the constants.
class FormalRing {
 public:
  class Value {
   public:
    explicit Value(const fmpq_mpoly_ctx_struct* state) : state_(state) { fmpq_mpoly_init(&value_, state); }
    Value(const Value& other) : Value(other.state_) { fmpq_mpoly_set(&value_, other, state_); }
    Value& operator=(const Value&) = delete;
    ~Value() { fmpq_mpoly_clear(&value_, state_); }
    operator fmpq_mpoly_struct*() { return &value_; }
    operator const fmpq_mpoly_struct*() const { return &value_; }

   private:
    const fmpq_mpoly_ctx_struct* state_;
    fmpq_mpoly_struct value_{};
  };

  explicit FormalRing(Context& context) : context_(context) {}

  Value exact(const Shifted& p) {
    if (p.degree() > most_formal_degree) throw TooLarge();
    Value out(state_);
    for (slong k = p.p.degree(); k >= 0; --k) {
      std::array<ulong, formal_variables> powers{static_cast<ulong>(k + p.shift)};
      for (const fmpz* part : {p.p.numerator.re_at(k), p.p.numerator.im_at(k)}) {
        Rational c;
        fmpq_set_fmpz_frac(c, part, p.p.denominator);
        if (fmpz_is_zero(part) == 0) fmpq_mpoly_set_coeff_fmpq_ui(out, c, powers.data(), state_);
        powers[1] = 1;
      }
    }
    return out;
  }

  Value constant(const SymbolicPtr& node, Fold<FormalRing>& /*fold*/) {
    const auto index = std::ranges::find(constants_, node) - constants_.begin();
    if (index == std::ssize(constants_)) constants_.push_back(node);
    if (constants_.size() >= formal_variables) throw TooLarge();
    Value out(state_);
    fmpq_mpoly_gen(out, index + 1, state_);
    return out;
  }

  void add(Value& total, const Value& term) {
    fmpq_mpoly_add(total, total, term, state_);
    require_small(total);
  }

  Value multiply(const Value& a, const Value& b) {
    constexpr slong most_products = 100 * most_formal_terms;
    if (fmpq_mpoly_length(a, state_) * fmpq_mpoly_length(b, state_) > most_products) throw TooLarge();
    Value out(state_);
    fmpq_mpoly_mul(out, a, b, state_);
    require_small(out);
    return out;
  }

  std::vector<std::pair<SymbolicPtr, slong>> factors(const Value& p) {
    const auto clear = [&](fmpq_mpoly_factor_struct* f) { fmpq_mpoly_factor_clear(f, state_); };
    fmpq_mpoly_factor_struct held;
    fmpq_mpoly_factor_init(&held, state_);
    const std::unique_ptr<fmpq_mpoly_factor_struct, decltype(clear)> found(&held, clear);
    if (fmpq_mpoly_factor_squarefree(found.get(), p, state_) == 0) return {};
    std::vector<std::pair<SymbolicPtr, slong>> out;
    for (slong k = 0; k < found->num; ++k) {
      if (fmpq_mpoly_degree_si(found->poly + k, 0, state_) > 0)
        out.emplace_back(to_tree(found->poly + k), fmpz_get_si(found->exp + k));
    }
    if (out.size() == 1 && out[0].second == 1) out.clear();
    return out;
  }

 private:
  void require_small(const fmpq_mpoly_struct* p) {
    context_.poll();
    const slong bits =
        std::abs(fmpz_mpoly_max_bits(p->zpoly)) + static_cast<slong>(fmpq_height_bits(p->content));
    if (p->zpoly->length > most_formal_terms || bits > most_formal_bits ||
        fmpq_mpoly_total_degree_si(p, state_) > most_formal_degree) {
      throw TooLarge();
    }
  }

  SymbolicPtr to_tree(const fmpq_mpoly_struct* p) {
    Symbolic sum{Symbolic::Kind::sum};
    for (slong k = 0; k < p->zpoly->length; ++k) {
      Rational c;
      std::array<slong, formal_variables> powers{};
      fmpq_mpoly_get_term_coeff_fmpq(c, p, k, state_);
      fmpq_mpoly_get_term_exp_si(powers.data(), p, k, state_);
      const RationalPoly number{constant_poly(fmpq_numref(c), Integer()), Integer(fmpq_denref(c))};
      Symbolic term{Symbolic::Kind::product, {make_symbolic({.exact = {number, powers[0]}})}};
      for (std::size_t v = 0; v < constants_.size(); ++v) {
        if (powers[v + 1] > 0)
          term.operands.push_back(make_symbolic({Symbolic::Kind::power, {constants_[v]}, {}, powers[v + 1]}));
      }
      sum.operands.push_back(make_symbolic(std::move(term)));
    }
    return make_symbolic(std::move(sum));
  }

  Pinned<fmpq_mpoly_ctx_struct> state_{fmpq_mpoly_ctx_init, fmpq_mpoly_ctx_clear, slong{formal_variables},
                                       ORD_LEX};
  // Variable k + 1 is constants_[k], and the first of them is i.
  std::vector<SymbolicPtr> constants_{make_symbolic({.exact = {{constant_poly(Integer(), integer(1))}}})};
  Context& context_;
};

}  // namespace

std::vector<std::pair<SymbolicPtr, slong>> formal_factors(const SymbolicPtr& p, Context& context) try {
  FormalRing ring(context);
  return ring.factors(Fold(ring)(p));
} catch (const TooLarge&) {
  return {};
}

}  // namespace tridroot::detail
