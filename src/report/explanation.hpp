// What `explain` finds, as text that is ready to be laid out for people or as JSON.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "text/table.hpp"

namespace tridroot::detail {

struct MatrixView {
  Table exact;
  Table balanced;
  /// In the infinity norm; "infinite" when 0 is a root.
  std::string condition;
  std::string balanced_condition;
};

struct LevelView {
  std::vector<std::string> remainders;
  std::vector<std::string> quotients;
  std::vector<std::string> beta;
  std::vector<int> block_sizes;
  bool all_real = false;  ///< by the signs of beta
  MatrixView matrix;
};

struct CompanionView {
  MatrixView matrix;
  Table last_row_form;
  std::vector<Table> iterates;
};

/// A matrix as it is defined, and balanced.
struct PairView {
  Table plain;
  Table balanced;
};

struct Explanation {
  std::string heading;
  std::string polynomial;  ///< in powers
  std::vector<LevelView> levels;
  std::vector<std::pair<std::string, long>> factors;  ///< with their multiplicities
  std::optional<CompanionView> companion;
  std::optional<PairView> arnoldi{};
  std::optional<PairView> colleague{};
};

[[nodiscard]] std::string explanation_text(const Explanation& explanation);
[[nodiscard]] std::string explanation_json(const Explanation& explanation);

}  // namespace tridroot::detail
