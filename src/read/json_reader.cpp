#include "read/json_reader.hpp"

#include <nlohmann/json.hpp>

#include "answer/names.hpp"
#include "arith/limits.hpp"
#include "arith/rounding.hpp"
#include "read/expand.hpp"
#include "tridroot/errors.hpp"

namespace tridroot::detail {
namespace {

using Json = nlohmann::json;
using Keys = std::initializer_list<const char*>;

constexpr Keys fit_keys{"tolerance", "merged", "leading", "backward_error", "condition", "clusters"};

/// The limits, before the tree is built. Returns the number of keys in the text.
std::size_t check_size(std::string_view text) {
  std::size_t keys = 0;
  std::vector<long> commas;  // of each open bracket
  bool quoted = false;
  for (std::size_t at = 0; at < text.size(); ++at) {
    const char c = text[at];
    if (quoted && c == '\\') ++at;
    if (c == '"') quoted = !quoted;
    if (quoted) continue;
    if (c == ':') ++keys;
    if ((c == ']' || c == '}') && !commas.empty()) commas.pop_back();
    if (c == ',' && !commas.empty()) require_degree(static_cast<double>(++commas.back()));
    if (c == '[' || c == '{') commas.push_back(0);
    if (commas.size() > max_nesting)
      throw LimitError("the JSON is nested deeper than the limit of " + std::to_string(max_nesting));
  }
  return keys;
}

std::size_t count_keys(const Json& value) {
  if (!value.is_structured()) return 0;
  std::size_t keys = value.is_object() ? value.size() : 0;
  for (const Json& item : value) keys += count_keys(item);
  return keys;
}

Json parse(const Source& source) {
  const std::string_view text = source.text();
  const std::size_t keys = check_size(text);
  try {
    Json value = Json::parse(text);
    // Readers differ in which of the two they keep, so another might see a claim that was not checked.
    if (count_keys(value) != keys) throw InputError("an object in the JSON has the same key twice");
    return value;
  } catch (const Json::parse_error& error) {
    source.fail(text.substr(std::min(error.byte - 1, text.size())), "this is not valid JSON");
  } catch (const Json::exception&) {
    throw InputError("a JSON number is out of range; write it as a string");
  }
}

/// A value, with the path to it for messages.
class Field {
 public:
  Field(const Json& value, std::string path, Reading& reading)
      : value_(value), path_(std::move(path)), reading_(reading) {}

  [[nodiscard]] bool has(const char* key) const { return value_.is_object() && value_.contains(key); }
  Field operator[](const char* key) const {
    const std::string path = path_.empty() ? key : path_ + "." + key;
    if (!has(key)) throw InputError("the JSON needs the key \"" + path + "\"");
    return {value_.at(key), path, reading_};
  }

  [[nodiscard]] bool has_any(Keys keys) const {
    return std::any_of(keys.begin(), keys.end(), [&](const char* key) { return has(key); });
  }
  /// Keys of the format that mean nothing in `place` would go unchecked. Unknown keys are ignored.
  void refuse(Keys keys, const std::string& place) const {
    for (const char* key : keys) {
      if (has(key)) (*this)[key].require(false, "left out of " + place);
    }
  }

  /// read(item) for each item of a list.
  template <class Read>
  [[nodiscard]] auto each(const Read& read) const {
    require(value_.is_array(), "a list");

    std::vector<decltype(read(*this))> items;
    for (const Json& item : value_) {
      reading_.context.poll();
      items.push_back(read(Field(item, path_ + "[" + std::to_string(items.size()) + "]", reading_)));
    }
    return items;
  }
  template <class Read>
  [[nodiscard]] auto pair(const Read& read) const {
    auto ends = each(read);
    require(ends.size() == 2, "a list of two ends");
    return std::pair(std::move(ends[0]), std::move(ends[1]));
  }

  [[nodiscard]] std::string text() const {
    require(value_.is_string(), "a string");
    return value_.get<std::string>();
  }
  [[nodiscard]] bool flag() const {
    require(value_.is_boolean(), "true or false");
    return value_.get<bool>();
  }
  [[nodiscard]] long count() const {
    require(value_.is_number_unsigned() && value_.get<std::uint64_t>() <= max_answer_digits,
            "a whole number of a usable size");
    return value_.get<long>();
  }

  [[nodiscard]] GaussianFraction fraction() const {
    // A JSON fraction has already been rounded to double.
    require(value_.is_string() || value_.is_number_integer(), "a string, such as \"0.1\"");
    const std::string written = decode(value_.is_string() ? text() : value_.dump());
    const Source outer = std::exchange(reading_.source, Source(written));
    try {
      GaussianFraction number = read_constant(written, reading_);
      reading_.source = outer;
      return number;
    } catch (const InputError& error) {
      throw InputError(path_ + ", " + error.what());
    }
  }
  [[nodiscard]] GaussianRational number() const { return to_rational(fraction()); }
  [[nodiscard]] mpq_class real() const {
    GaussianRational z = number();
    require(z.im == 0, "real");
    return std::move(z.re);
  }
  [[nodiscard]] Decimal decimal() const {
    std::optional<Decimal> x = value_.is_string() ? reading_.numbers.read_decimal(text()) : std::nullopt;
    if (!x) x = exact_decimal(real());
    require(x.has_value(), "a decimal");
    return std::move(*x);
  }
  [[nodiscard]] double binary() const {
    const double sign = text().starts_with('-') ? -1 : 1;
    if (text() == "inf" || text() == "-inf") return sign * HUGE_VAL;
    const mpq_class exact = real();
    const double x = nearest_double(exact);
    require(std::isfinite(x) && exact == x, "a double");
    return x == 0 ? sign * 0.0 : x;
  }
  [[nodiscard]] Interval interval() const {
    auto [low, high] = pair(std::mem_fn(&Field::real));
    return {std::move(low), std::move(high)};
  }

