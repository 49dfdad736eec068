// A grade as text, JSON or CSV.
#include "arith/environment.hpp"
#include "arith/number_text.hpp"
#include "arith/rounding.hpp"
#include "inexact/factored.hpp"
#include "report/json_text.hpp"
#include "report/polynomial_writer.hpp"
#include "text/table.hpp"
#include "tridroot/report.hpp"

namespace tridroot {
namespace detail {
namespace {

std::string figure(double x) { return approximate_text(Wide(x), 3); }

std::string part_text(double x) {
  return std::isfinite(x) ? shortest_decimal(x).str() : std::isnan(x) ? "nan" : x > 0 ? "inf" : "-inf";
}

std::string value_text(Complex z) {
  if (z.imag() == 0) return part_text(z.real());
  if (z.real() == 0) return part_text(z.imag()) + "i";
  return part_text(z.real()) + (z.imag() < 0 ? "" : "+") + part_text(z.imag()) + "i";
}

std::string root_text(const Root& root) {
  return approximate_text(to_wide(centre_ball(root.re, root.im)), 16);
}

std::string as_text(const Grade& grade) {
  std::string text = heading(grade.truth.polynomial) +
                     counted(std::ssize(grade.given), grade.norm ? "eigenvalue" : "root") +
                     " given: " + std::to_string(grade.matches.size()) + " matched, " +
                     std::to_string(grade.spurious.size()) + " spurious; " +
                     std::to_string(grade.missing.size()) + " missing\n";
  text += grade.norm ? "largest error " + figure(grade.max_error) + ", relative to the norm " +
                           grade.norm->str() + " of the matrix\n"
                     : "largest relative error " + figure(grade.max_error) + ", backward error " +
                           figure(grade.backward_error) + "\n";
  std::vector<std::string> header{
      grade.norm ? "eigenvalue" : "root", "multiplicity", "given", "error", "ulps", "digits"};
  if (!grade.norm) header.insert(header.end(), {"condition", "backward"});
  Table rows;
  for (const Match& m : grade.matches) {
    const Root& root = grade.truth.roots[m.root];
    rows.push_back({root_text(root), std::to_string(root.multiplicity), value_text(grade.given[m.given]),
                    figure(m.error), figure(m.ulps), m.error == 0 ? "all" : figure(m.digits)});
    if (!grade.norm) rows.back().insert(rows.back().end(), {figure(m.condition), figure(m.backward_error)});
  }
  if (!rows.empty()) text += "\n" + align(rows, header);
  if (!grade.missing.empty() || !grade.spurious.empty()) text += "\n";
  for (const std::size_t k : grade.missing) text += "missing: " + root_text(grade.truth.roots[k]) + "\n";
  for (const std::size_t k : grade.spurious) text += "spurious: " + value_text(grade.given[k]) + "\n";
  return text;
}

std::string as_csv(const Grade& grade) {
  const auto truth = [&](std::size_t k) {
    const Root& root = grade.truth.roots[k];
    return root.re.str() + "," + root.im.str() + "," + std::to_string(root.multiplicity) + ",";
  };
  const auto given = [&](std::size_t k) {
    return part_text(grade.given[k].real()) + "," + part_text(grade.given[k].imag());
  };
  std::string text =
      "status,re,im,multiplicity,given_re,given_im,error,ulps,digits,condition,backward_error\n";
  for (const Match& m : grade.matches) {
    text += "matched," + truth(m.root) + given(m.given);
    for (const double x : {m.error, m.ulps, m.digits, m.condition, m.backward_error})
      text += "," + part_text(x);
    text += "\n";
  }
  for (const std::size_t k : grade.missing) text += "missing," + truth(k) + ",,,,,,\n";
  for (const std::size_t k : grade.spurious) text += "spurious,,,," + given(k) + ",,,,,\n";
  return text;
}

std::string as_json(const Grade& grade) {
  const auto truth = [&](std::size_t k) {
    const Root& root = grade.truth.roots[k];
    return JsonObject()
        .decimal("re", root.re)
        .decimal("im", root.im)
        .number("multiplicity", root.multiplicity);
  };
  const auto with_given = [&](JsonObject object, std::size_t k) {
    object.number("index", static_cast<long>(k)).text("given_re", part_text(grade.given[k].real()));
    return object.text("given_im", part_text(grade.given[k].imag()));
  };
  JsonObject out(JsonLayout::lines);
  out.real("max_error", grade.max_error).real("backward_error", grade.backward_error);
  if (grade.norm) out.decimal("norm", *grade.norm);
  out.list("matches", grade.matches, [&](const Match& m) {
    return with_given(truth(m.root), m.given)
        .real("error", m.error)
        .real("ulps", m.ulps)
        .real("digits", m.digits)
        .real("condition", m.condition)
        .real("backward_error", m.backward_error)
        .str();
  });
  out.list("missing", grade.missing, [&](std::size_t k) { return truth(k).str(); });
  return out
      .list("spurious", grade.spurious, [&](std::size_t k) { return with_given(JsonObject(), k).str(); })
      .str();
}

}  // namespace
}  // namespace detail

std::string report(const Grade& grade, Format format) {
  const detail::DefaultEnvironment environment;
  if (format == Format::json) return detail::as_json(grade);
  return format == Format::csv ? detail::as_csv(grade) : detail::as_text(grade);
}

}  // namespace tridroot
