// Square matrices of exact numbers.
#pragma once

#include <initializer_list>
#include <memory>
#include <ranges>
#include <string>
#include <string_view>
#include <vector>

#include "tridroot/export.hpp"
#include "tridroot/numbers.hpp"
#include "tridroot/polynomial.hpp"

namespace tridroot {

namespace detail {
struct RationalMatrix;
struct MatrixAccess;
}  // namespace detail

/// A matrix of Gaussian rationals, of order at least 1. It is immutable, and copies share their entries.
class TRIDROOT_API SquareMatrix {
 public:
  /// Reads nested lists, a matrix as MATLAB, NumPy or SymPy print it, CSV, Matrix Market, or a JSON answer of
  /// `eig`. Of the options, this uses `as_doubles`, `note` and `control`. Throws InputError if the text
  /// cannot be read or the matrix is not square, and LimitError if it is too large.
  [[nodiscard]] static SquareMatrix parse(std::string_view text, const ParseOptions& options = {});

  /// Builds a matrix from a range of its rows, and throws as `parse` does. A double is its binary value.
  [[nodiscard]] static SquareMatrix from_rows(
      std::initializer_list<std::initializer_list<Coefficient>> rows) {
    return from_rows<>(rows);
  }
  template <class Rows>
    requires CoefficientRange<std::ranges::range_value_t<const Rows>>
  [[nodiscard]] static SquareMatrix from_rows(const Rows& rows) {
    Builder builder;
    std::vector<Coefficient> entries;
    for (const auto& row : rows) {
      entries.clear();
      for (const auto& entry : row) entries.emplace_back(entry);
      builder.add_row(entries);
    }
    return builder.finish();
  }

  /// The number of rows, and of columns.
  [[nodiscard]] long order() const;
  /// Rows and columns are counted from 0. Throws InputError if either is out of range.
  [[nodiscard]] GaussianRational entry(long row, long column) const;
  /// Writes nested lists that `parse` reads back exactly, such as `[[1, 1/2], [3i, 0]]`.
  [[nodiscard]] std::string str() const;
  [[nodiscard]] bool operator==(const SquareMatrix& other) const;

  /// A move copies, so that a SquareMatrix is never empty.
  SquareMatrix(const SquareMatrix&) = default;
  SquareMatrix& operator=(const SquareMatrix&) = default;

 private:
  friend struct detail::MatrixAccess;
  explicit SquareMatrix(detail::RationalMatrix value);

  /// Takes one row at a time, so that a matrix that is too large is refused at its first.
  class TRIDROOT_API Builder {
   public:
    Builder();
    void add_row(const std::vector<Coefficient>& entries);
    [[nodiscard]] SquareMatrix finish();

   private:
    struct Rows;
    std::shared_ptr<Rows> rows_;
  };

  std::shared_ptr<const detail::RationalMatrix> value_;
};

}  // namespace tridroot
