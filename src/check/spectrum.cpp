#include "check/spectrum.hpp"

#include <algorithm>

#include "check/poly.hpp"
#include "owners/matrices.hpp"

namespace tridroot::check {
namespace {

using detail::FractionMatrix;

/// Linear algebra over Q(i) on FLINT's matrices over Q. Unless all is real, the entry a + b i is the block
/// [a, -b; b, a]. Sums, products and reduced echelon forms keep that shape.
class Blocks {
 public:
  Blocks(bool real, const Watch& watch) : width_(real ? 1 : 2), watch_(watch) {}

  [[nodiscard]] FractionMatrix of(const SquareMatrix& a) const {
    FractionMatrix blocks(width_ * a.order());
    for (slong i = 0; i < a.order(); ++i) {
      watch_.poll();
      for (slong j = 0; j < a.order(); ++j) add(blocks, i, j, a.entry(i, j));
    }
    return blocks;
  }

  [[nodiscard]] FractionMatrix product(const FractionMatrix& a, const FractionMatrix& b) const {
    watch_.poll();
    FractionMatrix result(a.order(), b.order());
    fmpq_mat_mul(result, a, b);
    return result;
  }

  /// f(a), by Horner's rule.
  [[nodiscard]] FractionMatrix value(const Poly& f, const FractionMatrix& a) const {
    FractionMatrix sum(a.order());
    for (slong k = f.degree(); k >= 0; --k) {
      sum = product(sum, a);
      add_to_diagonal(sum, f.coefficient(k));
    }
    return sum;
  }

  [[nodiscard]] Polynomial characteristic(const FractionMatrix& a) const {
    std::vector<GaussianRational> descending;
    if (width_ == 1) {
      Poly p;
      fmpq_mat_charpoly(p.re, a);
      for (slong k = p.degree(); k >= 0; --k) descending.push_back(p.coefficient(k));
      return Polynomial::from_descending(descending);
    }
    // Faddeev and LeVerrier: with m_0 = 0 and c_0 = 1, m_k = (m_(k-1) + c_(k-1)) a and c_k = -trace(m_k) / k.
    descending.push_back({1, 0});
    FractionMatrix m(a.order());
    for (slong k = 1; 2 * k <= a.order(); ++k) {
      add_to_diagonal(m, descending.back());
      m = product(m, a);
      GaussianRational& c = descending.emplace_back();
      for (slong i = 0; i < a.order(); i += 2) {
        c.re -= fraction_of(m.at(i, i)) / k;
        c.im -= fraction_of(m.at(i + 1, i)) / k;
      }
    }
    return Polynomial::from_descending(descending);
  }

 private:
  void add(FractionMatrix& a, slong row, slong column, const GaussianRational& z) const {
    const auto add_at = [&](slong i, slong j, const mpq_class& x) {
      fmpq* const entry = a.at(width_ * row + i, width_ * column + j);
      fmpq_set_mpq(entry, mpq_class(fraction_of(entry) + x).get_mpq_t());
    };
    add_at(0, 0, z.re);
    if (width_ == 1) return;
    add_at(1, 1, z.re);
    add_at(1, 0, z.im);
    add_at(0, 1, -z.im);
  }

  void add_to_diagonal(FractionMatrix& a, const GaussianRational& z) const {
    for (slong i = 0; width_ * i < a.order(); ++i) add(a, i, i, z);
  }

