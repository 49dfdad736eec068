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

  /// Blanks the cells of a row, which views `text`, that stand under a name such as `note`.
  void drop_notes(std::string& text, std::string_view row) const;

  /// Whether a line that starts as a comment could be a row whose note does.
  [[nodiscard]] bool could_be_row(std::string_view comment) const;

  /// Throws InputError, at `line`, if a column may be no coefficient, or the order is not the one asked for.
  void check_names(bool ascending, std::string_view line, const Source& source) const;

  /// Of a row that gave `count` coefficients. Throws InputError if one has been lost with an empty cell, or
  /// if they cannot be matched to the powers.
  void check_row(std::string_view row, std::size_t count, bool must_fit, const Reading& reading) const;

  /// The power of each column, if the names say it.
  [[nodiscard]] const std::vector<long>& powers() const { return powers_; }
  [[nodiscard]] bool has_notes() const { return std::ranges::count(is_note_, true) > 0; }

 private:
  char separator_;
  std::vector<bool> is_note_;  // for each name
  std::size_t width_ = 0;      // the names that are not notes
  std::size_t names_ = 0;      // how many names there are, or 0 if the line is a sentence
  bool are_symbols_ = false;
  bool starts_constant_ = false;
  std::string doubt_;  // why the columns may not all be coefficients
  std::vector<long> powers_;
};

}  // namespace tridroot::detail
