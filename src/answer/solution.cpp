#include "answer/solution.hpp"

#include <algorithm>
#include <array>
#include <ostream>

#include "arith/gaussian.hpp"
#include "arith/limits.hpp"
#include "tridroot/errors.hpp"

namespace tridroot::detail {

void check_digits(long digits, long roots) {
  if (digits < 1) throw InputError("digits must be at least 1");
  if (digits > max_digits) throw LimitError("digits is above the limit of " + std::to_string(max_digits));
  if (digits * roots > max_answer_digits) {
    throw LimitError("the number of roots times the digits is above the limit of " +
                     std::to_string(max_answer_digits));
  }
}

void check(const Options& options) {
  check_digits(options.digits, 1);
  if (const auto& disc = options.within) {
    if (std::ranges::any_of(std::array{disc->centre.re, disc->centre.im, disc->radius},
                            Interval::is_infinite))
      throw InputError("the disc to search within must have a finite centre and radius");
    if (disc->radius < 0) throw InputError("the disc to search within cannot have a negative radius");
  }
  if (!options.interval) return;
  const auto& [low, high] = *options.interval;
  if (is_bounded(*options.interval) && low > high)
    throw InputError("the interval must have its lower end first");
  if ((Interval::is_infinite(low) && low.get_num() >= 0) ||
      (Interval::is_infinite(high) && high.get_num() <= 0))
    throw InputError(
        "the interval must have its lower end first; only that can be -inf, and only the upper inf");
}

Options options_of(const Solution& solution) {
  return {.digits = solution.digits,
          .real = solution.real_only,
          .interval = solution.interval,
          .doubles = !solution.roots.empty() && solution.roots[0].rounded,
          .counts = solution.counts.has_value(),
          .within = solution.within};
}

bool discs_meet(const Root& a, const Root& b) {
  const GaussianRational d = centre_of(a) - centre_of(b);
  const mpq_class reach = a.radius.to_rational() + b.radius.to_rational();
  return d.re * d.re + d.im * d.im <= reach * reach;
}

bool comes_before(const Root& a, const Root& b) {
  if (a.re != b.re) return a.re < b.re;
  if (a.im.is_negative() == b.im.is_negative()) return a.im.is_negative() ? b.im < a.im : a.im < b.im;
  return a.im.is_negative() ? -a.im <= b.im : a.im < -b.im;
}

void sort_roots(Solution& solution) {
  std::sort(solution.roots.begin(), solution.roots.end(), comes_before);
  std::sort(solution.excluded.begin(), solution.excluded.end(), comes_before);
}

std::vector<Root> all_roots(const Solution& solution) {
  std::vector<Root> roots = solution.roots;
  roots.insert(roots.end(), solution.excluded.begin(), solution.excluded.end());
  return roots;
}

std::vector<Statistics::Stage> stages_of(Context& context) {
  std::vector<Statistics::Stage> stages;
  const std::vector<Context::StageTime> times = context.stage_times();
  stages.reserve(times.size());
  for (const auto& [name, time] : times) {
    stages.push_back({std::string(name), std::chrono::duration<double>(time).count()});
  }
  return stages;
}

}  // namespace tridroot::detail

namespace tridroot {

bool Spectrum::is_diagonalisable() const {
  return std::ranges::all_of(jordan, [](const std::vector<long>& sizes) {
    return std::ranges::all_of(sizes, [](long size) { return size == 1; });
  });
}

std::ostream& operator<<(std::ostream& out, const Root& root) {
  if (root.im.is_zero()) return out << root.re;
  if (root.re.is_zero()) return out << root.im.str() + "i";
  const bool below = root.im.is_negative();
  return out << root.re.str() + (below ? " - " : " + ") + (below ? -root.im : root.im).str() + "i";
}

}  // namespace tridroot
