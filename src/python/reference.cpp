#include "python/reference.hpp"

#include <variant>

#include "algebra/rational_matrix.hpp"
#include "answer/names.hpp"
#include "python/arrays.hpp"
#include "python/bridge.hpp"
#include "read/parse.hpp"
#include "tridroot/tridroot.hpp"

namespace tridroot::python {

void bind_matrix_input(py::module_& m) {
  using tridroot::detail::RowCollector;
  using tridroot::detail::to_fraction;
  const py::class_<SquareMatrix> opaque(m, "Matrix");
  py::class_<RowCollector>(m, "MatrixRows")
      .def(py::init())
      .def("add_doubles",
           [](RowCollector& rows, py::handle row) {
             const auto entries = python::exact_doubles(row);
             if (entries) rows.add_row(*entries);
             return entries.has_value();
           })
      .def("add_exact",
           [](RowCollector& rows, const std::vector<Pair>& row) {
             for (const auto& [re, im] : row) rows.add(to_fraction({to_rational(re), to_rational(im)}));
             rows.end_row();
           })
      .def("finish", [](RowCollector& rows) { return std::move(rows).finish(); });
  m.def("require_square", tridroot::detail::require_square);
  m.def(
      "parse_matrix",
      [](const std::string& text, bool as_doubles, const Control& control) {
        Notes notes;
        const SquareMatrix a =
            SquareMatrix::parse(text, {.as_doubles = as_doubles, .note = note_in(notes), .control = control});
        return std::pair(a, std::move(notes));
      },
      without_gil);
  m.def(
      "parse_problem_or_matrix",
      [](const std::string& text, const Control& control) {
        using Subject = std::variant<Input, SquareMatrix>;
        Notes notes;
        const auto read =
            tridroot::detail::read_problem_or_matrix(text, {.note = note_in(notes), .control = control});
        const auto* problem = std::get_if<Problem>(&read);
        return std::pair(
            problem != nullptr ? Subject(Input{*problem}) : Subject(std::get<SquareMatrix>(read)),
            std::move(notes));
      },
      without_gil);
}

void bind_reference(py::module_& m) {
  const py::class_<Spectrum> opaque_spectrum(m, "SpectrumAnswer");
  const py::class_<GaussRule> opaque_rule(m, "RuleAnswer");
  m.def(
      "eig",
      [](const SquareMatrix& a, long digits, bool real, const std::optional<Pair>& interval,
         const std::optional<HexDisc>& within, bool doubles, bool counts, const Control& control) {
        return eig(a, {digits, Method::automatic, real, to_interval(interval), doubles, counts, control,
                       to_closed_disc(within)});
      },
      without_gil);
  using Parameter = std::optional<std::string>;
  m.def(
      "gauss",
      [](const std::string& family, long n, const Parameter& alpha, const Parameter& beta, long digits,
         bool doubles, const Control& control) {
        const auto exact = [](const Parameter& x) {
          return x ? std::optional(to_rational(*x)) : std::nullopt;
        };
        return gauss(named("family", tridroot::detail::gauss_names, family), n,
                     {digits, exact(alpha), exact(beta), doubles, control});
      },
      without_gil);
  m.def("spectrum_text", [](const std::string& json) { return report(read_spectrum(json)); }, without_gil);
  m.def("spectrum_plot", [](const std::string& json) { return plot(read_spectrum(json)); }, without_gil);
  m.def("rule_text", [](const std::string& json) { return report(read_gauss_rule(json)); }, without_gil);
}

}  // namespace tridroot::python
