// `explain`: it works through the chosen method on one polynomial, and records every step as text.
#include <algorithm>

#include "algebra/polynomial_text.hpp"
#include "arith/number_text.hpp"
#include "exact/factors.hpp"
#include "matrix/arnoldi.hpp"
#include "matrix/colleague.hpp"
#include "matrix/inspect.hpp"
#include "report/explanation.hpp"
#include "report/polynomial_writer.hpp"
#include "tridroot/errors.hpp"
#include "tridroot/report.hpp"

namespace tridroot {
namespace detail {
namespace {

/// These cap the size of the output, which holds whole matrices. They are far above what anyone would read.
constexpr long most_degree = 500;
constexpr long most_iterate_entries = 10'000'000;
constexpr int entry_digits = 5;
constexpr int condition_digits = 4;
/// An entry of Arnoldi's H that is this many bits below the largest is rounding error, and is shown as 0.
constexpr std::int64_t noise_bits = 48;

std::string entry_text(const GaussianRational& entry) { return entry.str(); }
std::string entry_text(const Wide& entry) { return approximate_text(entry, entry_digits); }

template <class Entry>
Table to_table(const std::vector<std::vector<Entry>>& rows, bool transposed, Context& context) {
  Table table(rows.size(), std::vector<std::string>(rows.size()));
  for (std::size_t i = 0; i < rows.size(); ++i) {
    context.poll();
    for (std::size_t j = 0; j < rows.size(); ++j)
      (transposed ? table[j][i] : table[i][j]) = entry_text(rows[i][j]);
  }
  return table;
}

/// The matrix before and after balancing, with its condition numbers. The roots of `p` are its eigenvalues,
/// so it is singular if p(0) = 0.
MatrixView view(const ExactHessenberg& matrix, const Balanced& balanced, bool transposed,
                const GaussianPoly& p, Context& context) {
  MatrixView out{to_table(to_rows(matrix), transposed, context),
                 to_table(to_rows(balanced), transposed, context), "infinite", "infinite"};
  if (!p.is_zero_at(0)) {
    const Conditions conditions = condition_numbers(matrix, balanced, transposed, context);
    out.condition = approximate_text(conditions.before, condition_digits);
    out.balanced_condition = approximate_text(conditions.after, condition_digits);
  }
  return out;
}

/// The remainders, quotients and matrix T of one run of Euclid's algorithm.
LevelView view_level(const EuclidRun& run, Context& context) {
  LevelView level;
  for (const GaussianPoly& remainder : run.remainders) {
    context.poll();
    level.remainders.push_back(full_text(monic(remainder)));
  }
  level.all_real = true;
  for (const EuclidStep& step : run.steps) {
    std::vector<GaussianRational> q = step.quotient;
    level.block_sizes.push_back(static_cast<int>(q.size()));
    const bool is_last = &step == &run.steps.back();
    level.all_real =
        level.all_real && q.size() == 1 && q[0].im == 0 && step.beta.im == 0 && (is_last || step.beta.re > 0);
    q.push_back({1, 0});
    level.quotients.push_back(full_text(from_coefficients(q)));
    if (!is_last) level.beta.push_back(step.beta.str());
  }
  const ExactHessenberg t = recurrence_matrix(run.steps);
  level.matrix = view(t, balance_recurrence(to_balls(t)), false, run.remainders[0], context);
  return level;
}

CompanionView view_companion(const GaussianPoly& p, int steps, Context& context) {
  const ExactHessenberg c = companion_transpose(p);
  CompanionView out{view(c, balance_companion(p), true, p, context), {}, {}};
  // Reversing the rows and the columns of C^T puts the coefficients in the last row.
  auto exact = to_rows(c);
  std::reverse(exact.begin(), exact.end());
  WideMatrix first;
  for (auto& row : exact) {
    std::reverse(row.begin(), row.end());
    first.emplace_back();
    for (const GaussianRational& entry : row) first.back().push_back(to_wide(to_ball(entry, FLINT_BITS)));
  }
  out.last_row_form = to_table(exact, false, context);
  for (const WideMatrix& iterate : plain_qr_iterates(first, steps, context)) {
    out.iterates.push_back(to_table(iterate, false, context));
  }
  return out;
}

PairView view_arnoldi(const GaussianPoly& p, Context& context) {
  const auto distinct = static_cast<std::size_t>(radical(p, context).degree());
  const auto view_from = [&](const Balanced& companion) {
    const Balanced h = Arnoldi(companion, p).hessenberg(distinct, context);
    WideMatrix rows = to_rows(h);
    for (std::vector<Wide>& row : rows) {
      std::replace_if(
          row.begin(), row.end(), [&](const Wide& z) { return z.exponent() < h.exponent() - noise_bits; },
          Wide());
    }
    return to_table(rows, false, context);
  };
  return {view_from(plain_companion(p)), view_from(balance_companion(p))};
}

PairView view_colleague(const ChebyshevSeries& series, Context& context) {
  const std::vector<Complex> entries =
      balanced_colleague(RoundedSeries(PolynomialAccess::value(series).numerator).a, context);
  WideMatrix rows(static_cast<std::size_t>(series.degree()));
  for (std::size_t k = 0; k < entries.size(); ++k) rows[k / rows.size()].emplace_back(entries[k]);
  return {to_table(colleague_matrix(series), false, context), to_table(rows, true, context)};
}

void check(long degree, const ExplainOptions& options) {
  if (options.method == Method::aberth) throw InputError("the method aberth has no matrix to explain");
  if (options.format == Format::csv) throw InputError("explain writes text or json");
  if (options.steps < 0) throw InputError("the number of steps cannot be negative");
  if (options.steps > 0 && options.method != Method::companion)
    throw InputError("QR steps need the method companion");
  if (degree > most_degree)
    throw LimitError("explain prints whole matrices, up to degree " + std::to_string(most_degree));
  if (options.steps * (degree * degree + 1) > most_iterate_entries) {
    throw LimitError("that many QR steps would print more than 10 million entries");
  }
}

}  // namespace
}  // namespace detail

std::string explain(const AnyPolynomial& input, const ExplainOptions& options) {
  using namespace detail;
  check(degree(input), options);
  Context context(options.control);
  context.enter("explaining");
  const auto* series = std::get_if<ChebyshevSeries>(&input);
  const Polynomial p = to_powers(input, options.control);
  const GaussianPoly f = primitive(p);
  Explanation out{series != nullptr ? heading(input) : "p(x) = " + p.str() + "\n", p.str(), {}, {}, {}};
  const Method method =
      options.method == Method::automatic && series != nullptr ? Method::colleague : options.method;
  if (f.degree() > 0 && method == Method::companion) {
    out.companion = view_companion(f, options.steps, context);
  } else if (f.degree() > 0 && method == Method::arnoldi) {
    out.arnoldi = view_arnoldi(f, context);
  } else if (f.degree() > 0 && method == Method::colleague) {
    out.colleague = view_colleague(series != nullptr ? *series : ChebyshevSeries::from_powers(p), context);
  } else {
    for (GaussianPoly g = f; g.degree() > 0;) {
      EuclidRun run = euclid(g, true, context);
      out.levels.push_back(view_level(run, context));
      g = std::move(run.gcd);
    }
  }
  for (Factor& factor : factors_by_primes(f, context)) {
    out.factors.emplace_back(full_text(monic(std::move(factor.polynomial))), factor.multiplicity);
  }
  return options.format == Format::json ? explanation_json(out) : explanation_text(out);
}

}  // namespace tridroot
