// The one place that reads decimal commas, in lists, in tables and in the roots that are graded.
#pragma once

#include <string>

#include "text/reading.hpp"

namespace tridroot::detail {

/// Turns the decimal commas of one input into points. A comma is a decimal mark if it stands between digits,
/// has no point beside it, is not in a call of a function, and semicolons, tabs or quotes set the cells
/// apart.
class DecimalCommas {
 public:
  /// What happens to a comma that could also group thousands or separate two numbers. A misread coefficient
  /// would get a proved answer, so it is refused. A misread root only shows as a wrong root in the grade.
  enum class Doubt { refuse, accept };

  /// `text` is what reading.source views.
  DecimalCommas(std::string& text, const Reading& reading, Doubt doubt)
      : text_(text), reading_(reading), doubt_(doubt) {}

  /// Overwrites the decimal commas in `part`, which is a cell or a whole row of the text.
  void read(std::string_view part, char separator);

  /// Throws InputError if the input mixed decimal commas with points. Remarks if all could group thousands.
  void finish() const;

 private:
  void doubt(std::string_view part, const std::string& cause) const;

  std::string& text_;
  const Reading& reading_;
  Doubt doubt_;
  std::string_view first_with_point_;
  bool has_comma_ = false;
  bool all_may_group_ = true;
};

/// Checks a list whose cells are separated by commas. Throws InputError if one of those could be part of a
/// number, as in `1,000, 2,000`, `1,000,000` and `1,5, 2,5`. Returns whether any stands between digits.
bool check_separating_commas(std::string_view list, const Source& source);

}  // namespace tridroot::detail
