// What all the bindings share. Exact numbers come in from Python as hexadecimal text.
#pragma once

#include <pybind11/pybind11.h>
#include <pybind11/stl.h>

#include <optional>
#include <string>
#include <utility>
#include <vector>

#include "tridroot/errors.hpp"
#include "tridroot/problem.hpp"

namespace tridroot::python {

namespace py = pybind11;

/// The parts of a number, or the ends of an interval, as two hexadecimal fractions such as `-1f/2`.
using Pair = std::pair<std::string, std::string>;

struct Input {
  Problem problem;
  bool converted = false;  ///< whether its coefficients are no longer those that were given
  /// Set for a series of NumPy's other than Chebyshev's. It stands for its polynomial in powers, which its
  /// answer holds and a tolerance measures, even where it is solved in another basis.
  bool in_powers = false;

  /// This is for an input that was read as `rational`.
  [[nodiscard]] AnyPolynomial polynomial() const { return problem.polynomial().value(); }
};

using Notes = std::vector<std::string>;

inline auto note_in(Notes& notes) {
  return [&notes](const std::string& note) { notes.push_back(note); };
}

inline mpq_class to_rational(const std::string& text) { return mpq_class(text, 16); }
inline Pair to_pair(const GaussianRational& z) { return {z.re.get_str(16), z.im.get_str(16)}; }

inline std::optional<Interval> to_interval(const std::optional<Pair>& ends) {
  if (!ends) return std::nullopt;
  return Interval{to_rational(ends->first), to_rational(ends->second)};
}

/// The centre and the radius of a disc.
using HexDisc = std::pair<Pair, std::string>;

inline std::optional<ClosedDisc> to_closed_disc(const std::optional<HexDisc>& disc) {
  if (!disc) return std::nullopt;
  const auto& [centre, radius] = *disc;
  return ClosedDisc{{to_rational(centre.first), to_rational(centre.second)}, to_rational(radius)};
}

template <class Table>
auto named(const std::string& what, const Table& table, const std::string& name) {
  std::string names;
  for (const auto& [known, value] : table) {
    if (known == name) return value;
    names.append(names.empty() ? "" : ", ").append(known);
  }
  throw InputError(what + " is one of " + names);
}

inline const py::call_guard<py::gil_scoped_release> without_gil;

}  // namespace tridroot::python
