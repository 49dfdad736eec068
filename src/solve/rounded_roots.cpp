#include "solve/rounded_roots.hpp"

#include <algorithm>
#include <limits>

#include "arith/context.hpp"
#include "small/doubles.hpp"
#include "small/kernels.hpp"
#include "tridroot/errors.hpp"
#include "tridroot/solve.hpp"

namespace tridroot {
namespace detail {
namespace {

/// Threads share out the rows in runs of about this many roots, which take some tens of microseconds.
constexpr std::size_t roots_per_run = 2 * most_small_roots;

/// Above this degree a row takes a tenth of a second or more, and can use threads by itself. If such rows
/// were shared out, the calling thread could wait that long for the last, without reporting progress.
constexpr std::size_t most_shared_degree = 2000;

/// The rough cost of a row, for Context::parallel_for.
double row_nanoseconds(std::size_t degree) { return static_cast<double>((degree + 10) * degree * 8); }

template <class Number>
bool is_zero_number(const Number& c) {
  return c == 0.0;
}

[[noreturn]] void refuse_storage(std::size_t places, std::size_t needed) {
  throw InputError("the storage for the roots has " + std::to_string(places) + " places, and needs " +
                   std::to_string(needed));
}

template <class Number>
void require_apart(std::span<const Number> coefficients, std::span<Complex> out) {
  const std::less<const void*> below;
  if (!out.empty() && below(coefficients.data(), out.data() + out.size()) &&
      below(out.data(), coefficients.data() + coefficients.size()))
    throw InputError("the storage for the roots overlaps the coefficients");
}

/// The place of the first that is NaN or infinite, or else their number.
template <class Number>
std::size_t count_finite(std::span<const Number> coefficients) {
  const auto bad = std::ranges::find_if_not(coefficients, [](Complex c) { return is_finite(c); });
  return static_cast<std::size_t>(bad - coefficients.begin());
}

/// Neither end of the coefficients is zero, and `out` has a place for each root. Returns whether all are
/// real.
template <class Number>
bool solve_exactly(std::span<const Number> descending, std::span<Complex> out, const Control& control) {
  return write_rounded(solve(Polynomial::from_descending(descending), {.doubles = true, .control = control}),
                       out)
      .real;
}

/// The table of rounded_roots_many, whose sizes have been checked.
template <class Number>
class Rows {
 public:
  Rows(std::span<const Number> rows, std::size_t degree, std::span<Complex> out, const Control& control,
       std::size_t first_row)
      : rows_(rows), degree_(degree), out_(out), control_(control), first_row_(first_row) {}

  /// If `shared`, the runs are shared out among the threads.
  void solve(Context& context, bool shared) const {
    const std::size_t count = out_.size() / degree_;
    const std::size_t fitting = std::max<std::size_t>(roots_per_run / degree_, 1);
    const std::size_t length = fitting < most_lanes ? fitting : fitting - fitting % most_lanes;
    context.enter("rows");
    context.parallel_for((count + length - 1) / length,
                         shared ? static_cast<double>(length) * row_nanoseconds(degree_) : 0,
                         [&](std::size_t k) { solve_run(k * length, std::min((k + 1) * length, count)); });
  }

 private:
  /// Rows of the full degree and without the root 0 are gathered into bundles. The others go one by one.
  void solve_run(std::size_t begin, std::size_t end) const {
    const std::size_t lanes = degree_ * vector_lanes() <= most_small_roots ? vector_lanes() : 0;
    std::array<std::size_t, most_lanes> gathered{};
    std::size_t count = 0;
    for (std::size_t r = begin; r < end; ++r) {
      if (lanes == 0 || is_zero_number(row(r).front()) || is_zero_number(row(r).back())) {
        solve_alone(r);
        continue;
      }
      gathered[count++] = r;
      if (count == lanes) solve_together(std::span(gathered).first(std::exchange(count, 0)));
    }
    for (const std::size_t r : std::span(gathered).first(count)) solve_alone(r);
  }

  [[nodiscard]] std::span<const Number> row(std::size_t r) const {
    return rows_.subspan(r * (degree_ + 1), degree_ + 1);
  }
  [[nodiscard]] std::span<Complex> roots(std::size_t r) const { return out_.subspan(r * degree_, degree_); }

  void solve_together(std::span<const std::size_t> gathered) const {
    Bundle bundle(degree_, gathered.size());
    for (std::size_t lane = 0; lane < gathered.size(); ++lane) set_lane(bundle, lane, row(gathered[lane]));
    bundle.solve();
    for (std::size_t lane = 0; lane < gathered.size(); ++lane) {
      if (!round_to_doubles(bundle, lane, roots(gathered[lane]))) solve_alone(gathered[lane]);
    }
  }

