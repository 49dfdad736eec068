// Answers that tridroot wrote as JSON. docs/answer.schema.json describes them.
#pragma once

#include <variant>

#include "read/json.hpp"
#include "text/reading.hpp"
#include "tridroot/results.hpp"

namespace tridroot::detail {

[[nodiscard]] AnyPolynomial read_json_polynomial(Reading& reading);

struct StoredSolution {
  Solution solution;
  long degree = 0;  ///< The text claims these two, but a Solution does not store them.
  bool certified = false;
};
[[nodiscard]] std::variant<StoredSolution, Zeros> read_json_answer(Reading& reading);

}  // namespace tridroot::detail
