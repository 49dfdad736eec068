#include "algebra/rational_matrix.hpp"

#include <algorithm>

#include "arith/limits.hpp"
#include "tridroot/errors.hpp"

namespace tridroot {
namespace detail {
namespace {

bool is_zero_entry(const GaussianFraction& z) { return fmpz_is_zero(z.re) != 0 && fmpz_is_zero(z.im) != 0; }

void to_lowest_terms(GaussianFraction& z) {
  if (fmpz_is_one(z.denominator) != 0) return;
  Integer common;
  fmpz_gcd(common, z.re, z.im);
  fmpz_gcd(common, common, z.denominator);
  for (Integer* part : {&z.re, &z.im, &z.denominator}) fmpz_divexact(*part, *part, common);
}

RationalMatrix tidied(RationalMatrix a) {
  for (std::vector<MatrixEntry>& row : a.rows) {
    std::erase_if(row, [](const MatrixEntry& entry) { return is_zero_entry(entry.value); });
    for (MatrixEntry& entry : row) to_lowest_terms(entry.value);
  }
  return a;
}

}  // namespace

bool RationalMatrix::is_real() const {
  return std::ranges::all_of(rows, [](const std::vector<MatrixEntry>& row) {
    return std::ranges::all_of(row, [](const MatrixEntry& e) { return fmpz_is_zero(e.value.im) != 0; });
  });
}

const GaussianFraction& RationalMatrix::at(slong row, slong column) const {
  static const GaussianFraction zero;
  const std::vector<MatrixEntry>& entries = rows[static_cast<std::size_t>(row)];
  const auto found = std::ranges::lower_bound(entries, column, {}, &MatrixEntry::column);
  return found != entries.end() && found->column == column ? found->value : zero;
}

std::vector<std::string> RationalMatrix::row_text(slong row) const {
  std::vector<std::string> texts(rows.size(), "0");
  for (const auto& [column, value] : rows[static_cast<std::size_t>(row)])
    texts[static_cast<std::size_t>(column)] = to_rational(value).str();
  return texts;
}

void require_square(slong rows, slong columns) {
  if (rows == 0 || columns == 0) throw InputError("the matrix is empty");
  if (rows != columns) {
    throw InputError("the matrix is " + std::to_string(rows) + " by " + std::to_string(columns) +
                     ", and only a square one has eigenvalues");
  }
  require_matrix_order(rows);
}

void RowCollector::add(GaussianFraction value) {
  if (height_ == 0) require_matrix_order(length_ + 1);
  // What lies outside the square of the first row will be refused, so it is only counted.
  const bool is_inside = height_ == 0 || (height_ < width_ && length_ < width_);
  if (is_inside && !is_zero_entry(value)) row_.push_back({length_, std::move(value)});
  ++length_;
}

void RowCollector::end_row() {
  if (height_++ == 0) width_ = length_;
  if (length_ != width_) {
    throw InputError("the matrix is ragged: row " + std::to_string(height_) + " has " +
                     std::to_string(length_) + (length_ == 1 ? " entry" : " entries") + ", and row 1 has " +
                     std::to_string(width_));
  }
  if (height_ <= width_) matrix_.rows.push_back(std::exchange(row_, {}));
  length_ = 0;
}

void RowCollector::add_row(const std::vector<Coefficient>& entries) {
  for (const Coefficient& entry : entries) add(to_fraction(entry.value()));
  end_row();
}

SquareMatrix RowCollector::finish() && {
  require_square(height_, width_);
  return MatrixAccess::wrap(std::move(matrix_));
}

}  // namespace detail

struct SquareMatrix::Builder::Rows : detail::RowCollector {};

SquareMatrix::Builder::Builder() : rows_(std::make_shared<Rows>()) {}

void SquareMatrix::Builder::add_row(const std::vector<Coefficient>& entries) { rows_->add_row(entries); }

SquareMatrix SquareMatrix::Builder::finish() { return std::move(*rows_).finish(); }

SquareMatrix::SquareMatrix(detail::RationalMatrix value)
    : value_(std::make_shared<const detail::RationalMatrix>(detail::tidied(std::move(value)))) {}

long SquareMatrix::order() const { return value_->order(); }

GaussianRational SquareMatrix::entry(long row, long column) const {
  if (std::min(row, column) < 0 || std::max(row, column) >= order())
    throw InputError("rows and columns are counted from 0 to " + std::to_string(order() - 1));
  return to_rational(value_->at(row, column));
}

std::string SquareMatrix::str() const {
  std::string text = "[";
  for (slong row = 0; row < order(); ++row) {
    const char* before = row == 0 ? "[" : ", [";
    for (const std::string& entry : value_->row_text(row))
      text.append(std::exchange(before, ", ")).append(entry);
    text += ']';
  }
  return text + "]";
}

bool SquareMatrix::operator==(const SquareMatrix& other) const {
  const auto same = [](const detail::MatrixEntry& a, const detail::MatrixEntry& b) {
    return a.column == b.column && fmpz_equal(a.value.re, b.value.re) != 0 &&
           fmpz_equal(a.value.im, b.value.im) != 0 &&
           fmpz_equal(a.value.denominator, b.value.denominator) != 0;
  };
  return std::ranges::equal(value_->rows, other.value_->rows,
                            [&](const auto& a, const auto& b) { return std::ranges::equal(a, b, same); });
}

}  // namespace tridroot