  slong width_;
  const Watch& watch_;
};

bool has_real_entries(const SquareMatrix& a) {
  for (long i = 0; i < a.order(); ++i) {
    for (long j = 0; j < a.order(); ++j) {
      if (a.entry(i, j).im != 0) return false;
    }
  }
  return true;
}

/// A basis of the row space, in reduced echelon form. `columns` is the width of the matrix.
FractionMatrix row_basis(const FractionMatrix& a, slong columns) {
  FractionMatrix echelon(a.order(), columns);
  FractionMatrix basis(fmpq_mat_rref(echelon, a), columns);
  for (slong i = 0; i < basis.order(); ++i) {
    for (slong j = 0; j < columns; ++j) fmpq_swap(basis.at(i, j), echelon.at(i, j));
  }
  return basis;
}

/// The matrix c with image = c basis. It is in the columns of the pivots.
FractionMatrix coordinates(const FractionMatrix& image, const FractionMatrix& basis) {
  FractionMatrix c(basis.order());
  for (slong j = 0, pivot = 0; j < c.order(); ++j) {
    while (fmpq_is_zero(basis.at(j, pivot)) != 0) ++pivot;
    for (slong i = 0; i < c.order(); ++i) fmpq_set(c.at(i, j), image.at(i, pivot));
  }
  return c;
}

/// The eigenvalues that are claimed to be left, with their multiplicities, if each block loses k rows.
std::vector<Root> left_after(long k, const Spectrum& spectrum) {
  std::vector<Root> left;
  const std::vector<const Root*> claims = claims_of(spectrum.eigenvalues);
  for (std::size_t i = 0; i < claims.size(); ++i) {
    long count = 0;
    for (const long size : spectrum.jordan[i]) count += std::max(size - k, 0L);
    const Root& root = *claims[i];
    if (count > 0) left.push_back({root.re, root.im, root.radius, count, root.real, root.exact});
  }
  return left;
}

bool are_roots_of(const Polynomial& p, std::vector<Root> roots, long digits, const Watch& watch) try {
  check_claims({p, digits, std::move(roots)}, watch);
  return true;
} catch (const Fault&) {
  return false;
}

}  // namespace

void check_spectrum_form(const Spectrum& spectrum) {
  const Solution& eigenvalues = spectrum.eigenvalues;
  if (eigenvalues.local || eigenvalues.fit) throw Fault("eigenvalues cannot be local, or have a tolerance");
  const auto* p = std::get_if<Polynomial>(&eigenvalues.polynomial);
  if (p == nullptr || p->degree() != spectrum.matrix.order()) throw Fault(wrong_polynomial);
  const std::vector<const Root*> claims = claims_of(eigenvalues);
  if (spectrum.jordan.size() != claims.size()) throw Fault("there must be Jordan blocks for each eigenvalue");
  for (std::size_t i = 0; i < claims.size(); ++i) {
    const std::vector<long>& sizes = spectrum.jordan[i];
    if (!std::ranges::is_sorted(sizes, std::greater())) throw Fault("must have its largest block first", i);
    long total = 0;
    for (const long size : sizes) total += size < 1 || size > p->degree() ? p->degree() + 1 : size;
    if (total != claims[i]->multiplicity) throw Fault("has blocks that do not add up to its multiplicity", i);
  }
}

// Let r have each eigenvalue once as a root. On the row space of r(A)^k, A has the same blocks, each less k
// rows. So its characteristic polynomials there, for all k, tell the sizes.
void check_spectrum(const Spectrum& spectrum, const Watch& watch) {
  const Solution& eigenvalues = spectrum.eigenvalues;
  const Blocks blocks(has_real_entries(spectrum.matrix), watch);
  const FractionMatrix a = blocks.of(spectrum.matrix);
  if (blocks.characteristic(a) != std::get<Polynomial>(eigenvalues.polynomial)) throw Fault(wrong_polynomial);
  if (std::ssize(spectrum.jordan) == spectrum.matrix.order()) return;
  Poly radical = linear({1, 0});
  for (const auto& [multiplicity, f] : by_multiplicity(in_powers(eigenvalues.polynomial, watch), watch))
    radical = radical * monic(f);
  const FractionMatrix nilpotent = blocks.value(radical, a);
  FractionMatrix basis = row_basis(nilpotent, a.order());
  for (long k = 1;; ++k) {  // The basis is empty for some k up to the order.
    std::vector<Root> left = left_after(k, spectrum);
    if (left.empty() && basis.order() == 0) return;
    if (left.empty() || basis.order() == 0 ||
        !are_roots_of(blocks.characteristic(coordinates(blocks.product(basis, a), basis)), std::move(left),
                      eigenvalues.digits, watch))
      throw Fault("the Jordan blocks of size " + std::to_string(k) + " or more are not those of the matrix");
    basis = row_basis(blocks.product(basis, nilpotent), a.order());
  }
}

}  // namespace tridroot::check
