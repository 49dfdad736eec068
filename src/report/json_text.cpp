#include "report/json_text.hpp"

#include <algorithm>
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

void JsonObject::add_key(std::string_view key) {
  if (layout_ == JsonLayout::compact) {
    body_.add(body_.view().empty() ? "\"" : ",\"", key, "\":");
  } else if (body_.view().empty()) {
    body_.add("\"", key, "\": ");
  } else if (layout_ == JsonLayout::lines) {
    body_.add(",\n  \"", key, "\": ");
  } else {
    body_.add(", \"", key, "\": ");
  }
}

JsonObject& JsonObject::raw(std::string_view key, std::string_view value) {
  add_key(key);
  body_.add(value);
  return *this;
}

JsonObject& JsonObject::quoted(std::string_view key, std::string_view value) {
  add_key(key);
  body_.add("\"", value, "\"");
  return *this;
}

JsonObject& JsonObject::real(std::string_view key, double value) {
  return raw(key, std::isfinite(value) ? shortest_decimal(value).str() : "null");
}

JsonObject& JsonObject::text(std::string_view key, std::string_view value) {
  const auto is_escaped = [](char c) { return static_cast<unsigned char>(c) < ' ' || c == '"' || c == '\\'; };
  return std::ranges::any_of(value, is_escaped) ? raw(key, json_string(value)) : quoted(key, value);
}
JsonObject& JsonObject::decimal(std::string_view key, const Decimal& value) {
  return quoted(key, value.str());
}
JsonObject& JsonObject::number(std::string_view key, long value) { return raw(key, std::to_string(value)); }
JsonObject& JsonObject::flag(std::string_view key, bool value) { return raw(key, boolean(value)); }

std::string JsonObject::str() const {
  return layout_ == JsonLayout::lines ? joined("{\n  ", body_.view(), "\n}\n")
                                      : joined("{", body_.view(), "}");
}

}  // namespace tridroot::detail
