// Answers that tridroot wrote as JSON. docs/answer.schema.json describes them.
#pragma once

#include <variant>

#include "read/json.hpp"
#include "text/reading.hpp"
#include "tridroot/problem.hpp"

namespace tridroot::detail {

[[nodiscard]] Problem read_json_problem(Reading& reading);

struct StoredAnswer {
  Answer answer;
  long degree = 0;  ///< The text claims these two, but an Answer does not store them.
  bool certified = false;
};
[[nodiscard]] std::variant<StoredAnswer, Zeros> read_json_answer(Reading& reading);

}  // namespace tridroot::detail
