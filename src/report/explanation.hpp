// The findings of `explain`. The numbers are already text, and are ready to be laid out for people or as
// JSON.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "text/table.hpp"

namespace tridroot::detail {

struct MatrixView {
  Table exact;
  Table balanced;
  /// The condition numbers in the infinity norm. They are "infinite" when 0 is a root.
  std::string condition;
  std::string balanced_condition;
};

/// One run of Euclid's algorithm on g and g'. At the first level g is the input, and at each later one it is
/// the GCD from the level before. The remainders satisfy p_k = quotients[k] p_(k+1) - beta[k] p_(k+2).
struct LevelView {
  std::vector<std::string> remainders;
  std::vector<std::string> quotients;
  std::vector<std::string> beta;
  std::vector<int> block_sizes;
  bool all_real = false;  ///< whether balanced T is real and symmetric, so that all roots are real
  MatrixView matrix;
};

struct CompanionView {
  MatrixView matrix;
  Table last_row_form;          ///< the form with the coefficients in the last row, from which QR starts
  std::vector<Table> iterates;  ///< the matrix after each plain QR step
};

/// A matrix without balancing and with it.
struct PairView {
  Table plain;
  Table balanced;
};

struct Explanation {
  std::string heading;
  std::string polynomial;  ///< the input, in powers of x
  std::vector<LevelView> levels;
  std::vector<std::pair<std::string, long>> factors;  ///< with their multiplicities
  std::optional<CompanionView> companion;
  std::optional<PairView> arnoldi{};
  std::optional<PairView> colleague{};
};

[[nodiscard]] std::string explanation_text(const Explanation& explanation);
[[nodiscard]] std::string explanation_json(const Explanation& explanation);

}  // namespace tridroot::detail
