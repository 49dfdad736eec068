// Answers that tridroot wrote as JSON. docs/answer.schema.json describes them.
#pragma once

#include <variant>

#include "read/parser.hpp"
#include "tridroot/results.hpp"

namespace tridroot::detail {

/// As `decode`, but JSON that is valid as it stands is left so. A curly quote in one of its strings would
/// otherwise end the string, and we would read other values than any other program does.
[[nodiscard]] std::string decode_sparing_json(std::string_view bytes);

/// An object with a key; `{1, -6}` is a list.
[[nodiscard]] bool is_json(std::string_view text);
[[nodiscard]] AnyPolynomial read_json_polynomial(Reading& reading);

struct StoredSolution {
  Solution solution;
  long degree = 0;  ///< as the text has them, which a Solution does not keep
  bool certified = false;
};
[[nodiscard]] std::variant<StoredSolution, Zeros> read_json_answer(Reading& reading);

/// Whether the text is one JSON object that has this key, however it is spaced.
[[nodiscard]] bool is_object_with_key(std::string_view text, const std::string& key);

}  // namespace tridroot::detail
