#include "arith/limits.hpp"

#include <string>

#include "tridroot/errors.hpp"

namespace tridroot::detail {

void require_degree(double degree) {
  if (degree > max_degree) throw LimitError("the degree is above the limit of " + std::to_string(max_degree));
}

void require_size(double number_bits, double polynomial_bits) {
  if (number_bits > max_number_bits) throw LimitError("a number is above the limit of 20 million digits");
  if (polynomial_bits > max_polynomial_bits) {
    throw LimitError("the exact coefficients would be above the limit of 256 MiB");
  }
}

void require_exponent(long exponent) {
  if (exponent > max_exponent || exponent < -max_exponent)
    throw LimitError("a number has an exponent beyond the limit of " + std::to_string(max_exponent));
}

void require_precision(long bits) {
  if (bits > max_precision) {
    throw LimitError("the proof needs a precision above the limit of " + std::to_string(max_precision) +
                     " bits");
  }
}

void require_input(std::size_t bytes) {
  if (bytes > max_input_bytes) throw LimitError("the input is above the limit of 512 MiB");
}

void require_symbols(long count) {
  if (count > max_symbols)
    throw LimitError("the formula is above the limit of " + std::to_string(max_symbols) + " symbols");
}

void require_matrix_order(long order) {
  if (order > max_matrix_order)
    throw LimitError("the order of the matrix is above the limit of " + std::to_string(max_matrix_order));
}

void require_dense_order(std::size_t order, std::size_t limit) {
  if (order > limit) {
    throw LimitError("this needs a full matrix of order " + std::to_string(order) + ", above the limit of " +
                     std::to_string(limit) + "; solving by auto or aberth needs none");
  }
}

}  // namespace tridroot::detail
