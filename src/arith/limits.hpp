// The sizes past which the library refuses, before it allocates. docs/command-line.md lists them.
#pragma once

#include <cstddef>

namespace tridroot::detail {

constexpr long max_degree = 2'000'000;
constexpr long max_digits = 2'000'000;
/// The distinct roots times the digits: about half a gigabyte of text.
constexpr long max_answer_digits = 250'000'000;
constexpr int max_nesting = 256;
/// Of a formula: sixteen for each term at the highest degree.
constexpr long max_symbols = 16 * max_degree;
constexpr std::size_t max_input_bytes = std::size_t{1} << 29;
/// One number: about 20 million digits.
constexpr double max_number_bits = 0x1p26;
/// All the coefficients of one polynomial: 256 MiB.
constexpr double max_polynomial_bits = 0x1p31;
/// Of a power of 10, or of 2, that is written out in full. Every root of an input within the limits is far
/// inside it, and GMP would end the process not far beyond.
constexpr long max_exponent = 500'000'000;
/// The working precision at one root.
constexpr long max_precision = long{1} << 28;
/// A matrix that is stored in full: 256 MiB of complex doubles.
constexpr std::size_t max_dense_order = 4096;
/// The same with exact entries.
constexpr std::size_t max_exact_order = 1024;

/// Each throws LimitError past its limit. Sizes are doubles so that an estimate cannot overflow.
void require_degree(double degree);
void require_size(double number_bits, double polynomial_bits);
void require_exponent(long exponent);
void require_precision(long bits);
void require_input(std::size_t bytes);
void require_symbols(long count);
void require_dense_order(std::size_t order, std::size_t limit = max_dense_order);

}  // namespace tridroot::detail
