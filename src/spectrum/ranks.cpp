#include "spectrum/ranks.hpp"

#include "arith/limits.hpp"
#include "tridroot/errors.hpp"

namespace tridroot::detail {
namespace {

void require_matrix_size(double bits) {
  if (bits > max_polynomial_bits)
    throw LimitError("the Jordan blocks need an exact matrix above the limit of 256 MiB");
}

/// a x. Unlike FLINT's product, this skips the zeros of a, uses the threads, and can be interrupted.
IntegerMatrix sparse_product(const IntegerMatrix& a, const IntegerMatrix& x, Context& context) {
  const slong n = a.order();
  double bits = 0;
  for (slong i = 0; i < n; ++i) {
    for (slong j = 0; j < n; ++j) bits += *x.at(i, j) == 0 ? 0 : static_cast<double>(bit_length(x.at(i, j)));
  }
  require_matrix_size(bits);
  IntegerMatrix product(n);
  context.parallel_for(static_cast<std::size_t>(n), static_cast<double>(4 * n * n), [&](std::size_t row) {
    const auto i = static_cast<slong>(row);
    for (slong k = 0; k < n; ++k) _fmpz_vec_scalar_addmul_fmpz(product.at(i, 0), x.at(k, 0), n, a.at(i, k));
  });
  return product;
}

}  // namespace

WholeMatrix::WholeMatrix(const RationalMatrix& a, Context& context)
    : width_(a.is_real() ? 1 : 2), numerator_(width_ * a.order()), context_(context) {
  double count = 0;
  for (const std::vector<MatrixEntry>& row : a.rows) {
    context.poll();
    for (const MatrixEntry& entry : row) fmpz_lcm(denominator_, denominator_, entry.value.denominator);
    count += static_cast<double>(row.size());
    require_matrix_size(count * static_cast<double>(bit_length(denominator_)));
  }
  Integer scale;
  for (slong row = 0; row < a.order(); ++row) {
    context.poll();
    for (const auto& [column, value] : a.rows[static_cast<std::size_t>(row)]) {
      const slong i = width_ * row;
      const slong j = width_ * column;
      fmpz_divexact(scale, denominator_, value.denominator);
      fmpz_mul(numerator_.at(i, j), value.re, scale);
      if (is_real()) continue;
      fmpz_set(numerator_.at(i + 1, j + 1), numerator_.at(i, j));
      fmpz_mul(numerator_.at(i + 1, j), value.im, scale);
      fmpz_neg(numerator_.at(i, j + 1), numerator_.at(i + 1, j));
    }
  }
}

bool WholeMatrix::is_normal() const {
  IntegerMatrix adjoint(numerator_.order());
  fmpz_mat_transpose(adjoint, numerator_);
  return fmpz_mat_equal(numerator_, adjoint) != 0 ||
         fmpz_mat_equal(sparse_product(numerator_, adjoint, context_),
                        sparse_product(adjoint, numerator_, context_)) != 0;
}

IntegerMatrix WholeMatrix::identity() const {
  IntegerMatrix one(numerator_.order());
  fmpz_mat_one(one);
  return one;
}

// Horner's rule on the sum of g_k d^(degree - k) N^k x, where A = N / d.
IntegerMatrix WholeMatrix::apply(const GaussianPoly& g, const IntegerMatrix& x) const {
  const slong n = x.order();
  IntegerMatrix sum(n);
  Integer power = integer(1);
  Integer real;
  Integer imaginary;
  for (slong k = g.degree(); k >= 0; --k) {
    if (k < g.degree()) sum = sparse_product(numerator_, sum, context_);
    fmpz_mul(real, g.re_at(k), power);
    fmpz_mat_scalar_addmul_fmpz(sum, x, real);
    fmpz_mul(imaginary, g.im_at(k), power);
    for (slong i = 0; !is_real() && i < n; i += 2) {
      _fmpz_vec_scalar_submul_fmpz(sum.at(i, 0), x.at(i + 1, 0), n, imaginary);
      _fmpz_vec_scalar_addmul_fmpz(sum.at(i + 1, 0), x.at(i, 0), n, imaginary);
    }
    fmpz_mul(power, power, denominator_);
  }
  Integer content;
  fmpz_mat_content(content, sum);
  if (fmpz_is_zero(content) == 0) fmpz_mat_scalar_divexact_fmpz(sum, sum, content);
  return sum;
}

slong WholeMatrix::nullity(const IntegerMatrix& x) const {
  context_.poll();
  return (x.order() - fmpz_mat_rank(x)) / width_;
}

}  // namespace tridroot::detail
