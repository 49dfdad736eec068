#include "report/json_text.hpp"

#include <cmath>

#include "arith/rounding.hpp"

namespace tridroot::detail {

std::string json_string(std::string_view text) {
  std::string out = "\"";
  out.reserve(text.size() + 2);
  for (const char c : text) {
    if (static_cast<unsigned char>(c) < ' ') {
      constexpr std::string_view hex = "0123456789abcdef";
      out.append(c < 16 ? "\\u000" : "\\u001").push_back(hex[static_cast<std::size_t>(c) % hex.size()]);
      continue;
    }
    if (c == '"' || c == '\\') out += '\\';
    out += c;
  }
  out += '"';
  return out;
}

JsonObject& JsonObject::raw(std::string_view key, std::string_view value) {
  const bool compact = layout_ == JsonLayout::compact;
  if (!body_.empty()) body_ += layout_ == JsonLayout::lines ? ",\n  " : compact ? "," : ", ";
  body_.append("\"").append(key).append(compact ? "\":" : "\": ").append(value);
  return *this;
}

JsonObject& JsonObject::real(std::string_view key, double value) {
  return raw(key, std::isfinite(value) ? shortest_decimal(value).str() : "null");
}

JsonObject& JsonObject::text(std::string_view key, std::string_view value) {
  return raw(key, json_string(value));
}
JsonObject& JsonObject::number(std::string_view key, long value) { return raw(key, std::to_string(value)); }
JsonObject& JsonObject::flag(std::string_view key, bool value) { return raw(key, boolean(value)); }

std::string JsonObject::str() const {
  return layout_ == JsonLayout::lines ? "{\n  " + body_ + "\n}\n" : "{" + body_ + "}";
}

}  // namespace tridroot::detail
