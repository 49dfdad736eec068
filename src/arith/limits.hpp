// The sizes past which the library refuses, before it allocates. docs/command-line.md lists them.
#pragma once

#include <cstddef>

namespace tridroot::detail {

constexpr long max_degree = 2'000'000;
constexpr long max_digits = 2'000'000;
/// The limit on the number of distinct roots times the digits of each: about half a gigabyte of text.
constexpr long max_answer_digits = 250'000'000;
constexpr int max_nesting = 256;
/// The limit on the symbols in a formula. It allows sixteen for each term at the highest degree.
constexpr long max_symbols = 16 * max_degree;
constexpr std::size_t max_input_bytes = std::size_t{1} << 29;
/// The limit on the bits of one exact number: about 20 million digits.
constexpr double max_number_bits = 0x1p26;
/// The limit on the bits of all the coefficients of one polynomial together: 256 MiB.
constexpr double max_polynomial_bits = 0x1p31;
/// The limit on |e| when 10^e or 2^e is written out in full. The roots of any input within the limits have
/// far smaller exponents, and not far beyond it GMP would end the process.
constexpr long max_exponent = 500'000'000;
/// The limit on the working precision at one root, in bits.
constexpr long max_precision = long{1} << 28;
/// The limit on the order of a dense matrix of complex doubles, which then takes 256 MiB.
constexpr std::size_t max_dense_order = 4096;
/// The limit on the order of a dense matrix of exact entries.
constexpr std::size_t max_exact_order = 1024;
/// The limit on the order of a matrix whose eigenvalues are asked for. Each thread needs 128 MiB at this
/// order.
constexpr long max_matrix_order = 4096;
/// The limit on alpha and beta of a Gauss rule. At the limit, Laguerre's weights have five million digits
/// before the point.
constexpr long max_gauss_parameter = 1'000'000;
/// The limit on the time for exact arithmetic with irrational numbers, for each question that needs it.
constexpr int exact_seconds = 10;
/// Where that arithmetic gave no answer, balls are tried up to this precision, in bits.
constexpr long undecided_bits = 1 << 14;

/// Each of these throws LimitError if its argument is past the limit. Degrees and sizes are doubles, so that
/// an estimate of one cannot overflow.
void require_degree(double degree);
void require_size(double number_bits, double polynomial_bits);
void require_exponent(long exponent);
void require_precision(long bits);
void require_input(std::size_t bytes);
void require_symbols(long count);
void require_matrix_order(long order);
void require_dense_order(std::size_t order, std::size_t limit = max_dense_order);

}  // namespace tridroot::detail
