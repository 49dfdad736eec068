// RAII owners of FLINT's exact matrices.
#pragma once

#include "owners/owners.hpp"

// clang-format off
#include <flint/fmpz_mat.h>
#include <flint/fmpq_mat.h>
// clang-format on

namespace tridroot::detail {

/// Owns a matrix, which starts as zeros. It may be moved, but not copied.
template <class Struct, class Entry, void (*init)(Struct*, slong, slong), void (*clear)(Struct*)>
class OwnedMatrix {
 public:
  OwnedMatrix(slong rows, slong columns) { init(&value_, rows, columns); }
  explicit OwnedMatrix(slong order) : OwnedMatrix(order, order) {}
  OwnedMatrix(OwnedMatrix&& other) noexcept : OwnedMatrix(0) { std::swap(value_, other.value_); }
  OwnedMatrix& operator=(OwnedMatrix&& other) noexcept {
    std::swap(value_, other.value_);
    return *this;
  }
  ~OwnedMatrix() { clear(&value_); }

  /// The number of rows.
  [[nodiscard]] slong order() const { return value_.r; }
  /// The entries of a row follow one another.
  [[nodiscard]] Entry* at(slong row, slong column) { return entry(&value_, row, column); }
  [[nodiscard]] const Entry* at(slong row, slong column) const { return entry(&value_, row, column); }

  operator Struct*() { return &value_; }
  operator const Struct*() const { return &value_; }

 private:
  static fmpz* entry(const fmpz_mat_struct* a, slong i, slong j) { return fmpz_mat_entry(a, i, j); }
  static fmpq* entry(const fmpq_mat_struct* a, slong i, slong j) { return fmpq_mat_entry(a, i, j); }

  Struct value_{};
};

using IntegerMatrix = OwnedMatrix<fmpz_mat_struct, fmpz, fmpz_mat_init, fmpz_mat_clear>;
using FractionMatrix = OwnedMatrix<fmpq_mat_struct, fmpq, fmpq_mat_init, fmpq_mat_clear>;

}  // namespace tridroot::detail
