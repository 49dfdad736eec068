// Each key of each kind of answer is spoilt in every way that its type allows. The answer must then be
// rejected by both checkers, unless docs/testing.md says that the key is not proved or the claim is still
// true.
#include <fstream>
#include <nlohmann/json.hpp>
#include <set>

#include "support/rounded.hpp"
#include "support/test.hpp"
#include "verify/verify.hpp"

using namespace tridroot;
using namespace tridroot::testing;

namespace {

using Json = nlohmann::json;
using Pointer = Json::json_pointer;

/// Wrong values of the same JSON type, each with a word that says how it was changed.
std::vector<std::pair<std::string, Json>> spoilt_values(const Json& value) {
  if (value.is_boolean()) return {{"flipped", !value.get<bool>()}};
  if (value.is_number()) return {{"raised", value.get<long>() + 3}, {"lowered", value.get<long>() - 1}};
  if (value.is_string()) {
    const std::string text = value;
    if (text == "minimum" || text == "maximum") return {{"renamed", "inflection"}};
    if (text == "monomial" || text == "chebyshev")
      return {{"renamed", text[0] == 'm' ? "chebyshev" : "monomial"}};
    std::vector<std::pair<std::string, Json>> all{{"raised", text + "+7"}, {"lowered", text + "-7"}};
    if (text != "0" && text != "0x0p+0") all.emplace_back("zeroed", "0");
    return all;
  }
  if (!value.is_array() || value.empty()) return {};
  Json shorter = value;
  Json longer = value;
  Json reversed = value;
  shorter.erase(0);
  longer.insert(longer.begin(), value[0]);
  std::reverse(reversed.begin(), reversed.end());
  return {{"cut", shorter}, {"repeated", longer}, {"reversed", reversed}, {"emptied", Json::array()}};
}

bool is_accepted(const Json& answer, std::optional<Checker> checker) try {
  return static_cast<bool>(detail::verify_by(checker, answer.dump()));
} catch (const InputError&) {
  return false;
}

class Spoiler {
 public:
  /// Spoils each key of the answer in turn, and returns the changes that still verify, such as `roots.radius
  /// raised`.
  std::set<std::string> survivors(const std::string& text) {
    good_ = Json::parse(text);
    survivors_.clear();
    REQUIRE(is_accepted(good_, std::nullopt));
    visit(Pointer(), "");
    return survivors_;
  }

  std::set<std::string> keys;  ///< every key seen in any answer so far

 private:
  void attempt(const Json& answer, const std::string& change) {
    if (answer == good_) return;
    CAPTURE(change);
    const bool accepted = is_accepted(answer, Checker::solver);
    if (!good_.contains("function") && !good_.contains("direct"))
      CHECK(is_accepted(answer, Checker::independent) == accepted);
    if (accepted) survivors_.insert(change);
  }

  void visit(const Pointer& at, const std::string& path) {
    const Json& value = good_[at];
    for (const auto& [how, other] : spoilt_values(value)) {
      Json answer = good_;
      answer[at] = other;
      attempt(answer, std::string(path).append(" ").append(how));
    }
    for (std::size_t k = 0; value.is_array() && k < value.size(); ++k) visit(at / k, path);
    if (!value.is_object()) return;
    for (const auto& item : value.items()) {
      const std::string inner = (path.empty() ? "" : path + ".") + item.key();
      keys.insert(item.key());
      Json answer = good_;
      answer[at].erase(item.key());
      attempt(answer, inner + " removed");
      visit(at / item.key(), inner);
    }
  }

  Json good_;
  std::set<std::string> survivors_;
};

void collect_keys(const Json& schema, std::set<std::string>& keys) {
  if (!schema.is_structured()) return;
  for (const auto& item : schema.items()) {
    if (item.key() == "properties") {
      for (const auto& member : item.value().items()) keys.insert(member.key());
    }
    collect_keys(item.value(), keys);
  }
}

std::string joined(const std::set<std::string>& changes) {
  std::string text;
  for (const std::string& change : changes) text += (text.empty() ? "" : ", ") + change;
  return text;
}

}  // namespace

