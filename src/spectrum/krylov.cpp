#include "spectrum/krylov.hpp"

#include <algorithm>
#include <numeric>

#include "arith/limits.hpp"

namespace tridroot::detail {
namespace {

static_assert(max_matrix_order <= 1L << (2 * (FLINT_BITS - krylov_prime_bits)));

/// Builds a basis w_0, w_1, ... in which the matrix is Hessenberg: w_(k+1) is a w_k less its parts along the
/// earlier vectors. In the order of the pivots, w_k has k zeros and then a 1. Where nothing is left, the
/// vectors so far span an invariant subspace, and a new block starts from a unit vector v. Modulo that
/// subspace, w_k = P_k(a) v. The polynomial that ends a block is then its characteristic polynomial.
class KrylovBasis {
 public:
  KrylovBasis(const std::vector<ResidueRow>& a, ulong prime)
      : a_(a), n_(a.size()), row_at_(n_), table_(n_ * n_), w_(n_), parts_(n_) {
    nmod_init(&mod_, prime);
    std::iota(row_at_.begin(), row_at_.end(), 0);
  }

  [[nodiscard]] bool is_complete() const { return k_ == n_; }

  /// Adds the vectors of one block, and returns a multiple of its characteristic polynomial.
  std::vector<ulong> next_block(Context& context) {
    const std::size_t start = k_;
    std::ranges::fill(parts_, 0);
    parts_[k_] = 1;
    for (std::vector<ulong> polynomial{1};;) {
      context.poll();
      const auto pivot = std::find_if(parts_.begin() + static_cast<slong>(k_), parts_.end(),
                                      [](ulong part) { return part != 0; });
      if (pivot == parts_.end()) return polynomial;
      add_vector(static_cast<std::size_t>(pivot - parts_.begin()), polynomial);
      const std::size_t first = std::max(multiply_and_reduce(), start);
      // x P_k less the parts along the P_j of this block
      polynomial.insert(polynomial.begin(), 0);
      for (std::size_t c = 0; start + c < k_; ++c)
        polynomial[c] = nmod_sub(polynomial[c], along(c, std::max(first, start + c), k_), mod_);
    }
  }

 private:
  [[nodiscard]] ulong reduced(__uint128_t sum) const {
    return n_ll_mod_preinv(static_cast<ulong>(sum >> FLINT_BITS), static_cast<ulong>(sum), mod_.n, mod_.ninv);
  }

  /// The sum of table(row, j) parts_j over from <= j < to.
  [[nodiscard]] ulong along(std::size_t row, std::size_t from, std::size_t to) const {
    const ulong* const entries = &table_[row * n_];
    __uint128_t sum = 0;
#pragma GCC unroll 4
    for (std::size_t j = from; j < to; ++j) sum += static_cast<__uint128_t>(entries[j]) * parts_[j];
    return reduced(sum);
  }

  /// Makes w_k of what is left in `parts_`, and P_k of the polynomial, both scaled so that the pivot is 1.
  void add_vector(std::size_t pivot, std::vector<ulong>& polynomial) {
    std::swap(row_at_[k_], row_at_[pivot]);
    std::swap(parts_[k_], parts_[pivot]);
    if (pivot != k_) std::swap_ranges(&table_[k_ * n_], &table_[k_ * n_ + k_], &table_[pivot * n_]);
    const ulong inverse = n_invmod(parts_[k_], mod_.n);
    std::ranges::fill(w_, 0);
    for (std::size_t place = k_; place < n_; ++place) {
      if (parts_[place] != 0)
        table_[place * n_ + k_] = w_[row_at_[place]] = nmod_mul(parts_[place], inverse, mod_);
    }
    for (std::size_t c = 0; c < polynomial.size(); ++c)
      table_[c * n_ + k_] = polynomial[c] = nmod_mul(polynomial[c], inverse, mod_);
    ++k_;
  }

  /// Sets `parts_` to the parts of a w along the k vectors so far, followed by what is left in the other
  /// places. Returns the number of zeros with which it starts.
  std::size_t multiply_and_reduce() {
    std::size_t first = 0;
    for (std::size_t place = 0; place < n_; ++place) {
      const auto& [columns, values] = a_[row_at_[place]];
      __uint128_t sum = 0;
#pragma GCC unroll 4
      for (std::size_t j = 0; j < columns.size(); ++j)
        sum += static_cast<__uint128_t>(values[j]) * w_[columns[j]];
      parts_[place] = nmod_sub(reduced(sum), along(place, first, std::min(place, k_)), mod_);
      if (first == place && parts_[place] == 0) ++first;
    }
    return first;
  }

  const std::vector<ResidueRow>& a_;
  std::size_t n_;
  nmod_t mod_{};
  std::size_t k_ = 0;                // the number of vectors so far
  std::vector<std::size_t> row_at_;  // the row of the matrix that is in each place, pivots first
  // Column j holds w_j below the diagonal, by place, and the coefficients of P_j from the top down.
  std::vector<ulong> table_;
  std::vector<ulong> w_;  // the last vector, by row
  std::vector<ulong> parts_;
};

}  // namespace

std::vector<ulong> characteristic_residues(const std::vector<ResidueRow>& a, ulong prime, Context& context) {
  ModularPoly product(prime);
  ModularPoly factor(prime);
  nmod_poly_one(product);
  for (KrylovBasis basis(a, prime); !basis.is_complete();) {
    const std::vector<ulong> block = basis.next_block(context);
    nmod_poly_zero(factor);
    for (std::size_t c = block.size(); c-- > 0;)
      nmod_poly_set_coeff_ui(factor, static_cast<slong>(c), block[c]);
    nmod_poly_mul(product, product, factor);
  }
  nmod_poly_make_monic(product, product);
  return {product->coeffs, product->coeffs + product->length};
}

}  // namespace tridroot::detail
