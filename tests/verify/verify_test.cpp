#include "verify/verify.hpp"

#include "read/json.hpp"
#include "support/command.hpp"
#include "support/rounded.hpp"
#include "support/test.hpp"

using namespace tridroot;
using namespace tridroot::testing;

namespace {

Decimal decimal(const mpq_class& x) { return {mpz_class(x * power_of_ten(60)), -60}; }

/// Returns the fault that the independent checker finds. It also checks that the solver's checker agrees on
/// whether there is a fault, and on which root has it.
std::string fault_in(const std::string& json) {
  const std::string fault = verify_strict(json).fault;
  const std::string other = detail::verify_by(Checker::solver, json).fault;
  CHECK_MESSAGE(fault.empty() == other.empty(), (fault + other));
  if (fault.starts_with("root ")) CHECK(other.starts_with(fault.substr(0, fault.find('\''))));
  return fault;
}

std::string fault_in(const Solution& solution) { return fault_in(report(solution, Format::json)); }

template <class Spoil>
std::string fault_after(Solution solution, const Spoil& spoil) {
  spoil(solution);
  return fault_in(solution);
}

std::string replaced(std::string text, const std::string& from, const std::string& to) {
  return text.replace(text.find(from), from.size(), to);
}

}  // namespace

TEST_CASE("every answer that we write is accepted, and reads back as it was") {
  for (std::uint64_t seed = 0; seed < 90; ++seed) {
    CAPTURE(seed);
    const Polynomial p = multiply_out(seeded_case(static_cast<Kind>(seed % kind_count), seed / kind_count));
    const Solution s = solve(p, {.digits = 1 + static_cast<long>(seed * seed % 41),
                                 .real = seed % 5 == 0,
                                 .doubles = seed % 4 == 0,
                                 .counts = seed % 7 == 0});
    const std::string json = report(s, Format::json);
    CHECK(fault_in(json) == "");
    CHECK(report(read_solution(json), Format::json) == json);
  }
  for (const auto& [family, n] : {std::pair("random", 400),
                                  {"mandelbrot", 127},
                                  {"mignotte", 60},
                                  {"wilkinson", 60},
                                  {"cluster", 80},
                                  {"unity", 300}}) {
    for (const long digits : {1, 16}) CHECK(fault_in(solve(generate(family, n), {.digits = digits})) == "");
  }
  CHECK(fault_in(solve(poly("5"))) == "");
}

TEST_CASE("a spoilt root is rejected by name") {
  const Polynomial p = poly("(x^3 - 2)(x^2 - 3)^2 (x^2 + x + 5)^2 (7x - 20)");
  for (const AnyPolynomial& input :
       {AnyPolynomial(p), AnyPolynomial(ChebyshevSeries::from_powers(p, {0, 3}))}) {
    const Solution good = solve(input);
    for (std::size_t i = 0; i < good.roots.size(); ++i) {
      const auto check_named = [&](const auto& spoil) {
        CHECK_HAS(fault_after(good, [&](Solution& s) { spoil(s.roots[i]); }),
                  "root " + std::to_string(i + 1) + " '");
      };
      check_named([](Root& r) { r.re = decimal(r.re.to_rational() + 2 * r.radius.to_rational()); });
      check_named([](Root& r) { r.re = decimal(r.re.to_rational() + mpq_class(1, 100)); });
      check_named([](Root& r) { r.radius = decimal(r.radius.to_rational() / 1'000'000); });
      check_named([](Root& r) { r.radius = {}; });
      check_named([](Root& r) { r.radius = Decimal(1, -10); });
      check_named([](Root& r) { r.multiplicity = 3 - r.multiplicity; });
      check_named([](Root& r) { r.multiplicity = 7; });
      check_named([](Root& r) { r.real = !r.real; });
      check_named([](Root& r) { r.exact = GaussianRational{r.re.to_rational(), r.im.to_rational()}; });
      const auto at = static_cast<std::ptrdiff_t>(i);
      CHECK_HAS(fault_after(good, [&](Solution& s) { s.roots.erase(s.roots.begin() + at); }),
                "missing, near " + good.roots[i].re.str().substr(0, 3));
      CHECK_HAS(fault_after(good, [&](Solution& s) { s.roots.push_back(good.roots[i]); }),
                "repeats or overlaps root " + std::to_string(i + 1));
    }
    CHECK_HAS(
        fault_after(good, [](Solution& s) { std::swap(s.roots[0].multiplicity, s.roots[1].multiplicity); }),
        "root ");
    CHECK_HAS(fault_after(good, [](Solution& s) { std::swap(s.roots[0], s.roots[1]); }), "out of order");
  }
}

