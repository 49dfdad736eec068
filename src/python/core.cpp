// The bridge to Python. All but lists of roots go out as JSON, and the Python types are defined in Python.
#include <pybind11/complex.h>
#include <pybind11/functional.h>
#include <pybind11/pybind11.h>
#include <pybind11/stl.h>

#include <algorithm>

#include "algebra/bases.hpp"
#include "answer/names.hpp"
#include "answer/problem.hpp"
#include "arith/environment.hpp"
#include "pasted/slips.hpp"
#include "python/arrays.hpp"
#include "python/bridge.hpp"
#include "python/reference.hpp"
#include "python/solution.hpp"
#include "read/parse.hpp"
#include "read/parser.hpp"
#include "read/problem_reader.hpp"
#include "text/file_name.hpp"
#include "text/lexer.hpp"
#include "tridroot/tridroot.hpp"

namespace {

using namespace tridroot;
using namespace tridroot::python;

Method to_method(const std::string& name) { return named("method", tridroot::detail::method_names, name); }
Basis to_basis(const std::string& name) { return named("basis", tridroot::detail::basis_names, name); }

/// The series with these coefficients, lowest index first. Only a series of NumPy's has a window.
Input series_input(const std::vector<Pair>& pairs, const std::string& basis_name,
                   const std::optional<Pair>& domain, const std::optional<Pair>& window,
                   const Control& control) {
  using namespace tridroot::detail;
  Context context(control);
  const Basis basis = to_basis(basis_name);
  const std::optional<Interval> from = to_interval(domain);
  const std::optional<Interval> to = to_interval(window);
  const AffineMap y = from && to ? map_between(*from, *to) : map_of_domain(basis, from);
  std::vector<GaussianFraction> c;
  c.reserve(pairs.size());
  for (const auto& [re, im] : pairs)
    c.push_back(to_fraction({python::to_rational(re), python::to_rational(im)}));
  return {Problem::of(from_series(c, basis, y, context)), is_converted(basis) && !window,
          is_converted(basis) && window};
}

/// With `rational`, all but a polynomial with Gaussian rational coefficients is refused.
std::pair<Input, Notes> text_input(const std::string& text, bool rational, bool ascending, bool as_doubles,
                                   const std::string& basis_name, const std::optional<Pair>& domain,
                                   const Control& control) {
  Notes notes;
  using tridroot::detail::Wanted;
  const ParseOptions options{ascending,           as_doubles,     to_basis(basis_name),
                             to_interval(domain), note_in(notes), control};
  const auto read =
      tridroot::detail::read_text(text, options, rational ? Wanted::polynomial : Wanted::problem);
  return {Input{read.problem, read.converted}, std::move(notes)};
}

/// The value of a constant if it is rational. Otherwise it is written anew, so that it can be part of a
/// formula.
std::variant<Pair, std::string> coefficient_of(const std::string& text) try {
  return to_pair(parse_number(text));
} catch (const tridroot::detail::IrrationalNumber&) {
  using namespace tridroot::detail;
  Context context;
  const std::string decoded = decode(text);
  Reading reading{Source(decoded), context};
  const Expression formula = parse_formula(trim(decoded), reading);
  if (has_variable(formula)) throw InputError(quote(decoded) + " has a variable, so it is no coefficient");
  return formula_text(formula, {});
}

/// A Control that looks for Ctrl-C whenever progress is reported.
Control make_control(int threads, std::optional<double> timeout) {
  constexpr double longest = 1e8;  // This is three years; much more would overflow the clock.
  Control control{.threads = threads};
  if (timeout && !(*timeout > 0)) throw InputError("timeout is a positive number of seconds");
  if (timeout && *timeout < longest) {
    control.deadline =
        std::chrono::steady_clock::now() +
        std::chrono::duration_cast<std::chrono::nanoseconds>(std::chrono::duration<double>(*timeout));
  }
  control.progress = [](const Progress&) {
    const py::gil_scoped_acquire held;
    if (PyErr_CheckSignals() != 0) throw py::error_already_set();
  };
  return control;
}

void translate(std::exception_ptr thrown) {
  const auto raise = [](const char* name, const Error& error) {
    PyErr_SetString(py::module_::import("tridroot.errors").attr(name).ptr(), error.what());
  };
  try {
    std::rethrow_exception(std::move(thrown));
  } catch (const InputError& error) {
    raise("InputError", error);
  } catch (const Interrupted& error) {
    raise("TimeLimitError", error);
  } catch (const LimitError& error) {
    raise("LimitError", error);
  }
}

/// Binds a context manager that sets the default floating-point modes, since Python's own conversions of
/// floats obey the thread's modes too.
void bind_environment(py::module_& m) {
  struct Scope {
    std::optional<tridroot::detail::DefaultEnvironment> held;
  };
  py::class_<Scope>(m, "DefaultEnvironment")
      .def(py::init())
      .def("__enter__", [](Scope& scope) { scope.held.emplace(); })
      .def("__exit__", [](Scope& scope, const py::args&) { scope.held.reset(); });
}

void bind_input(py::module_& m) {
  const py::class_<Input> opaque(m, "Input");
  py::class_<Control>(m, "Control").def(py::init(&make_control));
  m.def("is_file_name", [](const std::string& text) {
    return tridroot::detail::guess_file_name(text) == tridroot::detail::FileName::surely;
  });
  m.def("infinite_end", [](const std::string& text) -> std::optional<std::string> {
    const std::optional<mpq_class> end = tridroot::detail::infinite_end(text);
    if (!end) return std::nullopt;
    return end->get_num() < 0 ? "-1/0" : "1/0";
  });
  m.def("number", [](const std::string& text) { return to_pair(parse_number(text)); });
  m.def("coefficient", coefficient_of);
  m.def("parse", text_input, without_gil);
  m.def(
      "quotient",
      [](const Input& top, const Input& bottom, const Control& control) {
        Notes notes;
        const Input input{
            Problem::quotient(top.problem, bottom.problem, {.note = note_in(notes), .control = control})};
        return std::pair(input, std::move(notes));
      },
      without_gil);
  m.def("from_series", series_input, without_gil);
  m.def("from_doubles", [](py::handle coefficients, bool ascending) -> std::optional<Input> {
    std::optional<Polynomial> p = python::polynomial_of_doubles(coefficients, ascending);
    if (!p) return std::nullopt;
    return Input{Problem::of(std::move(*p))};
  });
  m.def(
      "coefficients",
      [](const Input& input, const Control& control) {
        const Polynomial p = to_powers(input.polynomial(), control);
        std::vector<Pair> descending;
        for (long k = p.degree(); k >= 0; --k)
          descending.push_back(to_pair(p.coefficient(static_cast<std::size_t>(k))));
        return descending;
      },
      without_gil);
  m.def("degree", [](const Input& input) {
    return tridroot::detail::ProblemAccess::data(input.problem).numerator.degree();
  });
  m.def(
      "generate",
      [](const std::string& family, long n, std::uint64_t seed, const Control& control) {
        return generate(family, n, {seed, control}).str();
      },
      without_gil);
}

void bind_roots(py::module_& m) {
  const py::class_<Answer> opaque(m, "Answer");
  py::class_<python::SolutionBuilder>(m, "SolutionBuilder")
      .def(py::init<const py::module_&>())
      .def("solution", &python::SolutionBuilder::solution)
      .def("spectrum", &python::SolutionBuilder::spectrum)
      .def("rule", &python::SolutionBuilder::rule);
  m.def("roots_array", [](const Answer& answer) { return python::roots_array(answer.zeros); });
  m.def("roots_of_doubles", python::roots_of_doubles);
  m.def("roots_of_rows", python::roots_of_rows, py::arg(), py::arg().noconvert(), py::arg(), py::arg());
}

void bind_solve(py::module_& m) {
  m.def(
      "solve",
      [](const Input& input, long digits, const std::string& method, bool real,
         const std::optional<Pair>& interval, bool doubles, bool counts, bool residues,
         const std::optional<std::string>& tolerance, const Control& control,
         const std::optional<HexDisc>& within, bool local) {
        if (tolerance && input.converted) throw InputError(tridroot::detail::tolerance_after_conversion);
        const Options options{digits,  to_method(method),      real, to_interval(interval), doubles, counts,
                              control, to_closed_disc(within), local};
        const auto shown = [&] {
          return input.in_powers ? to_powers(input.polynomial(), control) : input.polynomial();
        };
        if (tolerance) {
          Solution fitted = solve_within(shown(), to_rational(*tolerance), options);
          return Answer{Problem::of(fitted.polynomial), std::move(fitted)};
        }
        Answer answer = (residues ? partial_fractions : solve_problem)(input.problem, options);
        if (input.in_powers) answer.problem = Problem::of(shown());
        return answer;
      },
      py::arg(), py::arg(), py::arg(), py::arg(), py::arg(), py::arg(), py::arg(), py::arg(), py::arg(),
      py::arg(), py::arg("within") = py::none(), py::arg("local") = false, without_gil);
  m.def(
      "count",
      [](const Input& input, bool real, const std::optional<Pair>& interval,
         const std::optional<HexDisc>& within, const Control& control) {
        const RootCount count = count_roots(input.problem, {.real = real,
                                                            .interval = to_interval(interval),
                                                            .control = control,
                                                            .within = to_closed_disc(within)});
        return std::pair(count.distinct, count.total);
      },
      without_gil);
  m.attr("double_tolerance") = double_tolerance;
  m.def("text", [](const std::string& json) { return report(read_answer(json)); }, without_gil);
  m.def("plot", [](const std::string& json) { return plot(read_answer(json)); }, without_gil);
  m.def(
      "verify",
      [](const std::string& json, bool strict, const Control& control) {
        const Verdict verdict = strict ? verify_strict(json, control) : verify(json, control);
        return std::pair(verdict.fault, verdict.checker == Checker::independent ? "independent" : "solver");
      },
      without_gil);
  m.def(
      "tridiagonal",
      [](const Input& input, const Control& control) {
        const Tridiagonal t = tridiagonalize(to_powers(input.polynomial(), control), control);
        std::vector<std::vector<Pair>> rows;
        for (const auto& row : t.matrix())
          std::transform(row.begin(), row.end(), std::back_inserter(rows.emplace_back()), to_pair);
        return std::tuple(rows, t.block_sizes(), t.gcd().str());
      },
      without_gil);
  m.def(
      "factors",
      [](const Input& input, const Control& control) {
        return report(square_free_factors(to_powers(input.polynomial(), control), control), Format::json);
      },
      without_gil);
}

void bind_others(py::module_& m) {
  m.def(
      "zeros",
      [](const std::string& formula, const std::string& low, const std::string& high, long digits,
         bool extrema, const Control& control) {
        Notes notes;
        std::string answer =
            report(zeros(formula, low, high, {digits, extrema, control, note_in(notes)}), Format::json);
        return std::pair(std::move(answer), std::move(notes));
      },
      without_gil);
  m.def("zeros_of_callable", [](const std::function<double(double)>& f, double low, double high, bool extrema,
                                const Control& control) {
    return report(zeros(f, low, high, {.extrema = extrema, .control = control}), Format::json);
  });
  using Given = std::variant<std::string, std::vector<std::complex<double>>>;
  const auto graded = [](const auto& subject, const Given& roots, const Control& control) {
    const Grade result =
        std::visit([&](const auto& given) { return grade(subject, given, {.control = control}); }, roots);
    return std::pair(report(result, Format::json), report(result));
  };
  m.def(
      "grade",
      [=](const Input& input, const Given& roots, const Control& control) {
        return graded(input.problem, roots, control);
      },
      without_gil);
  m.def(
      "grade",
      [=](const SquareMatrix& a, const Given& roots, const Control& control) {
        return graded(a, roots, control);
      },
      without_gil);
}

}  // namespace

PYBIND11_MODULE(_core, m) {
  py::register_local_exception_translator(translate);
  m.attr("version") = TRIDROOT_VERSION;
  bind_environment(m);
  bind_input(m);
  bind_roots(m);
  bind_solve(m);
  bind_matrix_input(m);
  bind_reference(m);
  bind_others(m);
}
