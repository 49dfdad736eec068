// With p = sum a_i x^(n - i), equation t = 1, ..., n + k - 1 is
//   sum over j = 0, ..., k of a_(t - j) ((n - t + j) v_j - w_j) = 0,   where w_k = 0.
// The unknowns are v_1, ..., v_k and, unless all roots have a common multiplicity, w_1, ..., w_(k - 1).
#include "inexact/sylvester.hpp"

#include <algorithm>

#include "matrix/least_squares.hpp"

namespace tridroot::detail {
namespace {

/// The first estimate may miss by this many times what the tolerance, or its own rounding, explains. It is
/// generous, since a k that is wrongly ruled out is lost.
constexpr double leniency = 0x1p8;

using Row = std::vector<Ball>;

/// A multiple of a_index.
struct Entry {
  slong index = 0;
  slong factor = 0;
};

/// There is a column for each unknown, and a last one for the known part.
struct Equations {
  slong n;
  slong k;
  slong common;

  [[nodiscard]] slong columns() const { return common != 0 ? k + 1 : 2 * k; }
  [[nodiscard]] bool is_w(slong column) const { return column >= k && column + 1 < columns(); }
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

/// first - sum of x[i] y[i], on midpoints.
Ball less_dot(const Ball& first, const Ball* x, const Ball* y, std::size_t count, slong precision) {
  Ball out = first;
  if (count > 0) acb_approx_dot(out, first, 1, *x, 1, *y, 1, static_cast<slong>(count), precision);
  return out;
}

/// A = G G*. Row i of the lower triangle holds its last columns, up to the diagonal, whose inverse replaces
/// it. False unless A is positive definite.
bool cholesky(std::vector<Row>& a, slong precision, Context& context) {
  std::vector<Row> conjugated;
  for (std::size_t i = 0; i < a.size(); ++i) {
    context.poll();
    Row& row = a[i];
    const std::size_t first = i + 1 - row.size();
    for (std::size_t c = 0; c + 1 < row.size(); ++c) {
      const Row& above = conjugated[first + c];
      row[c] = less_dot(row[c], row.data(), &above[above.size() - 1 - c], c, precision);
      acb_mul(row[c], row[c], above.back(), precision);
      acb_get_mid(row[c], row[c]);
    }
    conjugated.push_back(conjugates(row));
    Ball pivot = less_dot(row.back(), row.data(), conjugated.back().data(), row.size() - 1, precision);
    if (arf_sgn(re(pivot)) <= 0) return false;
    acb_zero(row.back());
    arf_rsqrt(re(row.back()), re(pivot), precision, ARF_RND_DOWN);
    conjugated.back().back() = row.back();
  }
  return true;
}

/// b becomes G^-1 b.
void forward_substitute(const std::vector<Row>& g, Row& b, slong precision) {
  for (std::size_t i = 0; i < g.size(); ++i) {
    const std::size_t before = g[i].size() - 1;
    acb_mul(b[i], less_dot(b[i], g[i].data(), &b[i - before], before, precision), g[i].back(), precision);
    acb_get_mid(b[i], b[i]);
  }
}

/// Of the equations' errors, with 4^-trusted_bits of a bound on its diagonal added to it.
std::vector<Row> covariance(const Target& target, const LogDerivative& f, slong trusted_bits, slong precision,
                            Context& context) {
  const slong n = target.distance.degree();
  const slong k = std::ssize(f.w);
  std::vector<Row> band;
  std::vector<Row> conjugated;  // row t of L times the weights, from coefficient t - k to t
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
      Ball& product = out.emplace_back(less_dot({}, row.data(), &above[back], row.size() - back, precision));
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
  // v_j is guessed to be about s^j, and w_j about n s^j, for the geometric mean s of the roots' moduli.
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
      const Wide factor = guess * static_cast<double>(e.factor);
      row.push_back(a[power] / denominator * factor);
      unit = std::max(unit, (weights[power] * factor).exponent());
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
  const double allowed = leniency * size * std::max(target.tolerance.in_units(0).real(), 8 * unit_roundoff);
  const auto misses = [&](Complex r) { return std::abs(r) > allowed; };
  return {equations.from_unknowns(x), std::none_of(solved.residual.begin(), solved.residual.end(), misses)};
}

std::optional<Estimate> reweighted(const Target& target, const LogDerivative& last, slong trusted_bits,
                                   Context& context) {
  const slong n = target.distance.degree();
  const slong k = std::ssize(last.w);
  const slong precision =
      2 * (target.bits + trusted_bits) + FLINT_BITS;  // normal equations square the condition
  std::vector<Row> whitener = covariance(target, last, trusted_bits, precision, context);
  if (!cholesky(whitener, precision, context)) return std::nullopt;
  const Row a = descending(target, precision);
  const Equations equations{n, k, last.common};
  std::vector<Row> columns(static_cast<std::size_t>(equations.columns()), Row(whitener.size()));
  const auto nanoseconds = static_cast<double>(100 * k * (n + k));
  context.parallel_for(columns.size(), nanoseconds, [&](std::size_t c) {
    for (slong t = 1; t < n + k; ++t) {
      const Entry e = equations.at(t, static_cast<slong>(c));
      acb_mul_si(columns[c][static_cast<std::size_t>(t - 1)], a[static_cast<std::size_t>(e.index)], e.factor,
                 precision);
    }
    forward_substitute(whitener, columns[c], precision);
  });
  // -A* A x = A* b
  std::vector<Row> normal(columns.size() - 1);
  Row x(normal.size());
  context.parallel_for(normal.size(), nanoseconds, [&](std::size_t i) {
    const Row left = conjugates(columns[i]);
    x[i] = less_dot({}, left.data(), columns.back().data(), left.size(), precision);
    for (std::size_t j = 0; j <= i; ++j) {
      Ball& product =
          normal[i].emplace_back(less_dot({}, left.data(), columns[j].data(), left.size(), precision));
      acb_neg(product, product);
    }
  });
  if (!cholesky(normal, precision, context)) return std::nullopt;
  forward_substitute(normal, x, precision);
  const Row& b = columns.back();
  const Wide squares = difference(less_dot({}, conjugates(b).data(), b.data(), b.size(), precision),
                                  less_dot({}, conjugates(x).data(), x.data(), x.size(), precision));
  const Wide misfit =
      squares.is_zero() ? squares : Wide::polar((squares.log2_modulus() - std::log2(n + k)) / 2, 0);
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
  for (std::size_t t = 0; t < poles.size(); ++t) {  // equation t gives w_t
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