  void require(bool condition, const std::string& what) const {
    if (!condition) throw InputError("in the JSON, " + path_ + " must be " + what);
  }

 private:
  const Json& value_;
  std::string path_;
  Reading& reading_;
};

Field checked_top(const Json& answer, Reading& reading) {
  Field top(answer, "", reading);
  if (const std::string format = top["format"].text(); format != format_name) {
    throw InputError("the format " + quote(format) + " is not known; this version reads " +
                     std::string(format_name));
  }
  return top;
}

AnyPolynomial to_polynomial(const Field& field) {
  const std::string basis = field["basis"].text();
  if (basis != "monomial" && basis != "chebyshev")
    throw InputError("the basis " + quote(basis) + " is not known");
  RationalPoly p = from_fractions(field["ascending"].each(std::mem_fn(&Field::fraction)));
  if (basis == "monomial") field.refuse({"domain"}, "a polynomial in powers");
  if (basis == "monomial") return PolynomialAccess::wrap(std::move(p));
  return PolynomialAccess::wrap(std::move(p),
                                field.has("domain") ? field["domain"].interval() : Interval{-1, 1});
}

Root to_root(const Field& f) {
  f.refuse({"certified", "at_end", "kind"}, "an answer of solve");
  Root root{f["re"].decimal(), f["im"].decimal(), f["radius"].decimal(), f["multiplicity"].count(),
            f["real"].flag()};
  if (f.has("exact")) root.exact = f["exact"].number();
  if (f.has("re_double") || f.has("im_double"))
    root.rounded.emplace(f["re_double"].binary(), f["im_double"].binary());
  if (f.has("uncertainty")) root.uncertainty = f["uncertainty"].decimal();
  return root;
}

Solution to_solution(const Field& top) {
  top.refuse({"extrema", "singularities"}, "an answer of solve");
  Solution s{to_polynomial(top["polynomial"]), top["digits"].count(), top["roots"].each(to_root)};
  s.real_only = top.has("real_only") && top["real_only"].flag();
  if (top.has("interval")) s.interval = top["interval"].interval();
  if (top.has("excluded")) s.excluded = top["excluded"].each(to_root);
  if (top.has("counts")) {
    const Field c = top["counts"];
    s.counts = {c["left"].count(),   c["on_axis"].count(),   c["right"].count(),
                c["inside"].count(), c["on_circle"].count(), c["outside"].count()};
  }
  if (top.has_any(fit_keys)) {
    const auto to_cluster = [](const Field& c) {
      return Cluster{c["re"].decimal(), c["im"].decimal(), c["radius"].decimal(), c["count"].count()};
    };
    s.fit = Fit{top["tolerance"].real(), top["leading"].number(),    top["backward_error"].decimal(),
                top["merged"].flag(),    top["condition"].decimal(), top["clusters"].each(to_cluster)};
  }
  return s;
}

Zeros to_zeros(const Field& top) {
  top.refuse({"polynomial", "degree", "real_only", "excluded", "counts"}, "an answer of zeros");
  top.refuse(fit_keys, "an answer of zeros");
  auto [low, high] = top["interval"].pair(std::mem_fn(&Field::text));
  Zeros z{top["function"].text(), std::move(low),        std::move(high),
          top["digits"].count(),  top["extrema"].flag(), top["certified"].flag()};
  z.roots = top["roots"].each([&](const Field& f) {
    f.refuse({"exact", "re_double", "im_double", "uncertainty"}, "an answer of zeros");
    if (!z.extrema) f.refuse({"kind"}, "an answer without extrema");
    f.require(f["real"].flag() && f["im"].decimal().is_zero(), "real");
    const auto* kind =
        std::find(extremum_names.begin(), extremum_names.end(), z.extrema ? f["kind"].text() : "");
    f.require(kind != extremum_names.end() && z.extrema == !kind->empty(), "of a known kind");
    return Zero{f["re"].decimal(),         f["radius"].decimal(),
                f["multiplicity"].count(), f["certified"].flag(),
                f["at_end"].flag(),        static_cast<Extremum>(kind - extremum_names.begin())};
  });
  z.singularities = top["singularities"].each(
      [](const Field& f) { return Singularity{f["x"].decimal(), f["radius"].decimal()}; });
  return z;
}

}  // namespace

std::string decode_sparing_json(std::string_view bytes) {
  std::string text = decode(bytes);
  if (text == bytes || !is_json(text)) return text;
  std::string plain = transcode(bytes);
  std::replace(plain.begin(), plain.end(), '\r', '\n');
  return Json::accept(plain) ? plain : text;
}

bool is_json(std::string_view text) {
  text = trim(text);
  return text.starts_with('{') && trim(text.substr(1)).starts_with('"') &&
         text.find(':') != std::string_view::npos;
}

AnyPolynomial read_json_polynomial(Reading& reading) {
  const Json answer = parse(reading.source);
  return to_polynomial(checked_top(answer, reading)["polynomial"]);
}

std::variant<StoredSolution, Zeros> read_json_answer(Reading& reading) {
  const Json answer = parse(reading.source);
  const Field top = checked_top(answer, reading);
  if (top.has("function")) return to_zeros(top);
  return StoredSolution{to_solution(top), top["degree"].count(), top["certified"].flag()};
}

bool is_object_with_key(std::string_view text, const std::string& key) try {
  // The search spares us parsing a long answer twice.
  return text.find('"' + key + '"') != npos && parse(Source(text)).contains(key);
} catch (const InputError&) {
  return false;
}

}  // namespace tridroot::detail
