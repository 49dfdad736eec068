// Builds the package's Solution, Spectrum and GaussRule. In Python that would take several times as long as
// the solve.
#pragma once

#include <pybind11/pybind11.h>

#include <functional>
#include <initializer_list>
#include <span>

#include "tridroot/problem.hpp"

namespace tridroot::python {

namespace py = pybind11;

/// A frozen dataclass that has no __post_init__.
class Record {
 public:
  explicit Record(py::object type);
  /// Does what its __init__ does, with a value for every field. Those that a subclass adds are in `more`.
  [[nodiscard]] py::object operator()(std::initializer_list<py::object> values,
                                      std::span<const py::object> more = {}) const;

 private:
  py::object type_;
  py::tuple fields_;
};

class SolutionBuilder {
 public:
  /// Takes the module that defines the classes.
  explicit SolutionBuilder(const py::module_& results);
  [[nodiscard]] py::object solution(const Answer& answer) const;
  [[nodiscard]] py::object spectrum(const Spectrum& spectrum) const;
  [[nodiscard]] py::object rule(const GaussRule& rule) const;

 private:
  /// The values of the fields that a subclass of Root adds, for the root with that index.
  using MoreFields = std::function<std::vector<py::object>(std::size_t)>;

  [[nodiscard]] py::object decimal(const Decimal& x) const;
  [[nodiscard]] py::object fraction(const mpq_class& x) const;
  [[nodiscard]] py::object exact(const std::optional<GaussianRational>& z) const;
  [[nodiscard]] py::tuple roots(const std::vector<Root>& roots, bool with_uncertainty) const;
  [[nodiscard]] py::tuple roots(const std::vector<Root>& roots, bool with_uncertainty, const Record& kind,
                                const MoreFields& more) const;
  [[nodiscard]] py::object counts(const std::optional<Counts>& counts) const;
  [[nodiscard]] py::object fit(const Fit& fit) const;
  [[nodiscard]] py::object number(const ProvedNumber& number) const;
  [[nodiscard]] py::tuple residues(const Solution& poles, const PartialFractions& fractions) const;

  py::object decimal_;
  py::object negated_;  ///< Unlike the operator, this does not round.
  py::object fraction_;
  Record gaussian_, root_, counts_, cluster_, fit_, number_, solution_, eigenvalue_, spectrum_, node_, rule_;
};

}  // namespace tridroot::python