TEST_CASE("a root that is very nearly real does not pass for real") {
  Solution s = solve(poly("(x - 1e-40i)^2 - 2"));
  for (Root& root : s.roots) root = {root.re, {}, Decimal(1, -17), 1, true};
  CHECK_HAS(fault_in(s), "is marked real, but is not");
}

TEST_CASE("wrong doubles, counts and intervals are rejected") {
  const Solution good = solve(poly("(x^2 - 2)(x^2 - 3)(x^2 + 2) x"),
                              {.interval = Interval{0, 2}, .doubles = true, .counts = true});
  CHECK_HAS(fault_after(good, [](Solution& s) { s.roots[1].rounded = std::nextafter(std::sqrt(2.0), 0.0); }),
            "root 2 '1.414");
  CHECK_HAS(fault_after(good, [](Solution& s) { ++s.counts->left; }), "counts");
  CHECK_HAS(fault_after(good, [](Solution& s) { s.interval->high = mpq_class(3, 2); }), "root 3 '1.732");
  CHECK_HAS(fault_after(good, [](Solution& s) { s.interval->low = mpq_class(-3, 2); }), "asked for");
  CHECK_HAS(fault_after(good, [](Solution& s) { s.roots.erase(s.roots.begin()); }),
            "the root 0 is in no disc");
  CHECK_HAS(verify(replaced(report(good, Format::json), "\"degree\": 7", "\"degree\": 6")).fault, "degree");
}

TEST_CASE("a fit is checked against its backward error and its clusters") {
  const Solution good = solve_within(rounded_to_double(poly("(x - 1/3)^4 (x - 2/7)^3")), double_tolerance);
  CHECK_HAS(
      fault_after(good, [](Solution& s) { s.roots[0].re = decimal(mpq_class(2, 7) + power_of_ten(-14)); }),
      "further from the input");
  CHECK_HAS(fault_after(good, [](Solution& s) { s.fit->backward_error = Decimal(1, -19); }),
            "further from the input");
  CHECK_HAS(fault_after(good, [](Solution& s) { ++s.roots[0].multiplicity; }), "add up to 8");
  CHECK_HAS(fault_after(good, [](Solution& s) { s.fit->clusters[0].radius = Decimal(1, -6); }), "cluster 1");
  CHECK_HAS(verify(replaced(report(good, Format::json), "\"certified\": false", "\"certified\": true")).fault,
            "cannot be certified");
}

TEST_CASE("spoilt zeros are rejected") {
  const std::string good = report(zeros("sin(x)^2 cos(x)", "1", "4"), Format::json);
  CHECK_HAS(verify(replaced(good, "1.570796326", "1.570796327")).fault, "root 1");
  CHECK_HAS(verify(replaced(good, "\"4\"", "\"5\"")).fault, "'4.712");
  CHECK_HAS(verify(replaced(good, "true, \"certified\": false", "true, \"certified\": true")).fault,
            "root 2");
}

TEST_CASE("text that is no answer is bad input") {
  const std::string good = report(solve(poly("x^2 - 2")), Format::json);
  CHECK_HAS(message_of<InputError>([] { return verify("x^2 - 2"); }), "not a JSON answer");
  CHECK_HAS(message_of<InputError>([&] { return verify(replaced(good, "\"radius\"", "\"r\"")); }),
            "roots[0].radius");
  CHECK_HAS(message_of<InputError>([&] { return verify(replaced(good, "\"im\": \"0\"", "\"im\": 0.5")); }),
            "roots[0].im must be a string");
}

TEST_CASE("answers stored in each format are still read and proved") {
  const Outcome outcome = Shell().run("for f in '" TRIDROOT_TESTS_FOLDER
                                      "'/data/tridroot-*/*.json; do tridroot verify \"$f\" || exit; done");
  CHECK(outcome.status == 0);
  CHECK(std::count(outcome.out.begin(), outcome.out.end(), '\n') == 12);
}

