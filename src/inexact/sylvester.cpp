// With p = sum a_i x^(n - i), equation t = 1, ..., n + k - 1 is
//   sum over j = 0, ..., k of a_(t - j) ((n - t + j) v_j - w_j) = 0,   where w_k = 0.
// The unknowns are v_1, ..., v_k and, unless all roots have a common multiplicity, w_1, ..., w_(k - 1).
#include "inexact/sylvester.hpp"

#include <algorithm>

#include "matrix/least_squares.hpp"

namespace tridroot::detail {
namespace {

/// The first estimate is plausible if its residuals are within this many times what the tolerance, or
/// rounding to double, explains. It is generous, since a k that is wrongly ruled out is never tried again.
constexpr double leniency = 0x1p8;
/// Solving in double leaves relative residuals of about this size, however small the tolerance is.
constexpr double residual_in_double = 8 * unit_roundoff;

using Row = std::vector<Ball>;

/// An entry of the equations' matrix: multiplier * a_index.
struct Entry {
  slong index = 0;
  slong multiplier = 0;
};

/// The equations as A x + b = 0. The columns are those of v_1, ..., v_k, then those of w_1, ..., w_(k-1), and
/// last b, the terms with v_0 = 1 and w_0 = n. With a common multiplicity, w_j = common (k - j) v_j has no
/// column of its own.
struct Equations {
  slong n;
  slong k;
  slong common;

  [[nodiscard]] slong columns() const { return common != 0 ? k + 1 : 2 * k; }
  [[nodiscard]] bool is_w(slong column) const { return column >= k && column + 1 < columns(); }
  /// The subscript of the v_j or w_j that a column multiplies.
  [[nodiscard]] slong j(slong column) const {
    return column < k ? column + 1 : is_w(column) ? column - k + 1 : 0;
  }
  [[nodiscard]] Entry at(slong t, slong column) const {
    const slong index = t - j(column);
    if (index < 0 || index > n) return {};
    return {index, j(column) == 0 ? -t : is_w(column) ? -1 : n - index - common * (k - j(column))};
  }

