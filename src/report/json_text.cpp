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
  if (!body_.empty()) body_ += top_ ? ",\n  " : ", ";
  body_.append("\"").append(key).append("\": ").append(value);
  return *this;
}

JsonObject& JsonObject::real(std::string_view key, double value) {
  return raw(key, std::isfinite(value) ? shortest_decimal(value).str() : "null");
}

JsonObject JsonObject::document() {
  JsonObject object;
  object.top_ = true;
  return object;
}

}  // namespace tridroot::detail
