// The zeros of a function as text, JSON or CSV.
#include <algorithm>

#include "answer/names.hpp"
#include "report/json_text.hpp"
#include "text/table.hpp"
#include "tridroot/report.hpp"

namespace tridroot {
namespace detail {
namespace {

std::string kind_of(const Zero& zero) {
  return std::string(extremum_names.at(static_cast<std::size_t>(zero.kind)));
}

std::string as_text(const Zeros& zeros) {
  std::string text = zeros.function.empty() ? "" : "f = " + zeros.function + "\n";
  text += counted(std::ssize(zeros.roots), zeros.extrema ? "stationary point" : "zero") + " in [" +
          zeros.low + ", " + zeros.high + "]";
  if (zeros.certified)
    text += zeros.roots.empty() ? ", proved"
                                : ", proved to " + counted(zeros.digits, "digit") + ", and no others";
  if (std::any_of(zeros.roots.begin(), zeros.roots.end(), [](const Zero& z) { return z.at_end; }))
    text += "; but one that is marked as at an end may lie just outside";
  text += "\n";
  Table rows;
  for (const Zero& z : zeros.roots) {
    auto& row = rows.emplace_back(std::vector<std::string>{
        z.x.str(), z.radius.str(), std::to_string(z.multiplicity), z.certified ? "yes" : "no"});
    if (zeros.extrema) row.push_back(kind_of(z));
    if (z.at_end) row.emplace_back("at an end, or just outside");
  }
  std::vector<std::string> header{"x", "radius", "multiplicity", "certified"};
  if (zeros.extrema) header.emplace_back("kind");
  if (!rows.empty()) text += "\n" + align(rows, header);
  if (!std::all_of(zeros.roots.begin(), zeros.roots.end(), [](const Zero& z) { return z.certified; }) &&
      !zeros.function.empty()) {
    text +=
        "\nWhere a zero is not certified, the function may only come near zero, or have several within the "
        "radius.\n";
  }
  if (zeros.singularities.empty()) return text;
  rows.clear();
  for (const Singularity& s : zeros.singularities) rows.push_back({s.x.str(), s.radius.str()});
  return text + "\nNothing is claimed at these poles or other singularities:\n\n" +
         align(rows, {"x", "radius"});
}

std::string as_csv(const Zeros& zeros) {
  std::string text =
      std::string("re,im,radius,multiplicity,real,certified,at_end") + (zeros.extrema ? ",kind\n" : "\n");
  for (const Zero& z : zeros.roots) {
    text += z.x.str() + ",0," + z.radius.str() + "," + std::to_string(z.multiplicity) + ",true," +
            boolean(z.certified) + "," + boolean(z.at_end) + (zeros.extrema ? "," + kind_of(z) + "\n" : "\n");
  }
  return text;
}

std::string as_json(const Zeros& zeros) {
  JsonObject out(JsonLayout::lines);
  out.text("format", format_name).text("function", zeros.function);
  out.raw("interval", json_array(std::array{zeros.low, zeros.high}, json_string));
  out.flag("extrema", zeros.extrema).number("digits", zeros.digits).flag("certified", zeros.certified);
  out.list("roots", zeros.roots, [&](const Zero& z) {
    JsonObject object;
    object.decimal("re", z.x)
        .text("im", "0")
        .decimal("radius", z.radius)
        .number("multiplicity", z.multiplicity);
    object.flag("real", true).flag("certified", z.certified).flag("at_end", z.at_end);
    return (zeros.extrema ? object.text("kind", kind_of(z)) : object).str();
  });
  return out
      .list("singularities", zeros.singularities,
            [](const Singularity& s) {
              return JsonObject().decimal("x", s.x).decimal("radius", s.radius).str();
            })
      .str();
}

}  // namespace
}  // namespace detail

std::string report(const Zeros& zeros, Format format) {
  if (format == Format::json) return detail::as_json(zeros);
  return format == Format::csv ? detail::as_csv(zeros) : detail::as_text(zeros);
}

}  // namespace tridroot
