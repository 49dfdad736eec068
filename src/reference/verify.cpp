// Every claim of a stored answer, in turn: its form, its discs, and what was asked about them.
#include "tridroot/verify.hpp"

#include <algorithm>
#include <numeric>
#include <sstream>

#include "certify/overlaps.hpp"
#include "certify/questions.hpp"
#include "certify/solution.hpp"
#include "inexact/nearby.hpp"
#include "io/json_reader.hpp"
#include "reference/recheck.hpp"
#include "reference/recheck_zeros.hpp"
#include "tridroot/errors.hpp"

namespace tridroot {
namespace detail {
namespace {

/// The discs are made up to this many times sharper to answer a question about them.
constexpr slong most_sharpness = 1 << 10;

std::string name_of(const Solution& solution, std::size_t i) {
  const bool listed = i < solution.roots.size();
  const Root& root = listed ? solution.roots[i] : solution.excluded[i - solution.roots.size()];
  return (listed ? "root " + std::to_string(i + 1)
                 : "excluded root " + std::to_string(i - solution.roots.size() + 1)) +
         " " + quote((std::ostringstream() << root).str());
}

void check_discs(const Solution& solution, std::span<const Root> roots, Context& context) {
  const mpq_class scale = Decimal(1, 2 * solution.digits).to_rational();
  std::vector<Disc> discs;
  for (const Root& root : roots) {
    context.poll();
    const GaussianRational c = centre_of(root);
    const mpq_class radius = root.radius.to_rational();
    if (radius < 0) throw Fault{"has a negative radius", discs.size()};
    if (radius * radius * scale > c.re * c.re + c.im * c.im)
      throw Fault{"is too wide for " + std::to_string(solution.digits) + " digits", discs.size()};
    if (root.real && c.im != 0) throw Fault{"is marked real, but its centre is not", discs.size()};
    if (!root.real && abs(c.im) <= radius)
      throw Fault{"is marked as not real, but its disc touches the real axis", discs.size()};
    if (root.rounded && discs.size() >= solution.roots.size())
      throw Fault{"cannot have doubles", discs.size()};
    if (root.multiplicity < 1) throw Fault{"has a multiplicity below 1", discs.size()};
    discs.push_back(outer_disc(root));
  }
  for_each_overlap(discs, context, [&](std::size_t i, std::size_t j) {
    if (discs_meet(roots[i], roots[j]))
      throw Fault{"repeats or overlaps " + name_of(solution, std::min(i, j)), std::max(i, j)};
  });
}

void check_order(const Solution& solution, const std::vector<Root>& roots, bool real) {
  for (std::size_t i = 1; i < solution.roots.size(); ++i) {
    if (!comes_before(roots[i - 1], roots[i])) throw Fault{"is out of order", i};
  }
  std::vector<Root> sorted = roots;
  std::sort(sorted.begin(), sorted.end(), comes_before);
  for (std::size_t i = 0; real && i < roots.size(); ++i) {
    const auto image =
        std::lower_bound(sorted.begin(), sorted.end(), Root{roots[i].re, -roots[i].im}, comes_before);
    if (image == sorted.end() || image->re != roots[i].re || image->im != -roots[i].im ||
        image->radius != roots[i].radius) {
      throw Fault{"has no exact mirror image", i};
    }
  }
}

bool same_double(double a, double b) { return a == b && std::signbit(a) == std::signbit(b); }

/// False if the roots must be known better first.
bool check_answers(const Solution& stored, const std::vector<Root>& roots, std::vector<Located> located,
                   Sides& sides) {
  // The disc of a real root is its own mirror image; unless p is real, that does not make the root real.
  const bool real = coefficients_of(stored.polynomial).numerator.is_real();
  sides.look_at(located);
  for (std::size_t i = 0; i < roots.size(); ++i) {
    if (!roots[i].real) continue;
    const std::optional<int> side = real ? 0 : sides.side(i, {Mirror::Kind::horizontal, 0});
    if (!side) return false;
    if (*side != 0) throw Fault{"is marked real, but is not", i};
    located[i].real = true;
  }
  const bool doubles = std::any_of(roots.begin(), roots.end(), [](const Root& root) { return root.rounded; });
  Solution again{{}, 0, roots};
  const Options asked{.real = stored.real_only,
                      .interval = stored.interval,
                      .doubles = doubles,
                      .counts = stored.counts.has_value()};
  if (!answer_questions(again, located, asked, sides)) return false;
  for (std::size_t i = 0; i < std::max(stored.roots.size(), again.roots.size()); ++i) {
    if (i >= stored.roots.size()) {
      const auto lost = std::find_if(roots.begin(), roots.end(),
                                     [&](const Root& r) { return discs_meet(r, again.roots[i]); });
      throw Fault{"belongs among the roots that were asked for", lost - roots.begin()};
    }
    if (i >= again.roots.size() || !discs_meet(roots[i], again.roots[i]))
      throw Fault{"is not among the roots that were asked for", i};
    const auto& claimed = roots[i].rounded;
    if (claimed && !(same_double(claimed->real(), again.roots[i].rounded->real()) &&
                     same_double(claimed->imag(), again.roots[i].rounded->imag()))) {
      throw Fault{"is not correctly rounded to double", i};
    }
  }
  if (again.counts != stored.counts) throw Fault{"the counts are wrong"};
  return true;
}

void check_fit(const Solution& solution, const std::vector<Root>& roots, Context& context) {
  const Fit& fit = *solution.fit;
  const RationalPoly& p = coefficients_of(solution.polynomial);
  if (!std::holds_alternative<Polynomial>(solution.polynomial))
    throw Fault{"a tolerance goes with a polynomial in powers"};
  check_tolerance(fit.tolerance);
  if (fit.backward_error.is_negative() || fit.backward_error.to_rational() > fit.tolerance)
    throw Fault{"the backward error is not within the tolerance"};
  const Distance distance(p);
  if (fit.merged) {
    long total = 0;
    for (std::size_t i = 0; i < roots.size(); total += roots[i++].multiplicity) {
      if (!roots[i].radius.is_zero() || roots[i].exact.value_or(centre_of(roots[i])) != centre_of(roots[i]))
        throw Fault{"is fitted, and so must be its centre", i};
    }
    if (total != p.degree())
      throw Fault{"the multiplicities add up to " + std::to_string(total) + ", not to the degree"};
    Magnitude claimed;
    acb_get_mag_lower(claimed, centre_ball(fit.backward_error, {}));
    if (mag_cmp(distance_to_centres(distance, fit.leading, roots, fit.tolerance, context), claimed) > 0) {
      throw Fault{"the polynomial with these roots is further from the input than the backward error"};
    }
  } else if (fit.leading != p.coefficient(p.degree())) {
    throw Fault{"the leading coefficient is not that of the input"};
  }
  const Factored q(fit.leading, roots);
  for (std::size_t k = 0; k < fit.clusters.size(); ++k) {
    if (!holds(fit.clusters[k], {q, distance, reach_of(fit)}, context))
      throw Fault{"cluster " + std::to_string(k + 1) + " cannot be proved to hold its count"};
  }
}

void check_all(const Solution& solution, const Control& control, Context& context) {
  const std::vector<Root> roots = all_roots(solution);
  require_non_zero(degree(solution.polynomial));
  check_digits(solution.digits, std::ssize(roots));
  check_discs(solution, roots, context);
  Sides sides = sides_of(solution.polynomial, control, context);
  if (solution.fit && solution.fit->merged) {
    check_answers(solution, roots, locate_centres(roots), sides);
  } else {
    Recheck recheck(solution.polynomial, roots, context);
    for (slong sharpness = 1; !check_answers(solution, roots, recheck.locate(sharpness), sides);) {
      if ((sharpness *= 2) > most_sharpness)
        throw LimitError("the answer could not be checked within the limit on precision");
    }
  }
  if (solution.fit) check_fit(solution, roots, context);
  check_order(solution, roots, coefficients_of(solution.polynomial).numerator.is_real());
}

std::variant<StoredSolution, Zeros> read_answer(std::string_view json, const Control& control) {
  Context context(control);
  context.enter("reading");
  const std::string text = decode(json);
  if (!is_json(text)) throw InputError("this is not a JSON answer; write one with the format json");
  Reading reading{Source(text), context};
  return read_json_answer(reading);
}

}  // namespace
}  // namespace detail

Solution read_solution(std::string_view json, const Control& control) {
  auto answer = detail::read_answer(json, control);
  auto* stored = std::get_if<detail::StoredSolution>(&answer);
  if (stored == nullptr) throw InputError("this is an answer of zeros, not of solve");
  return std::move(stored->solution);
}

Verdict verify(const Solution& solution, const Control& control) {
  try {
    detail::Context context(control);
    detail::check_all(solution, control, context);
    return {};
  } catch (const detail::Fault& fault) {
    return {fault.root ? detail::name_of(solution, *fault.root) + " " + fault.what() : fault.what()};
  }
}

Verdict verify(std::string_view json, const Control& control) {
  const auto answer = detail::read_answer(json, control);
  if (const auto* zeros = std::get_if<Zeros>(&answer)) return detail::recheck_zeros(*zeros, control);
  const auto& [solution, stated_degree, certified] = std::get<detail::StoredSolution>(answer);
  if (stated_degree != degree(solution.polynomial))
    return {"the degree is " + std::to_string(degree(solution.polynomial))};
  if (certified && solution.fit) return {"an answer with a tolerance cannot be certified"};
  return verify(solution, control);
}

}  // namespace tridroot
