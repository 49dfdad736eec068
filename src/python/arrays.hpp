// Coefficients that doubles hold exactly, and roots as doubles, straight on NumPy's buffers.
#pragma once

#include <pybind11/numpy.h>

#include <optional>

#include "tridroot/results.hpp"

namespace tridroot::python {

namespace py = pybind11;

/// Each of these four takes a flat list, tuple or plain array. It gives up if that is anything else, or if
/// one of its numbers might not be a double, and the caller must then convert the numbers exactly.
///
/// The first three also give up on NaN and infinity.
[[nodiscard]] std::optional<Polynomial> polynomial_of_doubles(py::handle coefficients, bool ascending);
[[nodiscard]] std::optional<std::vector<Coefficient>> exact_doubles(py::handle numbers);
[[nodiscard]] std::optional<py::array> roots_of_doubles(py::handle descending, const Control& control);
/// `rows` has the coefficients for the rows of `out`, end to end. An error counts them from `first_row`.
[[nodiscard]] bool roots_of_rows(py::handle rows, py::array_t<std::complex<double>, py::array::c_style> out,
                                 std::size_t first_row, const Control& control);

/// The same array as roots_of_doubles gives, from a solve with Options::doubles.
[[nodiscard]] py::array roots_array(const Solution& solution);

}  // namespace tridroot::python
