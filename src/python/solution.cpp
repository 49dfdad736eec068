#include "python/solution.hpp"

#include <pybind11/complex.h>

#include <algorithm>

#include "answer/names.hpp"
#include "answer/problem.hpp"
#include "answer/solution.hpp"
#include "tridroot/report.hpp"

namespace tridroot::python {
namespace {

/// Takes over a new reference from Python's C interface, which is null after an error.
py::object owned(PyObject* object) {
  if (object == nullptr) throw py::error_already_set();
  return py::reinterpret_steal<py::object>(object);
}

/// Python limits the length of decimal text, but not of hexadecimal.
py::object python_integer(const mpz_class& n) {
  return owned(n.fits_slong_p() ? PyLong_FromLong(n.get_si())
                                : PyLong_FromString(n.get_str(16).c_str(), nullptr, 16));
}

template <class Items, class Convert>
py::tuple tuple_of(const Items& items, const Convert& convert) {
  py::tuple tuple(items.size());
  std::size_t k = 0;
  for (const auto& item : items) PyTuple_SET_ITEM(tuple.ptr(), k++, convert(item).release().ptr());
  return tuple;
}

template <class Result>
py::str json_of(const Result& result) {
  const auto write = [&] {
    const py::gil_scoped_release released;
    return report(result, Format::json);
  };
  return write();
}

}  // namespace

Record::Record(py::object type) : type_(std::move(type)), fields_(type_.attr("__match_args__")) {}

py::object Record::operator()(std::initializer_list<py::object> values,
                              std::span<const py::object> more) const {
  if (values.size() + more.size() != fields_.size())
    throw std::logic_error("a result has other fields than were given");
  auto* type = reinterpret_cast<PyTypeObject*>(type_.ptr());
  py::object record = owned(type->tp_new(type, py::tuple().ptr(), nullptr));
  std::size_t k = 0;
  const auto set = [&](const py::object& value) {
    if (PyObject_GenericSetAttr(record.ptr(), PyTuple_GET_ITEM(fields_.ptr(), k++), value.ptr()) != 0)
      throw py::error_already_set();
  };
  std::ranges::for_each(values, set);
  std::ranges::for_each(more, set);
  return record;
}

SolutionBuilder::SolutionBuilder(const py::module_& results)
    : decimal_(results.attr("Decimal")),
      negated_(decimal_.attr("copy_negate")),
      fraction_(results.attr("Fraction")),
      gaussian_(results.attr("GaussianRational")),
      root_(results.attr("Root")),
      counts_(results.attr("Counts")),
      cluster_(results.attr("Cluster")),
      fit_(results.attr("Fit")),
      number_(results.attr("ProvedNumber")),
      solution_(results.attr("Solution")),
      eigenvalue_(results.attr("Eigenvalue")),
      spectrum_(results.attr("Spectrum")),
      node_(results.attr("Node")),
      rule_(results.attr("GaussRule")) {}

py::object SolutionBuilder::decimal(const Decimal& x) const {
  return owned(PyObject_CallOneArg(decimal_.ptr(), py::str(x.str()).ptr()));
}

py::object SolutionBuilder::fraction(const mpq_class& x) const {
  const py::object top = python_integer(x.get_num());
  return x.get_den() == 1 ? fraction_(top) : fraction_(top, python_integer(x.get_den()));
}

py::object SolutionBuilder::exact(const std::optional<GaussianRational>& z) const {
  if (!z) return py::none();
  return z->im == 0 ? fraction(z->re) : gaussian_({fraction(z->re), fraction(z->im)});
}

py::tuple SolutionBuilder::roots(const std::vector<Root>& roots, bool with_uncertainty) const {
  return this->roots(roots, with_uncertainty, root_, [](std::size_t) { return std::vector<py::object>(); });
}

py::tuple SolutionBuilder::roots(const std::vector<Root>& roots, bool with_uncertainty, const Record& kind,
                                 const MoreFields& more) const {
  // Neighbours often have the same radius, conjugates the same real part, and real roots the same 0.
  const Root* last = nullptr;
  py::object re;
  py::object im;
  py::object radius;
  return tuple_of(roots, [&](const Root& root) {
    if (last == nullptr || root.re != last->re) re = decimal(root.re);
    if (last == nullptr || root.im != last->im) {
      const bool is_conjugate = last != nullptr && root.re == last->re && root.im == -last->im;
      im = is_conjugate ? owned(PyObject_CallOneArg(negated_.ptr(), im.ptr())) : decimal(root.im);
    }
    if (last == nullptr || root.radius != last->radius) radius = decimal(root.radius);
    last = &root;
    return kind({re, im, radius, py::int_(root.multiplicity), py::bool_(root.real), exact(root.exact),
                 root.rounded ? py::cast(*root.rounded) : py::none(),
                 with_uncertainty ? decimal(root.uncertainty) : py::none()},
                more(static_cast<std::size_t>(&root - roots.data())));
  });
}

py::object SolutionBuilder::counts(const std::optional<Counts>& counts) const {
  if (!counts) return py::none();
  return counts_({py::int_(counts->left), py::int_(counts->on_axis), py::int_(counts->right),
                  py::int_(counts->inside), py::int_(counts->on_circle), py::int_(counts->outside)});
}

py::object SolutionBuilder::fit(const Fit& fit) const {
  const auto cluster = [&](const Cluster& c) {
    return cluster_({decimal(c.re), decimal(c.im), decimal(c.radius), py::int_(c.count)});
  };
  return fit_({py::bool_(fit.merged), exact(fit.leading), decimal(fit.backward_error), decimal(fit.condition),
               tuple_of(fit.clusters, cluster)});
}

py::object SolutionBuilder::number(const ProvedNumber& number) const {
  return number_({decimal(number.re), decimal(number.im), decimal(number.radius), exact(number.exact)});
}

py::tuple SolutionBuilder::residues(const Solution& poles, const PartialFractions& fractions) const {
  const py::tuple every_pole = roots(detail::all_roots(poles), false);
  py::list terms;
  for (std::size_t k = 0; k < fractions.residues.size(); ++k) {
    long order = 0;
    for (const ProvedNumber& c : fractions.residues[k])
      terms.append(py::make_tuple(every_pole[k], ++order, number(c)));
  }
  return terms;
}

py::object SolutionBuilder::solution(const Answer& answer) const {
  const auto& [problem, zeros, poles, fractions] = answer;
  const py::object none = py::none();
  py::object terms = none;
  py::object direct = none;
  if (fractions) {
    terms = poles ? residues(*poles, *fractions) : py::tuple();
    direct = tuple_of(std::vector(fractions->direct.rbegin(), fractions->direct.rend()),
                      [&](const ProvedNumber& c) { return number(c); });
  }
  return solution_({roots(zeros.roots, zeros.fit.has_value()),
                    py::int_(detail::ProblemAccess::data(problem).numerator.degree()), py::int_(zeros.digits),
                    py::bool_(!zeros.fit), counts(zeros.counts), zeros.fit ? fit(*zeros.fit) : none,
                    json_of(answer), poles ? roots(poles->roots, false) : none,
                    poles ? counts(poles->counts) : none, terms, direct});
}

py::object SolutionBuilder::spectrum(const Spectrum& spectrum) const {
  const auto blocks = [&](std::size_t i) {
    return std::vector<py::object>{tuple_of(spectrum.jordan[i], [](long size) { return py::int_(size); })};
  };
  const Solution& eigenvalues = spectrum.eigenvalues;
  return spectrum_({roots(eigenvalues.roots, false, eigenvalue_, blocks), py::int_(spectrum.matrix.order()),
                    py::int_(eigenvalues.digits), py::bool_(spectrum.is_diagonalisable()),
                    counts(eigenvalues.counts), json_of(spectrum)});
}

py::object SolutionBuilder::rule(const GaussRule& rule) const {
  const auto weight = [&](std::size_t i) {
    const auto& [value, radius, rounded] = rule.weights[i];
    return std::vector<py::object>{decimal(value), decimal(radius),
                                   rounded ? py::cast(*rounded) : py::none()};
  };
  return rule_({roots(rule.nodes, false, node_, weight), py::str(detail::name_of(rule.family)),
                fraction(rule.alpha), fraction(rule.beta), py::int_(rule.digits), json_of(rule)});
}

}  // namespace tridroot::python