  void solve_alone(std::size_t r) const try {
    constexpr double none = std::numeric_limits<double>::quiet_NaN();
    const std::size_t count = solve_rounded(row(r), roots(r), control_).values.size();
    std::ranges::fill(roots(r).subspan(count), Complex(none, none));
  } catch (const Interrupted&) {
    throw;
  } catch (const LimitError& error) {
    throw LimitError("row " + std::to_string(first_row_ + r) + ": " + error.what());
  }

  std::span<const Number> rows_;
  std::size_t degree_;
  std::span<Complex> out_;
  const Control& control_;
  std::size_t first_row_;
};

}  // namespace

RoundedRoots write_rounded(const Solution& solution, std::span<Complex> out) {
  auto end = out.begin();
  long zeros = 0;
  bool real = true;
  for (const Root& root : solution.roots) {
    real = real && root.real;
    if (root.re.is_zero() && root.im.is_zero()) {
      zeros += root.multiplicity;
    } else {
      end = std::fill_n(end, root.multiplicity, *root.rounded);
    }
  }
  return {{out.begin(), std::fill_n(end, zeros, Complex())}, real};
}

template <class Number>
RoundedRoots solve_rounded(std::span<const Number> descending, std::span<Complex> out,
                           const Control& control) {
  const DefaultEnvironment environment;
  if (out.size() + 1 < descending.size()) refuse_storage(out.size(), descending.size() - 1);
  require_apart(descending, out);
  if (count_finite(descending) < descending.size()) throw InputError("a coefficient is NaN or infinite");
  while (!descending.empty() && is_zero_number(descending.front())) descending = descending.subspan(1);
  if (descending.size() < 2) return {out.first(0)};
  const std::span<Complex> all = out.first(descending.size() - 1);
  for (; is_zero_number(descending.back()); descending = descending.first(descending.size() - 1))
    all[descending.size() - 2] = 0;
  const std::span<Complex> others = all.first(descending.size() - 1);
  if (others.empty()) return {all};

  if (others.size() <= most_small_roots) {
    Bundle bundle(others.size(), 1);
    set_lane(bundle, 0, descending);
    bundle.solve();
    if (round_to_doubles(bundle, 0, others))
      return {all, std::ranges::all_of(others, [](Complex z) { return z.imag() == 0; })};
  }
  return {all, solve_exactly(descending, others, control)};
}

template <class Number>
void solve_rounded_rows(std::span<const Number> rows, std::size_t degree, std::span<Complex> out,
                        const Control& control, std::size_t first_row) {
  Context context(control);
  const std::size_t count = degree < rows.size() ? rows.size() / (degree + 1) : 0;
  if (count * (degree + 1) != rows.size())
    throw InputError("the number of coefficients is not a multiple of the degree plus one");
  if (count * degree != out.size()) refuse_storage(out.size(), count * degree);
  require_apart(rows, out);
  if (const std::size_t at = count_finite(rows); at < rows.size())
    throw InputError("row " + std::to_string(first_row + at / (degree + 1)) +
                     " has a coefficient that is NaN or infinite");
  if (out.empty()) return;

  const bool shared = count > 1 && degree <= most_shared_degree;
  const Control each{shared ? 1 : control.threads, control.deadline, control.stop,
                     [&context](const Progress&) { context.poll(); }};
  Rows<Number>(rows, degree, out, each, first_row).solve(context, shared);
}

template void solve_rounded_rows(std::span<const double>, std::size_t, std::span<Complex>, const Control&,
                                 std::size_t);
template void solve_rounded_rows(std::span<const Complex>, std::size_t, std::span<Complex>, const Control&,
                                 std::size_t);
template RoundedRoots solve_rounded(std::span<const double>, std::span<Complex>, const Control&);
template RoundedRoots solve_rounded(std::span<const Complex>, std::span<Complex>, const Control&);

}  // namespace detail

using detail::Complex;

std::span<Complex> rounded_roots(std::span<const double> descending, std::span<Complex> out,
                                 const Control& control) {
  return detail::solve_rounded(descending, out, control).values;
}

std::span<Complex> rounded_roots(std::span<const Complex> descending, std::span<Complex> out,
                                 const Control& control) {
  return detail::solve_rounded(descending, out, control).values;
}

void rounded_roots_many(std::span<const double> rows, std::size_t degree, std::span<Complex> out,
                        const Control& control) {
  detail::solve_rounded_rows(rows, degree, out, control, 0);
}

void rounded_roots_many(std::span<const Complex> rows, std::size_t degree, std::span<Complex> out,
                        const Control& control) {
  detail::solve_rounded_rows(rows, degree, out, control, 0);
}

}  // namespace tridroot
