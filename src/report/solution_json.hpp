// The JSON of a solve, which docs/answer.schema.json describes.
#pragma once

#include "answer/names.hpp"
#include "answer/problem.hpp"
#include "report/json_text.hpp"

namespace tridroot::detail {

/// Adds the members that open an answer: "format", "polynomial" and "degree".
JsonObject& add_polynomial(JsonObject& out, const AnyPolynomial& p, std::string_view format = format_name);

/// Adds all the members of an answer.
JsonObject& add_answer(JsonObject& out, const AnswerView& answer);

}  // namespace tridroot::detail