TEST_CASE("a spoilt key is rejected, unless it is not proved or its claim is still true") {
  Spoiler spoiler;
  const auto survivors = [&](const auto& answer) {
    return joined(spoiler.survivors(report(answer, Format::json)));
  };
  const Polynomial p = poly("(x^2 - 2)(x^2 + x + 3)^2 (3x - 1)(x - 4)(x^2 + 1)(2x + 1)^3");
  const Options all{.interval = Interval{0, 2}, .doubles = true, .counts = true};
  CHECK(survivors(solve(p)) == "digits lowered");
  CHECK(survivors(solve(p, all)) == "counts removed, digits lowered");
  CHECK(survivors(solve(ChebyshevSeries::from_powers(p * poly("x^2 - i"), {0, 3}), {.real = true})) ==
        "digits lowered");
  const Problem quotient = Problem::parse("(x^2 - 2)(x^2 + x + 3)^2 / ((3x - 1)^2 (x^2 + 5)(x - 4))");
  CHECK(survivors(solve_problem(quotient, all)) == "counts removed, digits lowered, pole_counts removed");
  CHECK(survivors(partial_fractions(quotient, {.real = true})) == "digits lowered");
  // The disc has the roots -1/2 and i on its rim, and every change below moves some root across that.
  Options in_disc{.within = ClosedDisc{{mpq_class(3, 4), 0}, mpq_class(5, 4)}};
  CHECK(survivors(solve(p, in_disc)) == "digits lowered");
  in_disc.local = true;
  CHECK(survivors(solve(p, in_disc)) == "digits lowered");
  CHECK(survivors(solve_problem(quotient, in_disc)) == "digits lowered");
  // Its eigenvalues are i, -i, and 1 with one block of size 2. They are exact, to any digits.
  const SquareMatrix a =
      SquareMatrix::from_rows({{-14, 6, -2, 1}, {-83, 38, -11, -2}, {-174, 83, -22, -15}, {-31, 14, -4, 0}});
  CHECK(survivors(eig(a, {.real = true})) == "digits lowered, digits raised");
  CHECK(survivors(gauss(GaussFamily::jacobi, 3, {.alpha = 1, .beta = 2, .doubles = true})) ==
        "digits lowered");
  // The clusters may come in any order. A fitted root is exactly its centre, so it is right to any number of
  // digits.
  CHECK(survivors(solve_within(rounded_to_double(poly("(x - 1/3)^4 (x - 2)^3")), double_tolerance)) ==
        "clusters reversed, condition raised, condition zeroed, digits lowered, digits raised, "
        "roots.uncertainty raised, "
        "roots.uncertainty removed, roots.uncertainty zeroed");
  // These roots are known to more digits than were asked for.
  CHECK(survivors(solve_within(poly("x^3 - 2x"), double_tolerance)) ==
        "clusters reversed, condition raised, condition zeroed, digits lowered, digits raised, "
        "roots.uncertainty raised, "
        "roots.uncertainty removed, roots.uncertainty zeroed");
  CHECK(survivors(zeros("sin(x)", "1", "2*pi")) == "digits lowered");
  CHECK(survivors(zeros("x^3 - 6x", "-2", "2", {.extrema = true})) ==
        "digits lowered, function lowered, function raised, interval lowered, interval raised");
  // Nothing is claimed within a singularity, so it may be widened; so may a zero that is not certified.
  CHECK(survivors(zeros("tan(x) sin(x)", "1", "4")) ==
        "digits lowered, digits raised, roots.radius raised, singularities.radius raised");

  Json line = Json::parse(report(solve(poly("x^2 - 2")), Format::json));
  line.update({{"line", 3}, {"remark", "none"}});
  CHECK(joined(spoiler.survivors(line.dump())) ==
        "digits lowered, line lowered, line raised, line removed, remark lowered, remark raised, remark "
        "removed, "
        "remark zeroed");

  std::set<std::string> known;
  collect_keys(Json::parse(std::ifstream(TRIDROOT_TESTS_FOLDER "/../docs/answer.schema.json")), known);
  known.insert({"left", "on_axis", "right", "inside", "on_circle", "outside"});
  CHECK(joined(spoiler.keys) == joined(known));
}

TEST_CASE("a key cannot escape its check by standing in the wrong place, or twice") {
  const std::string solved = report(solve(poly("x^2 - 2")), Format::json);
  const std::string found = report(zeros("sin(x)", "1", "4"), Format::json);
  const auto with = [](const std::string& text, const char* pointer, const Json& value) {
    Json answer = Json::parse(text);
    answer[Pointer(pointer)] = value;
    return is_accepted(answer, std::nullopt);
  };
  CHECK(with(solved, "/of a later release", 1));
  CHECK_FALSE(with(solved, "/polynomial/domain", {"0", "1"}));
  CHECK_FALSE(with(solved, "/merged", true));
  CHECK_FALSE(with(solved, "/within", {{"re", "1"}, {"im", "0"}, {"radius", "1"}}));
  CHECK_FALSE(with(solved, "/local", true));
  CHECK_FALSE(with(found, "/local", true));
  CHECK_FALSE(with(solved, "/roots/0/at_end", true));
  CHECK_FALSE(with(solved, "/roots/0/uncertainty", "1e-20"));
  CHECK_FALSE(with(found, "/roots/0/exact", "3"));
  CHECK_FALSE(with(found, "/roots/0/kind", "minimum"));
  CHECK_FALSE(with(found, "/degree", 1));
  CHECK_HAS(message_of<InputError>([&] { return verify("{\"digits\": 99, " + solved.substr(1)); }), "twice");
}

TEST_CASE("verify checks the same values that any other reader of JSON sees") {
  const std::string good = report(solve(poly("x^2 - 2"), {.doubles = true}), Format::json);
  CHECK(verify("{\"note\": \"the “best” one\", " + good.substr(1)).fault == "");
  // A reader that took the curly quotes for straight ones would see the true degree, and would miss the false
  // one inside the key "b".
  std::string hidden = good;
  hidden.replace(hidden.find("\"degree\": 2"), 11,
                 "\"a\": \"”, “degree”: 2, “b”: {“c”: “\", \"degree\": 7, \"d\": \"”}, “e”: “\"");
  CHECK(Json::parse(hidden)["degree"] == 7);
  CHECK_HAS(verify(hidden).fault, "the degree is 2");
  Json signed_oddly = Json::parse(good);
  signed_oddly["roots"][1]["re_double"] = " -0x1.6a09e667f3bcdp+0";
  CHECK_FALSE(is_accepted(signed_oddly, std::nullopt));
}
