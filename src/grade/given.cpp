#include "grade/given.hpp"

#include <algorithm>

#include "algebra/rational_matrix.hpp"
#include "arith/environment.hpp"
#include "read/json.hpp"
#include "read/matrix_reader.hpp"

namespace tridroot::detail {
namespace {

/// The diagonal, if all the other entries are zero.
std::optional<GivenRoots> given_diagonal(const RationalMatrix& d) {
  GivenRoots given;
  for (const std::vector<MatrixEntry>& row : d.rows) {
    const long i = std::ssize(given.values);
    if (std::ranges::any_of(row, [&](const MatrixEntry& e) { return e.column != i; })) return std::nullopt;
    const GaussianRational value = to_rational(d.at(i, i));
    given.digits = std::max(given.digits, bit_length(value) / 3);  // A digit has more than 3 bits.
    given.values.emplace_back(value);
  }
  return given;
}

}  // namespace

GivenRoots given_values(std::span<const Complex> roots) {
  const DefaultEnvironment environment;
  GivenRoots given;
  for (const Complex z : roots)
    given.values.push_back(is_finite(z) ? std::optional(Coefficient(z).value()) : std::nullopt);
  return given;
}

GivenRoots given_text(std::string_view roots, long degree, const GradeOptions& options) {
  Context context(options.control);
  context.enter("reading");
  std::string text = decode_sparing_json(roots);
  Reading reading{Source(text), context, {}, NumberReader(options.as_doubles)};
  return read_roots(text, degree, reading);
}

GivenRoots given_eigenvalues(std::string_view text, const SquareMatrix& a, const GradeOptions& options) {
  // At the order 2, `1 0` above `0 3` could be the parts of 1 and 3i, but not if `a` is real.
  if (!is_json(text) && (a.order() != 2 || MatrixAccess::value(a).is_real())) {
    const auto d = read_if_matrix(text, {.as_doubles = options.as_doubles, .control = options.control});
    auto given = d && d->order() == a.order() ? given_diagonal(MatrixAccess::value(*d)) : std::nullopt;
    if (given) return std::move(*given);
  }
  return given_text(text, a.order(), options);
}

}  // namespace tridroot::detail
