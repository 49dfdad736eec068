// The bindings of matrices, eig and gauss.
#pragma once

#include <pybind11/pybind11.h>

namespace tridroot::python {

void bind_matrix_input(pybind11::module_& m);
void bind_reference(pybind11::module_& m);

}  // namespace tridroot::python
