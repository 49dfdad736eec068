// The roots of a solve, their count, and square-free factors, as text or CSV.
#include "tridroot/report.hpp"

#include <algorithm>

#include "answer/problem.hpp"
#include "arith/environment.hpp"
#include "arith/gaussian.hpp"
#include "arith/number_text.hpp"
#include "arith/rounding.hpp"
#include "inexact/factored.hpp"
#include "report/json_text.hpp"
#include "report/root_text.hpp"
#include "text/table.hpp"

namespace tridroot {
namespace detail {
namespace {

/// The region to which the roots are restricted, as words that follow their number.
std::string region_text(const Solution& solution) {
  std::string text;
  if (const auto& range = solution.interval) {
    text += (Interval::is_infinite(range->low) ? " in (" : " in [") + end_text(range->low) + ", " +
            end_text(range->high) + (Interval::is_infinite(range->high) ? ")" : "]");
  }
  if (const auto& disc = solution.within)
    text += (solution.interval ? " and within " : " within ") + exact_text(disc->radius) + " of " +
            disc->centre.str();
  return text;
}

std::string summary(const Solution& solution, const Side& part, const std::string& noun) {
  const long count = std::ssize(solution.roots);
  // A Solution that is taken out of an irrational Answer has no polynomial, and only all its roots tell the
  // degree.
  long stated = part.irrational ? part.degree() : degree(solution.polynomial);
  if (stated < 0 && !solution.local) stated = total_multiplicity(solution);
  std::string text = "degree " + (stated < 0 ? "unknown" : std::to_string(stated)) + ", ";
  if (solution.real_only) {
    text +=
        (count == 0 ? "no real " + noun : counted(count, "distinct real " + noun)) + region_text(solution);
  } else if (count == 0) {
    text += "no " + noun + "s" + region_text(solution);
    if (!solution.within) return text + "\n";
  } else {
    const auto real = std::ranges::count_if(solution.roots, &Root::real);
    text +=
        counted(count, "distinct " + noun) + " (" + std::to_string(real) + " real)" + region_text(solution);
  }
  if (!solution.fit)
    return text + (count == 0 ? "\n" : ", proved to " + counted(solution.digits, "digit") + "\n");
  const Fit& fit = *solution.fit;
  text +=
      ", at the tolerance " + approximate_text(to_wide(to_ball({fit.tolerance, 0}, FLINT_BITS)), 3) + "\n";
  text += fit.merged
              ? "This structure fits the coefficients, with backward error " + fit.backward_error.str() +
                    "; it is not a fact about the input.\n"
              : "No structure with fewer roots was found to fit, so these are the roots of the input.\n";
  return text + "The condition number is " + fit.condition.str() +
         "; only the digits that it supports are shown.\n";
}

/// A real or imaginary part, rounded to the last decimal place above its uncertainty.
std::string supported(const Decimal& part, const Decimal& uncertainty) {
  if (uncertainty.is_zero()) return part.str();
  return nearest_decimal(part.to_rational(), decimal_exponent(to_wide(centre_ball(uncertainty, {}))) + 1)
      .str();
}

void add_root_table(std::string& text, const Solution& solution, std::span<const RootColumn> more) {
  PackedTable table;
  bool has_exact = false;
  for (std::size_t i = 0; i < solution.roots.size(); ++i) {
    const Root& root = solution.roots[i];
    table.add(supported(root.re, root.uncertainty));
    table.add(supported(root.im, root.uncertainty));
    table.add((solution.fit ? root.uncertainty : root.radius).str());
    table.add(std::to_string(root.multiplicity));
    for (const RootColumn& column : more) table.add(column.cell(i));
    if (root.rounded) {
      table.add(hex_text(root.rounded->real()));
      table.add(hex_text(root.rounded->imag()));
    }
    if (root.exact && !solution.fit) {
      table.add(root.exact->str());
      has_exact = true;
    }
    table.end_row();
  }
  std::vector<std::string> header{"re", "im", solution.fit ? "uncertainty" : "radius", "multiplicity"};
  for (const RootColumn& column : more) header.push_back(column.name);
  if (has_doubles(solution.roots)) header.insert(header.end(), {"re_double", "im_double"});
  if (has_exact) header.emplace_back("exact");
  text += "\n";
  table.write(text, header);
}

std::string cluster_text(const Fit& fit) {
  Table rows;
  for (const Cluster& c : fit.clusters)
    rows.push_back({c.re.str(), c.im.str(), c.radius.str(), std::to_string(c.count)});
  return "\nProved: every polynomial within the tolerance has this many roots in each disc.\n\n" +
         align(rows, {"re", "im", "radius", "roots"});
}

}  // namespace

void add_roots_text(std::string& text, const Solution& solution, const Side& part, const std::string& noun,
                    std::span<const RootColumn> more) {
  text += summary(solution, part, noun);
  if (!solution.roots.empty()) add_root_table(text, solution, more);
  if (const auto& c = solution.counts) {
    if (solution.fit)
      text += "\nThese counts are of the roots above; others within the tolerance may differ.";
    text += "\nimaginary axis: " + std::to_string(c->left) + " left, " + std::to_string(c->on_axis) +
            " on, " + std::to_string(c->right) + " right\nunit circle: " + std::to_string(c->inside) +
            " inside, " + std::to_string(c->on_circle) + " on, " + std::to_string(c->outside) + " outside\n";
  }
  if (solution.fit && !solution.fit->clusters.empty()) text += cluster_text(*solution.fit);
}

void add_csv_header(Joiner& text, bool doubles, std::span<const RootColumn> more) {
  text.add("re,im,radius,multiplicity,real", doubles ? ",re_double,im_double" : "");
  for (const RootColumn& column : more) text.add(",", column.name);
  text.add("\n");
}

void add_csv_rows(Joiner& text, const std::vector<Root>& roots, std::span<const RootColumn> more) {
  for (std::size_t i = 0; i < roots.size(); ++i) {
    const Root& root = roots[i];
    text.add(root.re.str(), ",", root.im.str(), ",", root.radius.str(), ",",
             std::to_string(root.multiplicity), ",", boolean(root.real));
    if (root.rounded) text.add(",", hex_text(root.rounded->real()), ",", hex_text(root.rounded->imag()));
    for (const RootColumn& column : more) text.add(",", column.cell(i));
    text.add("\n");
  }
}

std::string roots_csv(const std::vector<Root>& roots, std::span<const RootColumn> more) {
  Joiner text(0);
  add_csv_header(text, has_doubles(roots), more);
  add_csv_rows(text, roots, more);
  return std::move(text).take();
}

}  // namespace detail

std::string report(const RootCount& count, Format format) {
  using namespace detail;
  if (format == Format::json)
    return JsonObject(JsonLayout::lines)
        .number("distinct", count.distinct)
        .number("total", count.total)
        .str();
  const std::string total = std::to_string(count.total);
  if (format == Format::csv) return "distinct,total\n" + std::to_string(count.distinct) + "," + total + "\n";
  return counted(count.distinct, "distinct root") + ", " + total + " with multiplicity\n";
}

std::string report(const std::vector<SquareFreeFactor>& factors, Format format) {
  using namespace detail;
  const DefaultEnvironment environment;
  if (format == Format::json) {
    return JsonObject(JsonLayout::lines)
        .list("factors", factors,
              [](const SquareFreeFactor& f) {
                return JsonObject()
                    .text("factor", f.factor.str())
                    .number("degree", f.factor.degree())
                    .number("multiplicity", f.multiplicity)
                    .str();
              })
        .str();
  }
  std::string text = format == Format::csv ? "multiplicity,factor\n"
                     : factors.empty()     ? "A constant has no factors.\n"
                                           : "";
  for (const auto& [factor, multiplicity] : factors) {
    text += (format == Format::csv ? std::to_string(multiplicity) + ","
                                   : "multiplicity " + std::to_string(multiplicity) + ": ") +
            factor.str() + "\n";
  }
  return text;
}

}  // namespace tridroot
