// A Gauss rule as text, JSON or CSV.
#include "arith/environment.hpp"
#include "arith/number_text.hpp"
#include "report/root_text.hpp"
#include "report/solution_json.hpp"
#include "text/table.hpp"
#include "tridroot/report.hpp"

namespace tridroot {
namespace detail {
namespace {

std::string weight_function(const GaussRule& rule) {
  const auto exponent = [](const mpq_class& x) {
    const std::string text = exact_text(x);
    return x >= 0 && x.get_den() == 1 ? "^" + text : "^(" + text + ")";
  };
  if (rule.family == GaussFamily::hermite) return "exp(-x^2) on (-inf, inf)";
  if (rule.family == GaussFamily::laguerre)
    return (rule.alpha == 0 ? "" : "x" + exponent(rule.alpha) + " ") + "exp(-x) on (0, inf)";
  if (rule.family == GaussFamily::jacobi)
    return "(1 - x)" + exponent(rule.alpha) + " (1 + x)" + exponent(rule.beta) + " on (-1, 1)";
  return rule.family == GaussFamily::legendre ? "1 on (-1, 1)" : "1 / sqrt(1 - x^2) on (-1, 1)";
}

/// The columns of the weights, which are also their keys in JSON.
std::vector<RootColumn> weight_columns(const GaussRule& rule) {
  std::vector<RootColumn> columns{
      {"weight", [&](std::size_t i) { return rule.weights.at(i).value.str(); }},
      {"weight_radius", [&](std::size_t i) { return rule.weights.at(i).radius.str(); }}};
  if (!rule.weights.empty() && rule.weights[0].rounded) {
    columns.push_back(
        {"weight_double", [&](std::size_t i) { return hex_text(rule.weights.at(i).rounded.value_or(NAN)); }});
  }
  return columns;
}

std::string rule_text(const GaussRule& rule) {
  std::string name(name_of(rule.family));
  name[0] = static_cast<char>(name[0] - 'a' + 'A');
  std::string text = "Gauss-" + name + " rule, for the weight function " + weight_function(rule) + "\n" +
                     counted(std::ssize(rule.nodes), "node") + ", with weights, proved to " +
                     counted(rule.digits, "digit") + "\n\n";
  std::vector<RootColumn> columns{{"node", [&](std::size_t i) { return rule.nodes[i].re.str(); }},
                                  {"radius", [&](std::size_t i) { return rule.nodes[i].radius.str(); }}};
  if (has_doubles(rule.nodes)) {
    columns.push_back(
        {"node_double", [&](std::size_t i) { return hex_text(rule.nodes[i].rounded.value_or(NAN).real()); }});
  }
  std::ranges::move(weight_columns(rule), std::back_inserter(columns));
  PackedTable table;
  for (std::size_t i = 0; i < rule.nodes.size(); ++i) {
    for (const RootColumn& column : columns) table.add(column.cell(i));
    table.end_row();
  }
  std::vector<std::string> header;
  for (const RootColumn& column : columns) header.push_back(column.name);
  table.write(text, header);
  return text;
}

std::string rule_json(const GaussRule& rule) {
  JsonObject out(JsonLayout::lines);
  out.text("format", extended_format_name).text("family", name_of(rule.family));
  if (parameter_count(rule.family) >= 1) out.text("alpha", exact_text(rule.alpha));
  if (parameter_count(rule.family) >= 2) out.text("beta", exact_text(rule.beta));
  out.number("degree", std::ssize(rule.nodes)).number("digits", rule.digits).flag("certified", true);
  const std::vector<RootColumn> columns = weight_columns(rule);
  std::size_t i = 0;
  out.list("roots", rule.nodes, [&](const Root& node) {
    JsonObject object = root_json(node);
    for (const RootColumn& column : columns) object.text(column.name, column.cell(i));
    ++i;
    return object.str();
  });
  return out.str();
}

}  // namespace
}  // namespace detail

std::string report(const GaussRule& rule, Format format) {
  using namespace detail;
  const DefaultEnvironment environment;
  if (format == Format::json) return rule_json(rule);
  return format == Format::csv ? roots_csv(rule.nodes, weight_columns(rule)) : rule_text(rule);
}

}  // namespace tridroot
