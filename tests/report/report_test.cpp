#include <nlohmann/json.hpp>

#include "support/test.hpp"

using namespace tridroot;
using namespace tridroot::testing;
using Json = nlohmann::json;

namespace {

Json explained(const std::string& text, Method method) {
  return Json::parse(explain(poly(text), {.method = method, .format = Format::json}));
}

}  // namespace

TEST_CASE("the text table lines up, and shows rational roots exactly") {
  CHECK(report(solve(poly("(x - 3.14)^2 (3x - 1) (x^2 + 4)"), {.digits = 3})) ==
        "p(x) = 3x^5 - 19.84x^4 + 47.8588x^3 - 89.2196x^2 + 143.4352x - 39.4384\n"
        "degree 5, 4 distinct roots (2 real), proved to 3 digits\n"
        "\n"
        "    re  im  radius  multiplicity   exact\n"
        "0       -2  0                  1     -2i\n"
        "0        2  0                  1      2i\n"
        "0.3333   0  0.0001             1     1/3\n"
        "3.14     0  0                  2  157/50\n");
  CHECK(report(solve(poly("7"))) == "p(x) = 7\ndegree 0, no roots\n");
}

TEST_CASE("JSON and CSV hold the answer") {
  const Solution solution = solve(poly("(x^2 - 2) (x - 1)^2"));
  CHECK(Json::parse(report(solution, Format::json)) == Json::parse(R"({
    "format": "tridroot/1", "polynomial": {"basis": "monomial", "ascending": ["-2", "4", "-1", "-2", "1"]},
    "degree": 4, "digits": 16, "certified": true, "roots": [
      {"re": "-1.41421356237309505", "im": "0", "radius": "1e-17", "multiplicity": 1, "real": true},
      {"re": "1", "im": "0", "radius": "0", "multiplicity": 2, "real": true, "exact": "1"},
      {"re": "1.41421356237309505", "im": "0", "radius": "1e-17", "multiplicity": 1, "real": true}]})"));
  CHECK(report(solve(poly("(x - i)^3")), Format::csv) == "re,im,radius,multiplicity,real\n0,1,0,3,false\n");
  CHECK(Json::parse(report(solve(poly("7")), Format::json))["roots"].empty());
}

TEST_CASE("a JSON answer is read as its polynomial") {
  const Polynomial p = poly("(1/3 - 2i/7) x^3 - i x + 1e-40");
  CHECK(poly(report(solve(p), Format::json)) == p);
  const auto refusal = [](const std::string& text) {
    return message_of<InputError>([&] { return poly(text); });
  };
  const std::string head = R"({"format": "tridroot/1", "polynomial": {"basis": "monomial", "ascending": )";
  CHECK_HAS(refusal(head + R"(["1", "x"]}})"), "ascending[1]");
  CHECK_HAS(refusal(head + "[0.1]}}"), "must be a string");
  CHECK_HAS(refusal(head + "\n[}"), "line 2, column 2");
  CHECK_HAS(refusal(R"({"format": "tridroot/9"})"), "'tridroot/9' is not known");
  CHECK_HAS(refusal(R"({"format": "tridroot/1"})"), "\"polynomial\"");
  CHECK_THROWS_AS(poly(head + std::string(100000, '[')), LimitError);
}

TEST_CASE("balancing improves the condition number of the companion matrix") {
  const Json cluster = explained("(z + 20)^7 + 1", Method::companion)["companion"];
  CHECK(cluster["condition"] == "1.728e9");
  CHECK(cluster["balanced_condition"] == "140");
  const Json gaps = explained("z^10 - 1024", Method::companion)["companion"];
  CHECK(gaps["condition"] == "1024");
  CHECK(gaps["balanced_condition"] == "1");
  CHECK(gaps["balanced"][0][1] == "2");
  CHECK(gaps["balanced"][9][0] == "2");
  CHECK(explained("z^3 - z^2", Method::companion)["companion"]["condition"] == "infinite");
}

TEST_CASE("explain shows every level of the GCD chain") {
  const Json levels = explained("(z - 1)^9 (z - 2)", Method::automatic)["levels"];
  CHECK(levels.size() == 9);
  CHECK(levels[0]["matrix"] == Json::parse(R"([["11/10", "9/100"], ["1", "19/10"]])"));
  CHECK(levels[0]["balanced"] == Json::parse(R"([["1.1", "0.3"], ["0.3", "1.9"]])"));
  CHECK(levels[0]["condition"] == "3.045");          // |T| |T^-1| = 2.9 * 2.1 / 2, in the infinity norm
  CHECK(levels[0]["balanced_condition"] == "2.42");  // 2.2 * 2.2 / 2
  CHECK(levels[8]["gcd"] == "1");
  const std::string text = explain(poly("z^6 + z^5 + z - 1"));
  CHECK_HAS(text, "p2 = x^4 - 6x + 37/5");
  CHECK_HAS(text, "a look-ahead block of size 2");
  CHECK_HAS(explain(poly("z^2 - 3z + 2")), "every root is real");
  CHECK_THROWS_AS(static_cast<void>(explain(poly("x"), {.steps = 2})), InputError);
}
