#include "python/arrays.hpp"

#include <algorithm>
#include <variant>

#include "arith/context.hpp"
#include "solve/rounded_roots.hpp"

namespace tridroot::python {
namespace {

using detail::Complex;
using Numpy = py::detail::npy_api;

/// An array that C++ can read as a span. Making one from another array copies it only if it must.
template <class Number>
using Buffer =
    py::array_t<Number, py::array::c_style | py::array::forcecast | int{Numpy::NPY_ARRAY_ALIGNED_}>;
using Doubles = std::variant<Buffer<double>, Buffer<Complex>>;

template <class Number>
std::span<const Number> span_of(const Buffer<Number>& buffer) {
  return {buffer.data(), static_cast<std::size_t>(buffer.size())};
}

/// An integer whose conversion to double is below 2^53 was not rounded.
bool is_unrounded_integer(double x) { return std::abs(x) < 0x1p53; }

/// Whether the type is a number's, and at most as precise as double or else whole.
bool is_plain_number(const py::dtype& type) {
  const char kind = type.kind();
  const auto size = static_cast<std::size_t>(type.itemsize());
  return kind == 'b' || kind == 'i' || kind == 'u' || (kind == 'f' && size <= sizeof(double)) ||
         (kind == 'c' && size <= sizeof(Complex));
}

std::optional<Doubles> doubles_of_array(const py::array& array) {
  const py::dtype type = array.dtype();
  if (array.ndim() != 1 || !is_plain_number(type)) return std::nullopt;
  if (type.kind() == 'c') return Buffer<Complex>(array);
  Buffer<double> converted(array);
  if (type.kind() != 'f' && !std::ranges::all_of(span_of(converted), is_unrounded_integer))
    return std::nullopt;
  return converted;
}

std::optional<Complex> double_of_builtin(PyObject* item) {
  if (PyFloat_Check(item)) return PyFloat_AS_DOUBLE(item);
  if (PyComplex_Check(item)) return Complex(PyComplex_RealAsDouble(item), PyComplex_ImagAsDouble(item));
  if (!PyLong_Check(item)) return std::nullopt;
  int overflow = 0;
  const auto x = static_cast<double>(PyLong_AsLongLongAndOverflow(item, &overflow));
  if (overflow != 0 || !is_unrounded_integer(x)) return std::nullopt;
  return x;
}

std::optional<Complex> double_of_item(py::handle item) {
  if (const std::optional<Complex> z = double_of_builtin(item.ptr())) return z;
  if (!py::isinstance(item, py::module_::import("numpy").attr("generic")) ||
      !is_plain_number(item.attr("dtype")))
    return std::nullopt;
  return double_of_builtin(item.attr("item")().ptr());
}

std::optional<Doubles> doubles_of_sequence(const py::tuple& items) {
  Buffer<Complex> converted(std::ssize(items));
  Complex* to = converted.mutable_data();
  for (const py::handle item : items) {
    const std::optional<Complex> z = double_of_item(item);
    if (!z) return std::nullopt;
    *to++ = *z;
  }
  return converted;
}

/// A subclass, such as a masked array, may mean something other than its buffer, so it is not taken.
std::optional<Doubles> doubles_of(py::handle given) {
  const auto object = py::reinterpret_borrow<py::object>(given);
  if (PyList_CheckExact(given.ptr()) || PyTuple_CheckExact(given.ptr())) return doubles_of_sequence(object);
  if (Py_TYPE(given.ptr()) == Numpy::get().PyArray_Type_) return doubles_of_array(object);
  return std::nullopt;
}

/// Returns use(span), or nothing unless `given` are all finite doubles.
template <class Result, class Use>
std::optional<Result> with_finite_doubles(py::handle given, const Use& use) {
  const detail::DefaultEnvironment environment;  // NumPy's conversion of a float32 obeys the thread's modes.
  const std::optional<Doubles> doubles = doubles_of(given);
  if (!doubles) return std::nullopt;
  const auto use_if_finite = [&](const auto& buffer) -> std::optional<Result> {
    if (!std::ranges::all_of(span_of(buffer), [](Complex c) { return detail::is_finite(c); }))
      return std::nullopt;
    return use(span_of(buffer));
  };
  return std::visit(use_if_finite, *doubles);
}

py::array array_of(const detail::RoundedRoots& roots) {
  if (roots.real) {
    Buffer<double> array(std::ssize(roots.values));
    std::ranges::transform(roots.values, array.mutable_data(), [](Complex z) { return z.real(); });
    return array;
  }
  Buffer<Complex> array(std::ssize(roots.values));
  std::ranges::copy(roots.values, array.mutable_data());
  return array;
}

}  // namespace

std::optional<Polynomial> polynomial_of_doubles(py::handle coefficients, bool ascending) {
  return with_finite_doubles<Polynomial>(coefficients, [&](auto c) {
    const py::gil_scoped_release released;
    return ascending ? Polynomial::from_ascending(c) : Polynomial::from_descending(c);
  });
}

std::optional<std::vector<Coefficient>> exact_doubles(py::handle numbers) {
  return with_finite_doubles<std::vector<Coefficient>>(
      numbers, [](auto c) { return std::vector<Coefficient>(c.begin(), c.end()); });
}

std::optional<py::array> roots_of_doubles(py::handle descending, const Control& control) {
  return with_finite_doubles<py::array>(descending, [&](auto c) {
    std::vector<Complex> out(c.size());
    const auto solve = [&] {
      const py::gil_scoped_release released;
      return detail::solve_rounded(c, out, control);
    };
    return array_of(solve());
  });
}

bool roots_of_rows(py::handle rows, py::array_t<Complex, py::array::c_style> out, std::size_t first_row,
                   const Control& control) {
  const detail::Context context(control);  // It checks the control, and sets the default modes.
  const std::optional<Doubles> doubles = doubles_of(rows);
  if (!doubles) return false;
  const auto degree = static_cast<std::size_t>(out.shape(1));
  const std::span roots(out.mutable_data(), static_cast<std::size_t>(out.size()));
  const auto solve = [&](const auto& buffer) {
    const auto c = span_of(buffer);
    const py::gil_scoped_release released;
    detail::solve_rounded_rows(c, degree, roots, control, first_row);
  };
  std::visit(solve, *doubles);
  return true;
}

py::array roots_array(const Solution& solution) {
  std::size_t count = 0;
  for (const Root& root : solution.roots) count += static_cast<std::size_t>(root.multiplicity);
  std::vector<Complex> out(count);
  return array_of(detail::write_rounded(solution, out));
}

}  // namespace tridroot::python