TEST_CASE("discs that touch are found, at sizes that a double can tell apart and at those it cannot") {
  const Polynomial p = poly("(x - 1)(x - 2)");
  for (const long exponent : {0L, -310L, -400L, 308L, 400L}) {
    for (const long digits : {2L, 15L, 17L, 40L}) {
      CAPTURE(exponent);
      CAPTURE(digits);
      // In units of 10^(exponent - digits), the centres are 3 + 4i apart and the radii add up to 5.
      const mpz_class unit(power_of_ten(digits));
      const auto scaled = [&](const mpz_class& n) { return Decimal(n, exponent - digits); };
      Solution s{
          p,
          1,
          {{scaled(unit), scaled(unit), scaled(2), 1}, {scaled(unit + 3), scaled(unit + 4), scaled(3), 1}}};
      CHECK_HAS(verify(s).fault, "repeats or overlaps");
      s.roots[1].radius = Decimal(2999999, exponent - digits - 6);
      CHECK_HAS(verify(s).fault, "hold");
    }
  }
}

TEST_CASE("a radius may be exactly what the digits allow, and no more") {
  for (const long exponent : {0L, -320L, 400L}) {
    const GaussianRational z{Decimal(3, exponent).to_rational(), Decimal(4, exponent).to_rational()};
    Solution s = solve(Polynomial::from_ascending({GaussianRational{-z.re, -z.im}, 1}));
    s.roots[0].radius = Decimal(5, exponent - 16);
    CHECK(verify(s).fault == "");
    s.roots[0].radius = Decimal(mpz_class(5 * power_of_ten(30)) + 1, exponent - 46);
    CHECK_HAS(verify(s).fault, "too wide");
  }
}

TEST_CASE("a stop is seen while JSON is parsed, before a fault at its end") {
  const std::stop_source stop;
  detail::Context context({.stop = stop.get_token()});
  const auto parse = [&] { return detail::JsonValue(detail::Source("{\"format\": [0, 0,"), context); };
  CHECK_HAS(message_of<InputError>(parse), "not valid JSON");
  stop.request_stop();
  CHECK_HAS(message_of<Interrupted>(parse), "stopped");
}

TEST_CASE("answers that take thousands of bits more to check are accepted") {
  for (const char* text :
       {"x^2 - 1 - 1e-700", "x^2 + 1e-700x + 1", "(x - 3)(x - 1/3 - 1e-30)(x^2 + x + 1)"}) {
    CHECK(fault_in(solve(poly(text), {.doubles = true, .counts = true})) == "");
    CHECK(fault_in(solve(poly(text), {.interval = Interval{0, 1}})) == "");
  }
  CHECK(fault_in(solve(ChebyshevSeries::from_powers(poly("x^2 + x - 1e-400")))) == "");
}

TEST_CASE("a claim cannot escape its check by a missing key or flag") {
  const std::string fit = report(solve_within(poly("x^2 - 2"), 1e-10), Format::json);
  CHECK_THROWS_AS(static_cast<void>(verify(replaced(fit, "backward_error", "other"))), InputError);
  const std::string sine = report(zeros("sin(x)", "1", "4"), Format::json);
  CHECK_HAS(verify(replaced(sine, "true, \"certified\": true", "true, \"certified\": false")).fault,
            "as a whole");
}

TEST_CASE("a root of a series is verified however near it is to an end of the domain") {
  // 2 T_1 - 3 T_2 + T_3 vanishes at 1, and 2 T_1 + 3 T_2 + T_3 at -1. A tiny T_4 term moves that root off the
  // end.
  for (const std::string start : {"0, 2, -3, 1, ", "0, 2, 3, 1, "}) {
    for (const std::string last : {"1e-17", "-1e-40", "1e-912", "-1e-912", "1e-100i"}) {
      for (const Interval& domain : {Interval{-1, 1}, Interval{mpq_class(1, 7), mpq_class(2, 3)}}) {
        CAPTURE(start + last);
        const AnyPolynomial p = parse(start + last, {.basis = Basis::chebyshev, .domain = domain});
        for (const long digits : {1, 14})
          CHECK(fault_in(solve(p, {.digits = digits, .interval = domain, .counts = true})) == "");
      }
    }
  }
}

