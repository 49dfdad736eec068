// An array of complex numbers in double or in double-double, laid out for vectors.
#pragma once

#include <cstddef>
#include <vector>

#include "arith/batch.hpp"
#include "arith/pages.hpp"
#include "arith/point.hpp"

namespace tridroot::detail {

/// The value is the number of doubles in a real number.
enum class Words : std::size_t { one = 1, two = 2 };

/// Each row holds `most_lanes` numbers: the real parts of their high words, then the imaginary parts, and
/// then the same for the low words if there are any.
class LaneArray {
 public:
  LaneArray() = default;
  /// Zeros, which fill whole rows.
  LaneArray(std::size_t size, Words words)
      : words_(words),
        size_(size),
        doubles_(long_vector<double>((size + most_lanes - 1) / most_lanes * row_length())) {}

  [[nodiscard]] Words words() const { return words_; }
  [[nodiscard]] std::size_t size() const { return size_; }

  /// Where number k starts. Its parts are `most_lanes` apart.
  [[nodiscard]] double* at(std::size_t k) { return &doubles_[offset(k)]; }
  [[nodiscard]] const double* at(std::size_t k) const { return &doubles_[offset(k)]; }

  [[nodiscard]] DoubleDouble operator[](std::size_t k) const {
    const double* x = at(k);
    return {{x[0], x[most_lanes]},
            words_ == Words::two ? Complex(x[2 * most_lanes], x[3 * most_lanes]) : Complex()};
  }
  void set(std::size_t k, const DoubleDouble& z) {
    double* x = at(k);
    x[0] = z.high.real();
    x[most_lanes] = z.high.imag();
    if (words_ == Words::one) return;
    x[2 * most_lanes] = z.low.real();
    x[3 * most_lanes] = z.low.imag();
  }

 private:
  [[nodiscard]] std::size_t row_length() const { return 2 * static_cast<std::size_t>(words_) * most_lanes; }
  [[nodiscard]] std::size_t offset(std::size_t k) const {
    return k / most_lanes * row_length() + k % most_lanes;
  }

  Words words_ = Words::one;
  std::size_t size_ = 0;
  std::vector<double> doubles_;
};

}  // namespace tridroot::detail
