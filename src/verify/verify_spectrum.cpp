// Verifies an answer of eig: first as the roots of its polynomial, and then against its matrix.
#include "algebra/rational_matrix.hpp"
#include "algebra/rational_poly.hpp"
#include "check/spectrum.hpp"
#include "spectrum/jordan.hpp"
#include "tridroot/eig.hpp"
#include "verify/quick.hpp"
#include "verify/verify.hpp"

namespace tridroot::detail {
namespace {

/// A call to FLINT cannot be interrupted. One for a characteristic polynomial takes well under a second while
/// the fourth power of the order, times the bits of the entries over their common denominator, is below this.
constexpr double most_quick_matrix_work = 0x1p31;

/// At a lower order, the time goes into the arithmetic of long numbers.
constexpr slong least_counted_order = 16;

bool is_small(const RationalMatrix& a) {
  const double most_bits =
      most_quick_matrix_work / std::pow(static_cast<double>(std::max(a.order(), least_counted_order)), 4);
  Integer common = integer(1);
  for (const std::vector<MatrixEntry>& row : a.rows) {
    for (const auto& [column, z] : row) {
      fmpz_lcm(common, common, z.denominator);
      const slong bits = bit_length(common) + std::max(bit_length(z.re), bit_length(z.im));
      if (static_cast<double>(bits) > most_bits) return false;
    }
  }
  return true;
}

void recheck_spectrum(const Spectrum& spectrum, const Control& control) {
  if (characteristic_polynomial(spectrum.matrix, control) !=
      std::get<Polynomial>(spectrum.eigenvalues.polynomial))
    throw check::Fault(check::wrong_polynomial);
  const auto blocks = jordan_blocks(MatrixAccess::value(spectrum.matrix), spectrum.eigenvalues, control);
  for (std::size_t i = 0; i < blocks.size(); ++i) {
    if (blocks[i] != spectrum.jordan[i]) throw check::Fault("has other Jordan blocks", i);
  }
}

}  // namespace

Verdict verify_by(std::optional<Checker> checker, const Spectrum& spectrum, const Control& control) {
  Verdict verdict;
  try {
    check::check_spectrum_form(spectrum);
    verdict = verify_by(checker, spectrum.eigenvalues, control);
    if (!verdict) return verdict;
    Context context(control);
    context.enter("checking");
    const auto check = [&](const check::Watch& watch) { check::check_spectrum(spectrum, watch); };
    if (!checks_independently(checker, is_small(MatrixAccess::value(spectrum.matrix)), check,
                              watch_of(context))) {
      verdict.checker = Checker::solver;
      recheck_spectrum(spectrum, control);
    }
  } catch (const check::Fault& fault) {
    verdict.fault = message_of(fault, spectrum.eigenvalues);
  }
  return verdict;
}

}  // namespace tridroot::detail