  [[nodiscard]] LogDerivative from_unknowns(const Row& x) const {
    LogDerivative f{Row(1), Row(1), common};
    acb_one(f.v[0]);
    acb_set_si(f.w[0], n);
    for (slong c = 0; c < std::ssize(x); ++c) {
      const Ball& value = x[static_cast<std::size_t>(c)];
      (c < k ? f.v : f.w).push_back(value);
      if (common != 0 && c + 1 < k)
        acb_mul_si(f.w.emplace_back(), value, common * (k - j(c)), ARF_PREC_EXACT);
    }
    return f;
  }
};

Row descending(const Target& target, slong precision) {
  const RationalPoly& p = target.distance.polynomial();
  Row a;
  for (slong k = p.degree(); k >= 0; --k) a.push_back(to_ball(p.coefficient(k), precision));
  return a;
}

Row conjugates(Row row) {
  for (Ball& z : row) acb_conj(z, z);
  return row;
}

/// first - sum of x[i] y[i], computed on the midpoints, with no error bound.
Ball minus_dot(const Ball& first, const Ball* x, const Ball* y, std::size_t count, slong precision) {
  Ball out = first;
  if (count > 0) acb_approx_dot(out, first, 1, *x, 1, *y, 1, static_cast<slong>(count), precision);
  return out;
}

/// Overwrites the lower triangle of a Hermitian band matrix A with the G of A = G G*:
///   g_ij = (a_ij - sum_(m < j) g_im conj(g_jm)) / g_jj,   g_ii = sqrt(a_ii - sum_(m < i) |g_im|^2).
/// Row i holds only its entries within the band, and ends at the diagonal, where 1 / g_ii is stored. Returns
/// false unless A is positive definite.
bool cholesky(std::vector<Row>& a, slong precision, Context& context) {
  std::vector<Row> conjugated;
  for (std::size_t i = 0; i < a.size(); ++i) {
    context.poll();
    Row& row = a[i];
    const std::size_t first = i + 1 - row.size();
    for (std::size_t c = 0; c + 1 < row.size(); ++c) {
      const Row& above = conjugated[first + c];
      row[c] = minus_dot(row[c], row.data(), &above[above.size() - 1 - c], c, precision);
      acb_mul(row[c], row[c], above.back(), precision);
      acb_get_mid(row[c], row[c]);
    }
    conjugated.push_back(conjugates(row));
    Ball pivot = minus_dot(row.back(), row.data(), conjugated.back().data(), row.size() - 1, precision);
    if (arf_sgn(re(pivot)) <= 0) return false;
    acb_zero(row.back());
    arf_rsqrt(re(row.back()), re(pivot), precision, ARF_RND_DOWN);
    conjugated.back().back() = row.back();
  }
  return true;
}

/// Overwrites b with G^-1 b, for a G from `cholesky`.
void forward_substitute(const std::vector<Row>& g, Row& b, slong precision) {
  for (std::size_t i = 0; i < g.size(); ++i) {
    const std::size_t before = g[i].size() - 1;
    acb_mul(b[i], minus_dot(b[i], g[i].data(), &b[i - before], before, precision), g[i].back(), precision);
    acb_get_mid(b[i], b[i]);
  }
}

/// The covariance L W^2 L* of the equations' errors, as the band that `cholesky` takes. W holds the weights,
/// and row t of L has (n - t + j) v_j - w_j in the column of a_(t-j). As v and w are themselves uncertain,
/// (2^-trusted_bits size)^2 is added to the diagonal, where `size` bounds the 1-norm of that row of L W.
std::vector<Row> covariance(const Target& target, const LogDerivative& f, slong trusted_bits, slong precision,
                            Context& context) {
  const slong n = target.distance.degree();
  const slong k = std::ssize(f.w);
  std::vector<Row> band;
  std::vector<Row> conjugated;  // the conjugated rows of L W, each from the column of a_(t-k) to that of a_t
  for (slong t = 1; t < n + k; ++t) {
    context.poll();
    Row row(f.v.size());
    Wide size;
    for (slong j = std::max<slong>(t - n, 0); j <= std::min(k, t); ++j) {
      const auto at = static_cast<std::size_t>(j);
      const Wide& weight = target.distance.weights()[static_cast<std::size_t>(n - t + j)];
      Ball& term = row[row.size() - 1 - at];
      acb_mul_si(term, f.v[at], n - t + j, precision);
      size = size + (to_wide(term).modulus() + (j < k ? to_wide(f.w[at]).modulus() : Wide())) * weight;
      if (j < k) acb_sub(term, term, f.w[at], precision);
      acb_mul(term, term, to_point(weight), precision);
    }
    conjugated.push_back(conjugates(row));
    Row& out = band.emplace_back();
    for (std::size_t back = std::min(row.size(), conjugated.size()); back-- > 0;) {
      const Row& above = conjugated[conjugated.size() - 1 - back];
      Ball& product = out.emplace_back(minus_dot({}, row.data(), &above[back], row.size() - back, precision));
      acb_neg(product, product);
    }
    out.back() = out.back() + size * size * Wide(1, -2 * trusted_bits);
  }
  return band;
}

}  // namespace

FirstEstimate first_estimate(const Target& target, std::size_t distinct, slong common) {
  const slong n = target.distance.degree();
  const auto k = static_cast<slong>(distinct);
  const Equations equations{n, k, common};
  const std::span<const Wide> weights = target.distance.weights();
  std::vector<Wide> a = to_wide(target.distance.polynomial().numerator);
  const Wide denominator = to_wide(target.distance.polynomial().denominator, Integer());
  // Each column is scaled by a guess at the size of its unknown: s^j for v_j and n s^j for w_j, where s is
  // the geometric mean of the roots' moduli.
  const double log2_s = (weights.front() / weights.back()).log2_modulus() / static_cast<double>(n);
  std::vector<Wide> guesses;
  for (slong c = 0; c < equations.columns(); ++c) {
    const double share = equations.is_w(c) ? static_cast<double>(n) : 1;
    guesses.push_back(Wide::polar(log2_s * static_cast<double>(equations.j(c)), 0) * share);
  }
  Columns columns(guesses.size());
  for (slong t = 1; t < n + k; ++t) {
    std::vector<Wide> row;
    std::int64_t unit = Wide::zero_exponent;
    for (const Wide& guess : guesses) {
      const Entry e = equations.at(t, std::ssize(row));
      const auto power = static_cast<std::size_t>(n - e.index);
      const Wide multiplier = guess * static_cast<double>(e.multiplier);
      row.push_back(a[power] / denominator * multiplier);
      unit = std::max(unit, (weights[power] * multiplier).exponent());
    }
    for (std::size_t c = 0; c < row.size(); ++c) columns[c].push_back(row[c].in_units(unit));
  }
  const std::vector<Complex> known = std::move(columns.back());
  columns.pop_back();
  const LeastSquares solved = least_squares(columns, known);
  Row x;
  double size = 1;
  for (std::size_t c = 0; c < solved.x.size(); ++c) {
    const Complex value = is_finite(solved.x[c]) ? solved.x[c] : 1;
    x.push_back(to_point(guesses[c] * Wide(-value)));
    size += std::abs(value);
  }
  const double allowed = leniency * size * std::max(target.tolerance.in_units(0).real(), residual_in_double);
  const auto misses = [&](Complex r) { return std::abs(r) > allowed; };
  return {equations.from_unknowns(x), std::none_of(solved.residual.begin(), solved.residual.end(), misses)};
}

std::optional<Estimate> reweighted(const Target& target, const LogDerivative& last, slong trusted_bits,
                                   Context& context) {
  const slong n = target.distance.degree();
  const slong k = std::ssize(last.w);
  // The normal equations square the condition number, so they need twice the bits.
  const slong precision = 2 * (target.bits + trusted_bits) + FLINT_BITS;
  // With the covariance as G G*, multiplying A and b by G^-1 makes the errors of the equations independent.
  std::vector<Row> whitener = covariance(target, last, trusted_bits, precision, context);
  if (!cholesky(whitener, precision, context)) return std::nullopt;
  const Row a = descending(target, precision);
  const Equations equations{n, k, last.common};
  std::vector<Row> columns(static_cast<std::size_t>(equations.columns()), Row(whitener.size()));
  const auto nanoseconds = static_cast<double>(100 * k * (n + k));
  context.parallel_for(columns.size(), nanoseconds, [&](std::size_t c) {
    for (slong t = 1; t < n + k; ++t) {
      const Entry e = equations.at(t, static_cast<slong>(c));
      acb_mul_si(columns[c][static_cast<std::size_t>(t - 1)], a[static_cast<std::size_t>(e.index)],
                 e.multiplier, precision);
    }
    forward_substitute(whitener, columns[c], precision);
  });
  // The x that minimises |A x + b| solves the normal equations A* A x = -A* b.
  std::vector<Row> normal(columns.size() - 1);
  Row x(normal.size());
  context.parallel_for(normal.size(), nanoseconds, [&](std::size_t i) {
    const Row left = conjugates(columns[i]);
    x[i] = minus_dot({}, left.data(), columns.back().data(), left.size(), precision);
    for (std::size_t j = 0; j <= i; ++j) {
      Ball& product =
          normal[i].emplace_back(minus_dot({}, left.data(), columns[j].data(), left.size(), precision));
      acb_neg(product, product);
    }
  });
  if (!cholesky(normal, precision, context)) return std::nullopt;
  forward_substitute(normal, x, precision);
  // With A* A = N N*, x now holds y = -N^-1 A* b. The least |A x + b|^2 is |b|^2 - |y|^2, and the misfit is
  // the square root of that over n + k.
  const Row& b = columns.back();
  const Wide squares = difference(minus_dot({}, conjugates(b).data(), b.data(), b.size(), precision),
                                  minus_dot({}, conjugates(x).data(), x.data(), x.size(), precision));
  const Wide misfit =
      squares.is_zero() ? squares : Wide::polar((squares.log2_modulus() - std::log2(n + k)) / 2, 0);
  // Back substitution solves N* x = y.
  for (std::size_t i = x.size(); i-- > 0;) {
    acb_mul(x[i], x[i], normal[i].back(), precision);
    acb_get_mid(x[i], x[i]);
    const Row column = conjugates(normal[i]);
    for (std::size_t j = 0; j < i; ++j) acb_submul(x[j], column[j], x[i], precision);
  }
  return Estimate{equations.from_unknowns(x), misfit};
}

LogDerivative with_poles(const Target& target, const Structure& poles, Context& context) {
  const slong n = target.distance.degree();
  const slong precision = 2 * target.bits;
  const BallPoly v = multiply_out(poles, precision, context);
  const Row a = descending(target, precision);
  LogDerivative f;
  for (slong j = v->length - 1; j >= 0; --j) {
    acb_get_mid(f.v.emplace_back(), v->coeffs + j);
    if (target.distance.polynomial().numerator.is_real()) arf_zero(im(f.v.back()));
  }
  // Equation t gives w_t = (sum_(j <= t) (n - t + j) a_(t-j) v_j - sum_(j < t) a_(t-j) w_j) / a_0.
  for (std::size_t t = 0; t < poles.size(); ++t) {
    Ball sum;
    Ball term;
    for (std::size_t j = 0; j <= t; ++j) {
      acb_mul_si(term, f.v[j], n - static_cast<slong>(t - j), precision);
      if (j < t) acb_sub(term, term, f.w[j], precision);
      acb_addmul(sum, term, a[t - j], precision);
    }
    acb_div(sum, sum, a[0], precision);
    acb_get_mid(f.w.emplace_back(), sum);
  }
  return f;
}

}  // namespace tridroot::detail
