// Answers that tridroot wrote as JSON. docs/answer.schema.json describes them.
#pragma once

#include <variant>

#include "read/json.hpp"
#include "text/reading.hpp"
#include "tridroot/problem.hpp"

namespace tridroot::detail {

[[nodiscard]] Problem read_json_problem(Reading& reading);
[[nodiscard]] SquareMatrix read_json_matrix(Reading& reading);

/// What an answer of eig claims beyond the roots of its polynomial.
struct StoredMatrix {
  SquareMatrix matrix;
  std::vector<std::vector<long>> jordan;
  bool diagonalisable = false;
};

struct StoredAnswer {
  Answer answer;
  long degree = 0;  ///< The text claims these two, but an Answer does not store them.
  bool certified = false;
  std::optional<StoredMatrix> of_matrix{};
};

using Stored = std::variant<StoredAnswer, Zeros, GaussRule>;
[[nodiscard]] Stored read_json_answer(Reading& reading);

}  // namespace tridroot::detail
