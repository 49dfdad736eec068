// Builds the package's Solution from an Answer. In Python that would take several times as long as the solve.
#pragma once

#include <pybind11/pybind11.h>

#include <initializer_list>

#include "tridroot/problem.hpp"

namespace tridroot::python {

namespace py = pybind11;

/// A frozen dataclass that has no __post_init__.
class Record {
 public:
  explicit Record(py::object type);
  /// Does what its __init__ does, with a value for every field.
  [[nodiscard]] py::object operator()(std::initializer_list<py::object> values) const;

 private:
  py::object type_;
  py::tuple fields_;
};

class SolutionBuilder {
 public:
  /// Takes the module that defines the classes.
  explicit SolutionBuilder(const py::module_& results);
  [[nodiscard]] py::object solution(const Answer& answer) const;

 private:
  [[nodiscard]] py::object decimal(const Decimal& x) const;
  [[nodiscard]] py::object fraction(const mpq_class& x) const;
  [[nodiscard]] py::object exact(const std::optional<GaussianRational>& z) const;
  [[nodiscard]] py::tuple roots(const std::vector<Root>& roots, bool with_uncertainty) const;
  [[nodiscard]] py::object counts(const std::optional<Counts>& counts) const;
  [[nodiscard]] py::object fit(const Fit& fit) const;
  [[nodiscard]] py::object number(const ProvedNumber& number) const;
  [[nodiscard]] py::tuple residues(const Solution& poles, const PartialFractions& fractions) const;

  py::object decimal_;
  py::object negated_;  ///< Unlike the operator, this does not round.
  py::object fraction_;
  Record gaussian_, root_, counts_, cluster_, fit_, number_, solution_;
};

}  // namespace tridroot::python
