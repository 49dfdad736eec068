// The eigenvalues of a matrix as text, JSON or CSV.
#include <numeric>

#include "algebra/rational_matrix.hpp"
#include "arith/environment.hpp"
#include "report/polynomial_writer.hpp"
#include "report/root_text.hpp"
#include "report/solution_json.hpp"
#include "tridroot/report.hpp"

namespace tridroot {
namespace detail {
namespace {

std::string size_text(long size) { return std::to_string(size); }

/// The sizes as one word, such as `3+1`. For people, equal ones are counted, as in `3+40*1`.
std::string blocks_text(const std::vector<long>& sizes, Format format) {
  constexpr long longest_run = 3;
  std::string text;
  for (auto run = sizes.begin(); run != sizes.end();) {
    const long count = std::find_if(run, sizes.end(), [&](long size) { return size != *run; }) - run;
    const bool is_counted = format == Format::text && count > longest_run;
    if (!text.empty()) text += format == Format::text ? "+" : " ";
    text += (is_counted ? std::to_string(count) + "*" : "") + size_text(*run);
    run += is_counted ? count : 1;
  }
  return text;
}

std::string spectrum_json(const Spectrum& spectrum) {
  const RationalMatrix& a = MatrixAccess::value(spectrum.matrix);
  std::vector<slong> rows(a.rows.size());
  std::iota(rows.begin(), rows.end(), 0);
  JsonObject out(JsonLayout::lines);
  add_polynomial(out, spectrum.eigenvalues.polynomial, extended_format_name);
  out.list("matrix", rows, [&](slong row) { return json_array(a.row_text(row), json_string); });
  out.flag("diagonalisable", spectrum.is_diagonalisable());
  add_solution(out, spectrum.eigenvalues, [&](JsonObject& root, std::size_t i) {
    root.list("jordan", spectrum.jordan.at(i), size_text);
  });
  return out.str();
}

}  // namespace
}  // namespace detail

std::string report(const Spectrum& spectrum, Format format) {
  using namespace detail;
  const DefaultEnvironment environment;
  if (format == Format::json) return spectrum_json(spectrum);
  const Solution& eigenvalues = spectrum.eigenvalues;
  const RootColumn jordan{"jordan",
                          [&](std::size_t i) { return blocks_text(spectrum.jordan.at(i), format); }};
  if (format == Format::csv) return roots_csv(eigenvalues.roots, {&jordan, 1});
  std::string text = heading(spectrum.matrix);
  text.insert(text.size() - 1, spectrum.is_diagonalisable() ? ", diagonalisable" : ", not diagonalisable");
  text += heading(eigenvalues.polynomial);
  add_roots_text(text, eigenvalues, {eigenvalues.polynomial}, "eigenvalue", {&jordan, 1});
  return text;
}

}  // namespace tridroot
