#include "report/solution_json.hpp"

#include <array>
#include <numeric>

#include "algebra/rational_poly.hpp"
#include "answer/names.hpp"
#include "answer/problem.hpp"
#include "answer/solution.hpp"
#include "arith/number_text.hpp"

namespace tridroot::detail {
namespace {

std::string interval_json(const Interval& interval) {
  return json_array(std::array{end_text(interval.low), end_text(interval.high)}, json_string);
}

template <class Round>
JsonObject disc_json(const Round& disc) {
  JsonObject object;
  object.decimal("re", disc.re).decimal("im", disc.im).decimal("radius", disc.radius);
  return object;
}

std::string number_json(const ProvedNumber& number) {
  JsonObject object = disc_json(number);
  if (number.exact) object.text("exact", number.exact->str());
  return object.str();
}

/// Adds the counts and the roots of one side.
void add_side(JsonObject& out, const Solution& solution, const SideKeys& keys, const MoreMembers& more) {
  std::size_t index = 0;
  const auto item_json = [&](const Root& root) {
    JsonObject object = root_json(root);
    if (solution.fit) object.decimal("uncertainty", root.uncertainty);
    if (more) more(object, index++);
    return object.str();
  };
  if (const auto& c = solution.counts) {
    out.raw(keys.counts, JsonObject()
                             .number("left", c->left)
                             .number("on_axis", c->on_axis)
                             .number("right", c->right)
                             .number("inside", c->inside)
                             .number("on_circle", c->on_circle)
                             .number("outside", c->outside)
                             .str());
  }
  out.list(keys.roots, solution.roots, item_json);
  if (is_restricted(solution) && !solution.local) out.list(keys.excluded, solution.excluded, item_json);
}

}  // namespace

JsonObject root_json(const Root& root) {
  JsonObject object = disc_json(root);
  object.number("multiplicity", root.multiplicity).flag("real", root.real);
  if (root.exact) object.text("exact", root.exact->str());
  if (root.rounded)
    object.text("re_double", hex_text(root.rounded->real()))
        .text("im_double", hex_text(root.rounded->imag()));
  return object;
}

JsonObject& add_polynomial(JsonObject& out, const AnyPolynomial& p, std::string_view format) {
  const RationalPoly& c = coefficients_of(p);
  const auto* series = std::get_if<ChebyshevSeries>(&p);
  JsonObject polynomial;
  polynomial.text("basis", series != nullptr ? "chebyshev" : "monomial");
  if (series != nullptr) polynomial.raw("domain", interval_json(series->domain()));
  std::vector<slong> powers(static_cast<std::size_t>(c.degree() + 1));
  std::iota(powers.begin(), powers.end(), 0);
  polynomial.list("ascending", powers, [&](slong k) { return joined("\"", c.coefficient_text(k), "\""); });
  return out.text("format", format).raw("polynomial", polynomial.str()).number("degree", c.degree());
}

void add_solution(JsonObject& out, const Solution& solution, const MoreMembers& more) {
  out.number("digits", solution.digits).flag("certified", !solution.fit);
  if (const auto& fit = solution.fit) {
    out.text("tolerance", exact_text(fit->tolerance))
        .flag("merged", fit->merged)
        .text("leading", fit->leading.str());
    out.decimal("backward_error", fit->backward_error).decimal("condition", fit->condition);
  }
  if (solution.real_only) out.flag("real_only", true);
  if (solution.interval) out.raw("interval", interval_json(*solution.interval));
  if (const auto& disc = solution.within) {
    out.raw("within", JsonObject()
                          .text("re", exact_text(disc->centre.re))
                          .text("im", exact_text(disc->centre.im))
                          .text("radius", exact_text(disc->radius))
                          .str());
  }
  if (solution.local) out.flag("local", true);
  add_side(out, solution, zero_keys, more);
}

JsonObject& add_answer(JsonObject& out, const AnswerView& answer) {
  const Solution& solution = answer.zeros;
  if (const std::optional<AnyPolynomial> p = answer.problem.polynomial();
      p && answer.poles == nullptr && answer.fractions == nullptr) {
    const bool is_extended =
        solution.within || solution.local || (solution.interval && !is_bounded(*solution.interval));
    add_polynomial(out, *p, is_extended ? extended_format_name : format_name);
  } else {
    out.text("format", extended_format_name).text("formula", answer.problem.str());
    out.number("degree", ProblemAccess::data(answer.problem).numerator.degree());
  }
  add_solution(out, solution, {});
  const PartialFractions none;
  const PartialFractions& fractions = answer.fractions != nullptr ? *answer.fractions : none;
  const auto add_residues = [&](JsonObject& pole, std::size_t i) {
    if (i < fractions.residues.size()) pole.list("residues", fractions.residues[i], number_json);
  };
  if (answer.poles != nullptr) add_side(out, *answer.poles, pole_keys, add_residues);
  if (answer.fractions != nullptr) out.list("direct", fractions.direct, number_json);
  if (solution.fit) {
    out.list("clusters", solution.fit->clusters,
             [](const Cluster& c) { return disc_json(c).number("count", c.count).str(); });
  }
  return out;
}

}  // namespace tridroot::detail
