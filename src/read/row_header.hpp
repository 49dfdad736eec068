// A header above rows that are each a polynomial: those of a batch, or the one row of a single input.
#pragma once

#include <algorithm>
#include <string>
#include <vector>

#include "text/cells.hpp"
#include "text/reading.hpp"

namespace tridroot::detail {

class RowHeader {
 public:
  explicit RowHeader(std::string_view line);

  /// Blanks the cells that stand under a name such as `note`. `row` is a view into `text`.
  void drop_notes(std::string& text, std::string_view row) const;

  /// Whether a line that looks like a comment could be a row that starts with a note such as `#1`.
  [[nodiscard]] bool could_be_row(std::string_view comment) const;

  /// Throws InputError at `line` if a column may not hold a coefficient, or the names contradict the order.
  void check_names(bool ascending, std::string_view line, const Source& source) const;

  /// Checks a row that gave `count` coefficients. Throws InputError if one was lost with an empty cell, or
  /// they cannot be matched to the powers. A batch may mix degrees, but a row that `must_fit` needs a number
  /// for each name.
  void check_row(std::string_view row, std::size_t count, bool must_fit, const Reading& reading) const;

  /// The power of each column, if the names say it.
  [[nodiscard]] const std::vector<long>& powers() const { return powers_; }
  [[nodiscard]] bool has_notes() const { return std::ranges::count(is_note_, true) > 0; }

 private:
  char separator_;
  std::vector<bool> is_note_;  // one flag for each name
  std::size_t width_ = 0;      // how many names are not those of notes
  std::size_t names_ = 0;      // how many names there are, or 0 if the line is a sentence
  bool are_symbols_ = false;
  bool starts_constant_ = false;
  std::string doubt_;  // why the columns may not all be coefficients
  std::vector<long> powers_;
};

}  // namespace tridroot::detail
