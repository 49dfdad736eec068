// Square matrices over Q(i). Only the entries that are not zero are kept.
#pragma once

#include <vector>

#include "arith/gaussian.hpp"
#include "tridroot/square_matrix.hpp"

namespace tridroot::detail {

struct MatrixEntry {
  slong column = 0;  ///< counted from 0
  GaussianFraction value;
};

struct RationalMatrix {
  /// Each row has its non-zero entries, in lowest terms, by rising column.
  std::vector<std::vector<MatrixEntry>> rows;

  [[nodiscard]] slong order() const { return std::ssize(rows); }
  [[nodiscard]] bool is_real() const;
  /// The entry, which may be zero.
  [[nodiscard]] const GaussianFraction& at(slong row, slong column) const;
  /// The text of each entry of a row, zeros too.
  [[nodiscard]] std::vector<std::string> row_text(slong row) const;
};

/// Throws InputError unless a matrix with that many rows and columns is square and not empty, and LimitError
/// if it is too large.
void require_square(slong rows, slong columns);

/// Collects a matrix whose rows are written out in full.
class RowCollector {
 public:
  /// Adds an entry to the current row. Throws LimitError once the row is too long for any matrix.
  void add(GaussianFraction value);
  /// Throws InputError if the row is not as long as the first.
  void end_row();
  /// Adds a whole row, and ends it.
  void add_row(const std::vector<Coefficient>& entries);
  /// Throws InputError unless the matrix is square.
  [[nodiscard]] SquareMatrix finish() &&;

 private:
  RationalMatrix matrix_;
  std::vector<MatrixEntry> row_;
  slong length_ = 0;  // of the current row, with its zeros
  slong width_ = 0;   // of the first row
  slong height_ = 0;
};

struct MatrixAccess {
  [[nodiscard]] static const RationalMatrix& value(const SquareMatrix& a) { return *a.value_; }
  /// The columns in each row must rise. Zeros are dropped, and the other entries are put in lowest terms.
  [[nodiscard]] static SquareMatrix wrap(RationalMatrix value) { return SquareMatrix(std::move(value)); }
};

}  // namespace tridroot::detail