TEST_CASE("a short centre may have a radius far below its last digit") {
  const Polynomial p = poly("(5x + 3)(x - 1) x - 1e-200");  // a root is about 2e-201 above -0.6
  for (const long digits : {40, 100}) CHECK(fault_in(solve(p, {.digits = digits})) == "");
  CHECK(fault_in(solve(poly("(x - 0.3 - 1e-300i)(x^2 - 2) + 1e-900"))) == "");
  const Grade g = grade(p, "-0.6" + std::string(78, '0') + "3");
  CHECK(g.matches.at(0).error * 1e80 == doctest::Approx(3 / 0.6));
}

TEST_CASE("a root may be any distance from an end of the interval") {
  for (const char* text : {"x^2 - 1 - 1e-30000", "x^2 - 1 + 1e-30000"})
    CHECK(fault_in(solve(poly(text), {.interval = Interval{0, 1}})) == "");
}

TEST_CASE("a rational root must have its exact value") {
  for (const char* text : {"(3x - 1)(x^2 - 2)", "x (x - 2)^2", "(7x - 1 - 2i)(x^2 - i)",
                           "(10^40 x - 1 - 10^39)(x^2 + 2)", "27x^3 - 8"}) {
    const Solution good = solve(poly(text));
    for (std::size_t i = 0; i < good.roots.size(); ++i) {
      if (good.roots[i].exact)
        CHECK_HAS(fault_after(good, [&](Solution& s) { s.roots[i].exact.reset(); }), "has no exact value");
    }
  }
}

TEST_CASE("the clusters are disjoint, and hold all the roots") {
  const Solution good = solve_within(rounded_to_double(poly("(x - 1/3)^3 (x - 2)^3")), double_tolerance);
  CHECK(fault_in(good) == "");
  CHECK_HAS(fault_after(good, [](Solution& s) { s.fit->clusters[1] = s.fit->clusters[0]; }), "repeats");
  CHECK_HAS(fault_after(good, [](Solution& s) { s.fit->clusters.pop_back(); }), "add up to 3");
}

TEST_CASE("every fit that we write is accepted") {
  for (std::uint64_t seed = 0; seed < 12; ++seed) {
    const Polynomial p =
        rounded_to_double(with_roots(random_structure(seed)) * poly(seed % 3 == 0 ? "x^2" : "1"));
    CHECK(fault_in(solve_within(p, seed % 2 == 0 ? double_tolerance : 1e-9,
                                {.doubles = true, .counts = true})) == "");
  }
  for (const char* text : {"x^6 - 2", "x^5 + 1e-9x^3 + 3x^2", "x^3", "5"})
    CHECK(fault_in(solve_within(poly(text), 1e-6)) == "");
}

TEST_CASE("the verdict names its checker") {
  CHECK(verify(solve(poly("x^3 - 2"))).checker == Checker::independent);
  const Verdict large = verify(solve(poly("x^6000 - 2")));
  CHECK((large && large.checker == Checker::solver));
  const std::string found = report(zeros("sin(x)", "1", "4"), Format::json);
  CHECK(verify(found).checker == Checker::solver);
  CHECK_HAS(message_of<InputError>([&] { return verify_strict(found); }), "without strict");
}

TEST_CASE("a stored zero may be wider than ours only if it still holds one zero") {
  Zeros wide = zeros("sin(100x)", "3.14", "3.15", {.digits = 1});
  const auto fault_with = [&](const Decimal& radius) {
    wide.roots.at(0).radius = radius;
    return verify(report(wide, Format::json)).fault;
  };
  CHECK(fault_with(Decimal(2, -2)) == "");
  CHECK_HAS(fault_with(Decimal(5, -2)), "another zero");  // the zeros are pi / 100 apart
}

TEST_CASE("a decimal that is too long to write out is refused") {
  Solution s = solve(poly("x^2 - 2"));
  s.roots[0].radius = Decimal(1, -4'000'000'000'000);
  CHECK_THROWS_AS(static_cast<void>(verify(s)), LimitError);
}
