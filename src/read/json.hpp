// The syntax of JSON: a parsed text, and access to its values with messages that name their path.
#pragma once

#include <functional>
#include <memory>
#include <string>

#include "arith/context.hpp"
#include "text/text.hpp"

namespace tridroot::detail {

/// One value of a JSON text. Each accessor throws InputError if the value is not of the kind asked for.
class JsonValue {
 public:
  /// Parses the whole source. Throws InputError at bad syntax or a repeated key, and LimitError if the text
  /// is nested too deeply or has too long a list.
  JsonValue(const Source& source, Context& context);

  [[nodiscard]] bool has(std::string_view key) const { return find(key) != 0; }
  [[nodiscard]] JsonValue operator[](std::string_view key) const;
  /// Calls visit(item) for each item of a list.
  void for_each(const std::function<void(const JsonValue&)>& visit) const;

  [[nodiscard]] std::string_view text() const;
  /// A string, or the digits of an integer. Other numbers are refused, since the parser has rounded them.
  [[nodiscard]] std::string_view number_text() const;
  [[nodiscard]] bool flag() const;
  /// A whole number that is small enough to count roots or digits.
  [[nodiscard]] long count() const;

  /// Where the value stands, as in `roots[2].re`.
  [[nodiscard]] std::string path() const;
  /// Unless the condition holds, throws InputError to say that this value must be `what`.
  void require(bool condition, std::string_view what) const;

  struct Tree;

 private:
  JsonValue(std::shared_ptr<const Tree> tree, std::size_t node) : tree_(std::move(tree)), node_(node) {}
  /// The node of the value with that key, or 0 if there is none.
  [[nodiscard]] std::size_t find(std::string_view key) const;

  std::shared_ptr<const Tree> tree_;
  std::size_t node_ = 0;
};

/// Whether the text starts as an object with a key. `{1, -6}` does not, and is a list.
[[nodiscard]] bool is_json(std::string_view text);

/// Whether the text is one JSON object that has this key, however it is spaced.
[[nodiscard]] bool is_object_with_key(std::string_view text, const std::string& key, const Control& control);

/// Like `decode`, but valid JSON keeps its characters. A curly quote in one of its strings would otherwise
/// end the string, and we would read other values than any other program does.
[[nodiscard]] std::string decode_sparing_json(std::string_view bytes, const Control& control = {});

}  // namespace tridroot::detail
