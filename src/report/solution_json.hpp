// The JSON of a solve, which docs/answer.schema.json describes.
#pragma once

#include <functional>

#include "answer/names.hpp"
#include "answer/problem.hpp"
#include "report/json_text.hpp"

namespace tridroot::detail {

/// Adds the members that open an answer: "format", "polynomial" and "degree".
JsonObject& add_polynomial(JsonObject& out, const AnyPolynomial& p, std::string_view format = format_name);

/// The members that every root has.
[[nodiscard]] JsonObject root_json(const Root& root);

/// Adds further members to a root, whose index counts through the listed roots and then the excluded ones.
using MoreMembers = std::function<void(JsonObject& root, std::size_t index)>;

/// Adds the members of a solution from "digits" on, but for the clusters of a fit. `more` may be empty.
void add_solution(JsonObject& out, const Solution& solution, const MoreMembers& more);

/// Adds all the members of an answer.
JsonObject& add_answer(JsonObject& out, const AnswerView& answer);

}  // namespace tridroot::detail
