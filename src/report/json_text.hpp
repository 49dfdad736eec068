// The one writer of JSON. It appends text and builds no tree, so a long answer takes no more memory than its
// own length.
#pragma once

#include <string>
#include <string_view>
#include <utility>

namespace tridroot::detail {

enum class JsonLayout {
  lines,    ///< Each member has a line, and so has each item of a member that is added by `list`.
  spaced,   ///< All is on one line, with a space after each comma and colon.
  compact,  ///< All is on one line, with no spaces.
};

/// The text in quotes, escaped.
[[nodiscard]] std::string json_string(std::string_view text);
[[nodiscard]] inline std::string boolean(bool value) { return value ? "true" : "false"; }

/// The JSON array of item_json(item) for each item. In the layout `lines` it is indented to be a member's
/// value.
template <class Items, class Write>
[[nodiscard]] std::string json_array(const Items& items, const Write& item_json,
                                     JsonLayout layout = JsonLayout::spaced) {
  const bool lines = layout == JsonLayout::lines && !items.empty();
  const char* const comma = lines ? ",\n    " : layout == JsonLayout::compact ? "," : ", ";
  std::string text = lines ? "[\n    " : "[";
  const char* separator = "";
  for (const auto& item : items) text.append(std::exchange(separator, comma)).append(item_json(item));
  text += lines ? "\n  ]" : "]";
  return text;
}

/// An object, whose members are written in the order in which they are added.
class JsonObject {
 public:
  explicit JsonObject(JsonLayout layout = JsonLayout::spaced) : layout_(layout) {}

  /// Adds a member whose value is JSON already.
  JsonObject& raw(std::string_view key, std::string_view value);
  JsonObject& text(std::string_view key, std::string_view value);
  JsonObject& number(std::string_view key, long value);
  /// A value that is not finite is written as null.
  JsonObject& real(std::string_view key, double value);
  JsonObject& flag(std::string_view key, bool value);
  template <class Items, class Write>
  JsonObject& list(std::string_view key, const Items& items, const Write& item_json) {
    return raw(key, json_array(items, item_json, layout_));
  }

  /// In the layout `lines` the text ends with a line end, and in the others it has none.
  [[nodiscard]] std::string str() const;

 private:
  JsonLayout layout_;
  std::string body_;
};

}  // namespace tridroot::detail
