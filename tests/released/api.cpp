// A program that uses the whole C++ API of release 0.1.0, and checks values known from mathematics.
//
// What was released keeps compiling, and keeps its meaning. So this file is only ever added to: if a change
// breaks it, the change is wrong. It includes only public headers, and links only the library.
//
// A struct may gain members at its end, which initialisers survive. The structured bindings here pin the
// number of members, so such a struct must keep them working too, as tridroot/bindings.hpp lets it.
#include <chrono>
#include <cmath>
#include <complex>
#include <iostream>
#include <list>
#include <numbers>
#include <span>
#include <sstream>
#include <stop_token>
#include <string>
#include <tridroot/tridroot.hpp>
#include <type_traits>
#include <variant>
#include <vector>

// A released initialiser leaves out the members that came later.
#pragma GCC diagnostic ignored "-Wmissing-field-initializers"

namespace {

using namespace tridroot;
using Complex = std::complex<double>;
using std::numbers::pi;
using std::numbers::sqrt2;

int failures = 0;

// Clang 14 has no std::source_location.
void check(bool holds, int line = __builtin_LINE()) {
  if (holds) return;
  std::cerr << __FILE__ << ':' << line << ": this no longer holds\n";
  ++failures;
}

template <class Exception, class Call>
bool throws(const Call& call) {
  try {
    static_cast<void>(call());
  } catch (const Exception&) {
    return true;
  }
  return false;
}

template <class T>
std::string printed(const T& value) {
  std::ostringstream out;
  out << value;
  return out.str();
}

bool near(Complex a, Complex b, double error = 1e-12) { return std::abs(a - b) <= error; }
bool has(const std::string& text, const char* part) { return text.find(part) != std::string::npos; }
Polynomial poly(const char* text) { return Polynomial::parse(text); }
Decimal whole(long n) { return {n, 0}; }
GaussianRational fraction(long numerator, long denominator = 1) { return {{numerator, denominator}, 0}; }

/// Whether the interval holds the positive square root of 2, in exact arithmetic.
bool holds_sqrt2(const Decimal& centre, const Decimal& radius) {
  const mpq_class low = centre.to_rational() - radius.to_rational();
  const mpq_class high = centre.to_rational() + radius.to_rational();
  return low > 0 && low * low <= 2 && high * high >= 2;
}

// Each struct is initialised by position and by name, and `same` compares the two, member by member.
template <class T, class... Member>
bool same(const T& a, const T& b, Member... member) {
  return ((a.*member == b.*member) && ...);
}

void numbers() {
  const GaussianRational z{mpq_class(1, 2), mpq_class(-3, 4)};
  check(z == GaussianRational{.re = mpq_class(1, 2), .im = mpq_class(-3, 4)} && z != GaussianRational{});
  const auto& [re, im] = z;
  check(re == z.re && im == z.im && z.str() == "1/2-3i/4" && printed(z) == z.str());
  check(parse_number("1/2 - 3i/4") == z && parse_number("0.1") == fraction(1, 10));
  check(parse_number("0.1", true).re == mpq_class(0.1));

  const Interval unit{0, 1};
  const auto& [low, high] = unit;
  check(unit == Interval{.low = 0, .high = 1} && unit != Interval{} && low == 0 && high == 1);

  const Decimal d(mpz_class(-1250), -3);
  check(Decimal().is_zero() && !d.is_zero() && d.is_negative() && d.digits() == 3);
  check(d.str() == "-1.25" && printed(-d) == "1.25");
  check(d.to_rational() == mpq_class(-5, 4) && d.to_double() == -1.25);
  check(d == Decimal(-125, -2) && d != -d && d < Decimal() && (d <=> -d) == std::strong_ordering::less);
}

static_assert(std::is_convertible_v<InputError*, Error*> && std::is_convertible_v<LimitError*, Error*>);
static_assert(std::is_convertible_v<Interrupted*, LimitError*>);
static_assert(std::is_convertible_v<Error*, std::runtime_error*>);

void errors() {
  check(std::string(Error("a").what()) + InputError(std::string("b")).what() == "ab");
  check(std::string(LimitError("c").what()) + Interrupted("d").what() == "cd");
  check(throws<InputError>([] { return poly("x + y"); }));
  check(throws<InputError>([] { return solve(Polynomial()); }));
  check(throws<InputError>([] { return solve(poly("x"), {.digits = 0}); }));
  check(throws<InputError>([] { return Coefficient(std::nan("")); }));
  check(throws<LimitError>([] { return poly("x^1000000000000 - 1"); }));
}

void control() {
  const Progress step{"stage", 1, 2};
  const auto& [stage, done, total] = step;
  check(stage == "stage" && done == 1 && total == 2);
  check(same(step, {.stage = "stage", .done = 1, .total = 2}, &Progress::stage, &Progress::done,
             &Progress::total));

  const Polynomial p = generate("random", 200);
  const auto now = std::chrono::steady_clock::now();
  const auto ignore = [](const Progress&) {};
  std::stop_source source;
  const Control patient{1, now + std::chrono::hours(1), source.get_token(), ignore};
  const auto& [threads, deadline, stop, progress] = patient;
  check(threads == 1 && deadline > now && stop.stop_possible() && progress && Control{}.threads == 0);
  check(solve(p, {.control = patient}).roots.size() == 200);
  const Control late{.threads = 1, .deadline = now - std::chrono::hours(1), .stop = {}, .progress = ignore};
  check(throws<Interrupted>([&] { return solve(p, {.control = late}); }));
  source.request_stop();
  check(throws<Interrupted>([&] { return solve(p, {.control = patient}); }));
}

static_assert(CoefficientRange<std::vector<double>> && CoefficientRange<std::list<mpz_class>>);
static_assert(!CoefficientRange<std::vector<std::string>> && !CoefficientRange<int>);
static_assert(!std::is_constructible_v<Coefficient, long double>);

void coefficients() {
  const auto value = [](const Coefficient& c) { return c.value(); };
  check(value(3) == fraction(3) && value(3L) == fraction(3) && value(3U) == fraction(3));
  check(value(short{3}) == fraction(3) && value(std::size_t{3}) == fraction(3));
  check(value(0.5) == fraction(1, 2) && value(0.5F) == fraction(1, 2));
  check(value(mpz_class(3)) == fraction(3) && value(mpq_class(1, 3)) == fraction(1, 3));
  check(value(mpz_class(3) * 2) == fraction(6) && value(fraction(1, 3)) == fraction(1, 3));
  check(value(Complex(1, -2)) == GaussianRational{1, -2});
  check(Coefficient(std::complex<float>(1, -2)).value() == GaussianRational{1, -2});
}

void polynomials() {
  const Polynomial p = poly("x^2 - 3x + 2");
  check(Polynomial().degree() == -1 && p.degree() == 2 && p.is_real() && !poly("x - i").is_real());
  check(p.coefficient(1) == fraction(-3) && p.coefficient(9) == GaussianRational{});
  check(p.str() == "x^2 - 3x + 2" && printed(p) == p.str());
  check(Polynomial::from_ascending({2, -3.0, mpq_class(1)}) == p);
  check(Polynomial::from_descending({1, -3, 2}) == p);
  check(Polynomial::from_ascending(std::vector{2.0, -3.0, 1.0}) == p);
  check(Polynomial::from_descending(std::list<mpz_class>{1, -3, 2}) == p);
  check(poly("x - 1") * poly("x - 2") == p && p + p - p == p && p.pow(2) == p * p && p != p + p);

  const ParseOptions series{true, false, Basis::chebyshev, Interval{0, 2}, {}, Control{}};
  const auto& [ascending, as_doubles, basis, domain, note, how] = series;
  check(ascending && !as_doubles && basis == Basis::chebyshev && domain->high == 2 && !note && !how.deadline);
  check(Polynomial::parse("0 1", {.basis = Basis::chebyshev, .domain = Interval{0, 2}}) == poly("x - 1"));
  int notes = 0;
  const ParseOptions named{.ascending = true,
                           .as_doubles = true,
                           .basis = Basis::monomial,
                           .domain = std::nullopt,
                           .note = [&](const std::string&) { ++notes; },
                           .control = {}};
  check(Polynomial::parse("0.1 1", named) == Polynomial::from_ascending({0.1, 1}) && notes == 0);
  check(Polynomial::parse("1,5", named) == poly("5x + 1") && notes == 1);
}

void tridiagonal_form() {
  const Polynomial p = poly("(x-1)^2 (x-2)");
  const Tridiagonal t = tridiagonalize(p);
  const auto& [remainders, quotients, beta] = t;
  check(remainders == std::vector{p, poly("x^2 - 8x/3 + 5/3"), poly("x - 1")} && t.gcd() == poly("x - 1"));
  check(quotients == std::vector{poly("x - 4/3"), poly("x - 5/3")} && beta == std::vector{fraction(2, 9)});
  const ExactMatrix matrix{{fraction(4, 3), fraction(2, 9)}, {fraction(1), fraction(5, 3)}};
  check(t.matrix() == matrix && t.block_sizes() == std::vector{1, 1});
  check(Tridiagonal{remainders, quotients, beta}.matrix() == matrix);
  check(Tridiagonal{.remainders = remainders, .quotients = quotients, .beta = beta}.matrix() == matrix);
  const ExactMatrix basis{
      {fraction(1), fraction(0)}, {fraction(-8, 3), fraction(1)}, {fraction(5, 3), fraction(-1)}};
  check(t.basis() == basis);
  check(tridiagonalize(poly("z^6 + z^5 + z - 1"), Control{}).block_sizes() == std::vector{1, 1, 2, 1, 1});
  check(gcd_chain(p).size() == 2 && gcd_chain(p, Control{}).back().gcd().degree() == 0);
  check(companion_matrix(poly("x^2 - 3x + 2")) ==
        ExactMatrix{{fraction(3), fraction(1)}, {fraction(-2), fraction(0)}});

  const std::vector<SquareFreeFactor> factors = square_free_factors(p);
  const auto& [factor, multiplicity] = factors.at(1);
  check(factor == poly("x - 1") && multiplicity == 2 && square_free_factors(p, Control{}).size() == 2);
  check(same(factors[0], {poly("x - 2"), 1}, &SquareFreeFactor::factor, &SquareFreeFactor::multiplicity));
  check(SquareFreeFactor{.factor = p, .multiplicity = 3}.multiplicity == 3);
}

void chebyshev_series() {
  const auto t2 = ChebyshevSeries::from_coefficients({0, 0, 1});
  const auto shifted = ChebyshevSeries::from_coefficients({0, 0, 1}, {0, 2});
  check(t2 == ChebyshevSeries::from_coefficients(std::vector{0, 0, 1}) && t2 != shifted);
  check(shifted == ChebyshevSeries::from_coefficients(std::vector{0, 0, 1}, {0, 2}));
  check(t2 == ChebyshevSeries::from_powers(poly("2x^2 - 1")));
  check(shifted == ChebyshevSeries::from_powers(poly("2x^2 - 4x + 1"), {0, 2}, Control{}));
  check(t2.degree() == 2 && t2.is_real() && t2.coefficient(2) == fraction(1));
  check(t2.domain() == Interval{-1, 1} && near(t2(3), 17) && near(t2(Complex(0, 1)), -3));
  check(t2.derivative() == ChebyshevSeries::from_coefficients({0, 4}));
  const auto square = [](double x) { return x * x; };
  check(near(ChebyshevSeries::interpolate(square, 2)(0.5), 0.25));
  check(near(ChebyshevSeries::interpolate(square, 2, {0, 4})(3), 9));
  check(colleague_matrix(t2) == ExactMatrix{{fraction(0), fraction(1)}, {fraction(1, 2), fraction(0)}});
  const std::vector<Complex> all = colleague_roots(t2);
  check(all.size() == 2 && near(all.at(0) * all.at(1), -0.5) && colleague_roots(t2, Control{}) == all);

  const RealRootOptions rough{1e-3, false, Control{}};
  const auto& [tau, polish, how] = rough;
  check(tau == 1e-3 && !polish && how.threads == 0 && RealRootOptions{}.tau == 1e-7);
  check(RealRootOptions{}.polish && real_roots(t2, {.tau = 1e-3, .polish = true, .control = {}}).size() == 2);
  const auto [x, sensitivity] = real_roots(t2).at(1);
  check(near(x, sqrt2 / 2) && near(sensitivity, sqrt2 / 4) && near(real_roots(t2, rough).at(0).x, -x));
  check(same(RealRoot{1, 2}, {.x = 1, .sensitivity = 2}, &RealRoot::x, &RealRoot::sensitivity));
}

// A visitor with no catch-all stops compiling if the variant gains an alternative.
struct BasisOf {
  Basis operator()(const Polynomial&) const { return Basis::monomial; }
  Basis operator()(const ChebyshevSeries&) const { return Basis::chebyshev; }
};

void either_basis() {
  const AnyPolynomial powers = parse("2x^2 - 1");
  const AnyPolynomial series = parse("0 0 1", {.basis = Basis::chebyshev});
  check(std::visit(BasisOf{}, powers) == Basis::monomial && powers.index() == 0);
  check(std::visit(BasisOf{}, series) == Basis::chebyshev && series.index() == 1);
  check(degree(powers) == 2 && degree(series) == 2 && to_powers(series) == std::get<Polynomial>(powers));
  check(to_powers(powers, Control{}) == poly("2x^2 - 1") && solve(series).roots.size() == 2);
}

void solving() {
  const Polynomial p = poly("(2x - 1)^3 (x^2 - 2) (x^2 + 1)");
  for (const Method method : {Method::automatic, Method::tridiagonal, Method::companion, Method::arnoldi,
                              Method::colleague, Method::aberth}) {
    const Solution s = solve(p, {.digits = 30, .method = method});
    check(s.roots.size() == 5 && holds_sqrt2(s.roots.at(4).re, s.roots.at(4).radius));
    check(s.digits == 30 && s.roots.at(4).radius < Decimal(15, -31));
  }
  const Solution all = solve(p);
  check(all.digits == 16 && !all.real_only && !all.interval && !all.counts && all.excluded.empty());
  check(!all.roots.at(0).rounded && !all.roots.at(0).exact && near(all.roots.at(0).value(), -sqrt2));
  check(!all.roots.at(1).real && all.roots.at(1).exact == GaussianRational{0, -1});
  check(printed(all.roots.at(3)) == "0.5" && all.roots.at(3) != all.roots.at(4));
  check(solve(p, {.real = true}).roots.size() == 3);

  const Options options{20, Method::aberth, true, Interval{0, 1}, true, true, Control{}};
  const auto& [asked, method, real, range, doubles, with_counts, how] = options;
  check(asked == 20 && method == Method::aberth && real && range && doubles && with_counts && !how.deadline);
  const Options named{.digits = 20,
                      .method = Method::aberth,
                      .real = true,
                      .interval = Interval{0, 1},
                      .doubles = true,
                      .counts = true,
                      .control = {}};
  const Solution s = solve(p, options);
  const auto& [polynomial, digits, roots, real_only, interval, excluded, counts, fit, statistics] = s;
  check(polynomial == AnyPolynomial(p) && digits == 20 && roots == solve(p, named).roots);
  check(real_only && interval == Interval{0, 1} && excluded.size() == 4 && !fit);
  const auto& [re, im, radius, multiplicity, is_real, exact, rounded, uncertainty] = roots.at(0);
  check(re == Decimal(5, -1) && im.is_zero() && radius.is_zero() && multiplicity == 3 && is_real);
  check(exact == fraction(1, 2) && rounded == Complex(0.5) && uncertainty.is_zero());
  const auto& [left, on_axis, right, inside, on_circle, outside] = counts.value();
  check(left == 1 && on_axis == 2 && right == 4 && inside == 3 && on_circle == 2 && outside == 2);

  // Their values are for people to read, and may change.
  const auto& [factors, stages] = statistics;
  const auto& [order, power, route, rounds, bits] = factors.at(0);
  const auto& [name, seconds] = stages.at(0);
  check(order > 0 && power > 0 && !route.empty() && rounds >= 0 && bits >= 0);
  check(!name.empty() && seconds >= 0);
}

void results_by_position_and_by_name() {
  const Root root{whole(1), whole(2), whole(3), 4, true, fraction(5), Complex(6), whole(7)};
  check(root == Root{.re = whole(1),
                     .im = whole(2),
                     .radius = whole(3),
                     .multiplicity = 4,
                     .real = true,
                     .exact = fraction(5),
                     .rounded = Complex(6),
                     .uncertainty = whole(7)});
  const Counts counts{1, 2, 3, 4, 5, 6};
  check(counts == Counts{.left = 1, .on_axis = 2, .right = 3, .inside = 4, .on_circle = 5, .outside = 6});

  using Factor = Statistics::Factor;
  using Stage = Statistics::Stage;
  const Statistics statistics{{Factor{1, 2, "a", 3, 4}}, {Stage{"b", 5}}};
  const Statistics named{.factors = {{.degree = 1, .multiplicity = 2, .route = "a", .rounds = 3, .bits = 4}},
                         .stages = {{.name = "b", .seconds = 5}}};
  check(same(statistics.factors[0], named.factors[0], &Factor::degree, &Factor::multiplicity, &Factor::route,
             &Factor::rounds, &Factor::bits));
  check(same(statistics.stages[0], named.stages[0], &Stage::name, &Stage::seconds));

  const Cluster cluster{whole(1), whole(2), whole(3), 4};
  check(same(cluster, {.re = whole(1), .im = whole(2), .radius = whole(3), .count = 4}, &Cluster::re,
             &Cluster::im, &Cluster::radius, &Cluster::count));
  const Fit fit{1, fraction(2), whole(3), true, whole(4), {cluster}};
  check(same(fit,
             {.tolerance = 1,
              .leading = fraction(2),
              .backward_error = whole(3),
              .merged = true,
              .condition = whole(4),
              .clusters = {cluster}},
             &Fit::tolerance, &Fit::leading, &Fit::backward_error, &Fit::merged, &Fit::condition));
  check(same(Solution{poly("x"), 1, {root}, true, Interval{2, 3}, {root, root}, counts, fit, statistics},
             {.polynomial = poly("x"),
              .digits = 1,
              .roots = {root},
              .real_only = true,
              .interval = Interval{2, 3},
              .excluded = {root, root},
              .counts = counts,
              .fit = fit,
              .statistics = statistics},
             &Solution::polynomial, &Solution::digits, &Solution::roots, &Solution::real_only,
             &Solution::interval, &Solution::excluded, &Solution::counts));
}

static_assert(double_tolerance == 0x1p-50);

void rounded_coefficients() {
  const Polynomial p = poly("1 -0.3 0.030000000000000006 -0.0010000000000000002");
  const Solution s = solve_within(p, double_tolerance);
  check(s.roots.size() == 1 && near(s.roots.at(0).value(), 0.1) && s.roots.at(0).multiplicity == 3);
  check(s.roots.at(0).uncertainty > Decimal() && s.roots.at(0).uncertainty < Decimal(1, -14));
  const auto& [tolerance, leading, backward_error, merged, condition, clusters] = s.fit.value();
  check(tolerance == double_tolerance && near(leading.re.get_d(), 1) && merged && condition > Decimal());
  check(backward_error.to_rational() <= tolerance && clusters.size() == 1);
  const auto& [re, im, radius, count] = clusters.at(0);
  check(near({re.to_double(), im.to_double()}, 0.1, radius.to_double()) && count == 3);
  check(!solve_within(poly("x^2 - 2"), mpq_class(1, 1000), Options{}).fit.value().merged);
  const std::optional<double> hint = suggest_tolerance(solve(p));
  check(hint > 0.0 && hint < 1e-12 && !suggest_tolerance(solve(poly("x^2 - 2"))));
}

void zeros_of_functions() {
  const Zeros found = zeros("sin(x^2 - 2)", "1", "pi/2");
  const auto& [function, low, high, digits, extrema, certified, roots, singularities] = found;
  check(function == "sin(x^2 - 2)" && low == "1" && high == "pi/2" && digits == 16 && !extrema && certified);
  const auto& [x, radius, multiplicity, proved, at_end, kind] = roots.at(0);
  check(roots.size() == 1 && singularities.empty() && holds_sqrt2(x, radius) && multiplicity == 1);
  check(proved && !at_end && kind == Extremum::none && near(roots.at(0).value(), sqrt2));
  check(zeros("sin(x)", "1", "pi").roots.at(0).at_end);
  const auto [pole, width] = zeros("tan(x)", "1", "2").singularities.at(0);
  check(near(pole.to_double(), pi / 2, width.to_double() + 1e-15));

  const ZeroOptions options{20, true, Control{}, [](const std::string&) {}};
  const auto& [asked, of_derivative, how, note] = options;
  check(asked == 20 && of_derivative && how.threads == 0 && note);
  const Zeros turns = zeros("cos(x)", "-1", "4", options);
  check(turns.roots.at(0).kind == Extremum::maximum && turns.roots.at(1).kind == Extremum::minimum);
  const ZeroOptions named{.digits = 20, .extrema = true, .control = {}, .note = {}};
  check(zeros("x^3", "-1", "1", named).roots.at(0).kind == Extremum::inflection);
  const auto sine = [](double t) { return std::sin(t); };
  check(near(zeros(sine, 1, 4).roots.at(0).value(), pi) && !zeros(sine, 1.0, 4.0).certified);
  check(near(zeros(sine, 1, 4, named).roots.at(0).value(), pi / 2, 1e-9));

  const Zero zero{whole(1), whole(2), 3, true, false, Extremum::minimum};
  check(same(zero,
             {.x = whole(1),
              .radius = whole(2),
              .multiplicity = 3,
              .certified = true,
              .at_end = false,
              .kind = Extremum::minimum},
             &Zero::x, &Zero::radius, &Zero::multiplicity, &Zero::certified, &Zero::at_end, &Zero::kind));
  const Singularity place{whole(1), whole(2)};
  check(same(place, {.x = whole(1), .radius = whole(2)}, &Singularity::x, &Singularity::radius));
  check(same(Zeros{"f", "a", "b", 1, true, false, {zero}, {place}},
             {.function = "f",
              .low = "a",
              .high = "b",
              .digits = 1,
              .extrema = true,
              .certified = false,
              .roots = {zero},
              .singularities = {place}},
             &Zeros::function, &Zeros::low, &Zeros::high, &Zeros::digits, &Zeros::extrema,
             &Zeros::certified));
}

void test_families() {
  const auto [name, definition] = families().at(0);
  check(name == "wilkinson" && !definition.empty() && families().size() >= 18);
  check(same(Family{"a", "b"}, {.name = "a", .definition = "b"}, &Family::name, &Family::definition));
  check(generate("wilkinson", 3) == poly("(x-1)(x-2)(x-3)"));
  const GenerateOptions options{7, Control{}};
  const auto& [seed, how] = options;
  check(seed == 7 && how.threads == 0 && GenerateOptions{}.seed == 1);
  check(generate("random", 3, options) == poly("-61843 -29944 49085 42269"));
  check(generate("random", 3, {.seed = 7, .control = {}}) == generate("random", 3, options));
  check(throws<InputError>([] { return generate("no such family", 3); }));
}

void grading() {
  const Polynomial p = poly("x^2 - 4");
  const std::vector<Complex> values{2.5, 100};
  const Grade g = grade(p, values);
  const auto& [truth, given, matches, missing, spurious, max_error, overall] = g;
  check(truth.roots.size() == 2 && given == values && near(max_error, 0.25) && overall > 1 && !g.passes(1));
  check(missing == std::vector<std::size_t>{0} && spurious == std::vector<std::size_t>{1});
  const auto& [value, root, error, ulps, digits, condition, backward_error] = matches.at(0);
  check(value == 0 && root == 1 && near(error, 0.25) && near(ulps / 0x1p50, 1));
  check(near(digits, std::log10(4.0)) && near(condition, 1, 0.1) && near(backward_error, 9.0 / 41, 0.02));

  const GradeOptions options{true, Control{}};
  const auto& [as_doubles, how] = options;
  check(as_doubles && how.threads == 0 && grade(p, "2\n-2", options).passes(0));
  check(grade(p, "2.5\n-2").passes(0.3) && !grade(p, "2.5\n-2").passes(0.2));
  check(grade(p, std::span(values), {.as_doubles = false, .control = {}}).matches.size() == 1);

  const Match match{1, 2, 3, 4, 5, 6, 7};
  check(same(match,
             {.given = 1, .root = 2, .error = 3, .ulps = 4, .digits = 5, .condition = 6, .backward_error = 7},
             &Match::given, &Match::root, &Match::error, &Match::ulps, &Match::digits, &Match::condition,
             &Match::backward_error));
  check(same(Grade{truth, values, {match}, {1}, {2}, 3, 4},
             {.truth = truth,
              .given = values,
              .matches = {match},
              .missing = {1},
              .spurious = {2},
              .max_error = 3,
              .backward_error = 4},
             &Grade::given, &Grade::missing, &Grade::spurious, &Grade::max_error, &Grade::backward_error));
}

void verifying() {
  const Solution s = solve(poly("x^2 - 2"));
  const std::string json = report(s, Format::json);
  check(read_solution(json).roots == s.roots && read_solution(json, Control{}).polynomial == s.polynomial);
  check(verify(s) && verify(s, Control{}) && verify(json) && verify(json, Control{}).fault.empty());
  check(static_cast<bool>(verify(report(zeros("cos(x)", "1", "2"), Format::json))));
  Solution wrong = s;
  wrong.roots.at(1).re = Decimal(15, -1);
  const Verdict verdict = verify(wrong);
  check(!verdict && !verdict.fault.empty());
  check(Verdict{} && !Verdict{"why"} && Verdict{.fault = "why"}.fault == "why");
  check(throws<InputError>([] { return read_solution("{}"); }));
}

void reporting() {
  const Polynomial p = poly("(x-1)^2 (x-2)");
  const Solution s = solve(p);
  const Zeros z = zeros("sin(x)", "-1", "1");
  const Grade g = grade(p, "1\n1\n2");
  const std::vector<SquareFreeFactor> f = square_free_factors(p);
  check(report(s) == report(s, Format::text) && report(z) == report(z, Format::text));
  check(report(g) == report(g, Format::text) && report(f) == report(f, Format::text));
  check(report(s, Format::csv) == "re,im,radius,multiplicity,real\n1,0,0,2,true\n2,0,0,1,true\n");
  check(report(f, Format::csv) == "multiplicity,factor\n1,x - 2\n2,x - 1\n");
  check(has(report(z, Format::json), "\"singularities\"") && has(report(g, Format::json), "\"matches\""));
  check(has(plot(s), "<svg") && has(plot(g), "<svg"));
  for (const Form form : {Form::expression, Form::list, Form::pol, Form::json}) {
    check(Polynomial::parse(write(p, form)) == p);
  }

  const ExplainOptions options{Method::companion, 2, Format::json, Control{}};
  const auto& [method, steps, format, how] = options;
  check(method == Method::companion && steps == 2 && format == Format::json && how.threads == 0);
  check(has(explain(p), "2/9") && has(explain(p, options), "\"iterates\""));
  check(explain(p, {.method = Method::companion, .steps = 2, .format = Format::json, .control = {}}) ==
        explain(p, options));
}

}  // namespace

int main() try {
  numbers();
  errors();
  control();
  coefficients();
  polynomials();
  tridiagonal_form();
  chebyshev_series();
  either_basis();
  solving();
  results_by_position_and_by_name();
  rounded_coefficients();
  zeros_of_functions();
  test_families();
  grading();
  verifying();
  reporting();
  return failures == 0 ? 0 : 1;
} catch (const std::exception& error) {
  std::cerr << error.what() << '\n';
  return 1;
}
