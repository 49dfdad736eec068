// What every maker and reader of a Solution shares.
#pragma once

#include "arith/context.hpp"
#include "tridroot/options.hpp"
#include "tridroot/results.hpp"

namespace tridroot::detail {

/// Throws InputError or LimitError unless that many roots can be given to that many digits.
void check_digits(long digits, long roots);
/// Throws InputError or LimitError at an option that is out of range.
void check(const Options& options);

/// Whether only the roots in some region are asked for, or listed.
[[nodiscard]] inline bool is_restricted(const Options& options) {
  return options.real || options.interval || options.within;
}
[[nodiscard]] inline bool is_restricted(const Solution& solution) {
  return solution.real_only || solution.within;
}

/// The digits and the questions that the solution answers, as options for a solve that is not local.
[[nodiscard]] Options options_of(const Solution& solution);

[[nodiscard]] inline GaussianRational centre_of(const Root& root) {
  return {root.re.to_rational(), root.im.to_rational()};
}

/// Whether the closed discs have a point in common. Exact.
[[nodiscard]] bool discs_meet(const Root& a, const Root& b);

/// The order of the guarantee: by re, then |im|, then im.
[[nodiscard]] bool comes_before(const Root& a, const Root& b);
void sort_roots(Solution& solution);

/// The roots and the excluded ones together.
[[nodiscard]] std::vector<Root> all_roots(const Solution& solution);

[[nodiscard]] std::vector<Statistics::Stage> stages_of(Context& context);

}  // namespace tridroot::detail
