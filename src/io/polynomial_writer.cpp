#include "io/polynomial_writer.hpp"

#include <utility>

#include "io/json_reader.hpp"
#include "tridroot/report.hpp"

namespace tridroot {
namespace {

std::string as_list(const Polynomial& p) {
  std::string text;
  for (long k = std::max(p.degree(), 0L); k >= 0; --k)
    text += p.coefficient(static_cast<std::size_t>(k)).str() + "\n";
  return text;
}

/// The keyword form has no degree 0, so a constant gets a zero term above it.
std::string as_pol(const Polynomial& p) {
  const long degree = std::max(p.degree(), 1L);
  std::string body;
  bool integers = true;
  for (long k = 0; k <= degree; ++k) {
    const GaussianRational c = p.coefficient(static_cast<std::size_t>(k));
    integers = integers && c.re.get_den() == 1 && c.im.get_den() == 1;
    body += c.re.get_str() + (p.is_real() ? "" : " " + c.im.get_str()) + "\n";
  }
  return "Degree=" + std::to_string(degree) + ";\nMonomial;\n" + (p.is_real() ? "Real;\n" : "Complex;\n") +
         (integers ? "Integer;\n\n" : "Rational;\n\n") + body;
}

}  // namespace

std::string detail::json_head(const Polynomial& p) {
  std::string text = "{\n  \"format\": \"" + std::string(format_name) + "\",\n";
  text += R"(  "polynomial": {"basis": "monomial", "ascending": [)";
  for (std::size_t k = 0; std::cmp_less_equal(k, p.degree()); ++k) {
    text.append(k > 0 ? ", \"" : "\"").append(p.coefficient(k).str()).append("\"");
  }
  return text + "]},\n  \"degree\": " + std::to_string(p.degree());
}

std::string write(const Polynomial& p, Form form) {
  if (form == Form::json) return detail::json_head(p) + "\n}\n";
  if (form == Form::pol) return as_pol(p);
  return form == Form::list ? as_list(p) : p.str() + "\n";
}

}  // namespace tridroot
