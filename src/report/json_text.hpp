// JSON written out by hand, so that a root takes one line and a long answer no tree.
#pragma once

#include <string>
#include <string_view>
#include <utility>

namespace tridroot::detail {

/// In quotes, escaped.
[[nodiscard]] std::string json_string(std::string_view text);
[[nodiscard]] inline std::string boolean(bool value) { return value ? "true" : "false"; }

/// The members of an object, on one line or on one line each.
class JsonObject {
 public:
  /// `value` is JSON.
  JsonObject& raw(std::string_view key, std::string_view value);
  JsonObject& text(std::string_view key, std::string_view value) { return raw(key, json_string(value)); }
  JsonObject& number(std::string_view key, long value) { return raw(key, std::to_string(value)); }
  /// null unless it is finite.
  JsonObject& real(std::string_view key, double value);
  JsonObject& flag(std::string_view key, bool value) { return raw(key, boolean(value)); }
  /// One line for each item, as item_json(item) writes it.
  template <class Items, class Write>
  JsonObject& list(std::string_view key, const Items& items, const Write& item_json) {
    raw(key, "[");
    const char* separator = "\n    ";
    for (const auto& item : items) body_.append(std::exchange(separator, ",\n    ")).append(item_json(item));
    body_ += items.empty() ? "]" : "\n  ]";
    return *this;
  }

  [[nodiscard]] static JsonObject document();
  [[nodiscard]] std::string str() const { return top_ ? "{\n  " + body_ + "\n}\n" : "{" + body_ + "}"; }

 private:
  bool top_ = false;
  std::string body_;
};

}  // namespace tridroot::detail
