// An answer as text, JSON or CSV. Every string in one is a number of our own writing, so none needs escaping.
#include "tridroot/report.hpp"

#include <algorithm>

#include "algebra/polynomial_text.hpp"
#include "io/polynomial_writer.hpp"
#include "io/table.hpp"

namespace tridroot {
namespace detail {
namespace {

const char* boolean(bool value) { return value ? "true" : "false"; }

std::string as_text(const Solution& solution) {
  std::string text = "p(x) = " + short_text(PolynomialAccess::value(solution.polynomial)) + "\n";
  text += "degree " + std::to_string(solution.polynomial.degree()) + ", ";
  if (solution.roots.empty()) return text + "no roots\n";
  const auto real =
      std::count_if(solution.roots.begin(), solution.roots.end(), [](const Root& r) { return r.real; });
  text += counted(std::ssize(solution.roots), "distinct root") + " (" + std::to_string(real) +
          " real), proved to " + counted(solution.digits, "digit") + "\n\n";
  std::vector<std::string> header{"re", "im", "radius", "multiplicity"};
  Table rows;
  rows.reserve(solution.roots.size());
  for (const Root& root : solution.roots) {
    rows.push_back({root.re.str(), root.im.str(), root.radius.str(), std::to_string(root.multiplicity)});
    if (!root.exact) continue;
    header.resize(rows.back().size() + 1, "exact");
    rows.back().push_back(root.exact->str());
  }
  return text + align(rows, header);
}

std::string as_csv(const Solution& solution) {
  std::string text = "re,im,radius,multiplicity,real\n";
  for (const Root& root : solution.roots) {
    text += root.re.str() + "," + root.im.str() + "," + root.radius.str() + "," +
            std::to_string(root.multiplicity) + "," + boolean(root.real) + "\n";
  }
  return text;
}

std::string as_json(const Solution& solution) {
  std::string text = json_head(solution.polynomial) + ",\n  \"digits\": " + std::to_string(solution.digits) +
                     ",\n  \"certified\": true,\n  \"roots\": [";
  for (const Root& root : solution.roots) {
    text += &root == solution.roots.data() ? "\n" : ",\n";
    text += R"(    {"re": ")" + root.re.str() + R"(", "im": ")" + root.im.str() + R"(", "radius": ")" +
            root.radius.str() + R"(", "multiplicity": )" + std::to_string(root.multiplicity) +
            R"(, "real": )" + boolean(root.real);
    if (root.exact) text += R"(, "exact": ")" + root.exact->str() + "\"";
    text += "}";
  }
  return text + (solution.roots.empty() ? "]\n}\n" : "\n  ]\n}\n");
}

}  // namespace
}  // namespace detail

std::string report(const Solution& solution, Format format) {
  if (format == Format::json) return detail::as_json(solution);
  return format == Format::csv ? detail::as_csv(solution) : detail::as_text(solution);
}

}  // namespace tridroot
