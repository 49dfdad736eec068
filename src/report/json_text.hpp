// The one writer of JSON. It appends text and builds no tree, so a long answer takes little more memory than
// its own length.
#pragma once

#include <string>
#include <string_view>
#include <utility>

#include "arith/joined.hpp"
#include "tridroot/numbers.hpp"

namespace tridroot::detail {

enum class JsonLayout {
  lines,    ///< Each member has a line, and so has each item of a member that is added by `list`.
  spaced,   ///< All is on one line, with a space after each comma and colon.
  compact,  ///< All is on one line, with no spaces.
};

/// The text in quotes, escaped.
[[nodiscard]] std::string json_string(std::string_view text);
[[nodiscard]] inline std::string boolean(bool value) { return value ? "true" : "false"; }

/// Adds to the text the JSON array of item_json(item) for each item. In the layout `lines` it is indented to
/// be a member's value.
template <class Items, class Write>
void add_array(Joiner& text, const Items& items, const Write& item_json, JsonLayout layout) {
  const bool lines = layout == JsonLayout::lines && !items.empty();
  const std::string_view comma = lines ? ",\n    " : layout == JsonLayout::compact ? "," : ", ";
  text.add(lines ? "[\n    " : "[");
  std::string_view separator;
  for (const auto& item : items) text.add(std::exchange(separator, comma), item_json(item));
  text.add(lines ? "\n  ]" : "]");
}

template <class Items, class Write>
[[nodiscard]] std::string json_array(const Items& items, const Write& item_json,
                                     JsonLayout layout = JsonLayout::spaced) {
  Joiner text(0);
  add_array(text, items, item_json, layout);
  return std::move(text).take();
}

/// An object, whose members are written in the order in which they are added.
class JsonObject {
 public:
  explicit JsonObject(JsonLayout layout = JsonLayout::spaced) : layout_(layout) {}

  /// Adds a member whose value is JSON already.
  JsonObject& raw(std::string_view key, std::string_view value);
  JsonObject& text(std::string_view key, std::string_view value);
  /// A decimal is written as a string, so that no reader rounds it.
  JsonObject& decimal(std::string_view key, const Decimal& value);
  JsonObject& number(std::string_view key, long value);
  /// A value that is not finite is written as null.
  JsonObject& real(std::string_view key, double value);
  JsonObject& flag(std::string_view key, bool value);
  template <class Items, class Write>
  JsonObject& list(std::string_view key, const Items& items, const Write& item_json) {
    add_key(key);
    add_array(body_, items, item_json, layout_);
    return *this;
  }

  /// In the layout `lines` the text ends with a line end, and in the others it has none.
  [[nodiscard]] std::string str() const;

 private:
  static constexpr std::size_t usual_length = 200;  // that of a root

  void add_key(std::string_view key);
  /// The value needs no escapes.
  JsonObject& quoted(std::string_view key, std::string_view value);

  JsonLayout layout_;
  Joiner body_{usual_length};
};

}  // namespace tridroot::detail
