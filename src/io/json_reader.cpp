#include "io/json_reader.hpp"

#include <nlohmann/json.hpp>

#include "arith/limits.hpp"
#include "io/expand.hpp"
#include "tridroot/errors.hpp"

namespace tridroot::detail {
namespace {

using Json = nlohmann::json;

void check_nesting(std::string_view text) {
  long depth = 0;
  bool quoted = false;
  for (std::size_t at = 0; at < text.size(); ++at) {
    const char c = text[at];
    if (quoted && c == '\\') ++at;
    if (c == '"') quoted = !quoted;
    if (!quoted && (c == ']' || c == '}')) --depth;
    if (!quoted && (c == '[' || c == '{') && ++depth > max_nesting) {
      throw LimitError("the JSON is nested deeper than the limit of " + std::to_string(max_nesting));
    }
  }
}

Json parse(const Source& source) {
  const std::string_view text = source.text();
  check_nesting(text);
  try {
    return Json::parse(text);
  } catch (const Json::parse_error& error) {
    source.fail(text.substr(std::min(error.byte - 1, text.size())), "this is not valid JSON");
  } catch (const Json::exception&) {
    throw InputError("a JSON number is out of range; write it as a string");
  }
}

const Json& member(const Json& object, const char* key, Json::value_t type, const char* type_name) {
  const auto found = object.find(key);
  if (found == object.end() || found->type() != type) {
    throw InputError(std::string("the JSON needs the key \"") + key + "\" with " + type_name);
  }
  return *found;
}

const std::string& text_member(const Json& object, const char* key) {
  return member(object, key, Json::value_t::string, "a string").get_ref<const std::string&>();
}

GaussianFraction exact_number(const Json& value, const std::string& name, Reading& reading) {
  // A JSON fraction has already been rounded to double.
  if (!value.is_string() && !value.is_number_integer())
    throw InputError(name + " must be a string, such as \"0.1\"");
  const std::string text = decode(value.is_string() ? value.get<std::string>() : value.dump());
  const Source outer = std::exchange(reading.source, Source(text));
  try {
    GaussianFraction number = read_constant(text, reading);
    reading.source = outer;
    return number;
  } catch (const InputError& error) {
    throw InputError(name + ", " + error.what());
  }
}

}  // namespace

bool is_json(std::string_view text) {
  text = trim(text);
  return text.starts_with('{') && trim(text.substr(1)).starts_with('"') &&
         text.find(':') != std::string_view::npos;
}

RationalPoly read_json_polynomial(Reading& reading) {
  const Json answer = parse(reading.source);
  if (const std::string& format = text_member(answer, "format"); format != format_name) {
    throw InputError("the format " + quote(format) + " is not known; this version reads " +
                     std::string(format_name));
  }
  const Json& polynomial = member(answer, "polynomial", Json::value_t::object, "an object");
  if (const std::string& basis = text_member(polynomial, "basis"); basis != "monomial") {
    throw InputError("the basis " + quote(basis) + " is not known");
  }
  std::vector<GaussianFraction> coefficients;
  for (const Json& c : member(polynomial, "ascending", Json::value_t::array, "a list")) {
    reading.context.poll();
    coefficients.push_back(exact_number(c, "coefficient " + std::to_string(coefficients.size()), reading));
  }
  return from_fractions(coefficients);
}

}  // namespace tridroot::detail
