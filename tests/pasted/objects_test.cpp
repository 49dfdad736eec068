// Objects as programs print them and as their users type them.
#include "read/list_reader.hpp"
#include "read/parse.hpp"
#include "support/test.hpp"

using namespace tridroot;
using namespace tridroot::testing;

namespace {

void check_refusals(const std::vector<std::pair<std::string, std::string>>& cases) {
  for (const auto& c : cases) {
    CAPTURE(c.first);
    CHECK_HAS(refusal(c.first), c.second);
  }
}

/// The tree of a formula, with each operation before its operands.
std::string shape_of(const detail::Expression& e) {
  using Node = detail::Expression::Kind;
  std::string text(e.kind == Node::sum              ? "+"
                   : e.kind == Node::product        ? "*"
                   : e.kind == Node::imaginary_unit ? "i"
                                                    : e.text);
  for (const auto& operand : e.operands)
    text += (&operand == e.operands.data() ? "(" : " ") + shape_of(operand);
  return e.operands.empty() ? text : text + ")";
}

/// The cells of a list as formulas, after an attempt to read them as numbers; or "formula" if it is no list.
std::string cells_of(std::string text) {
  using namespace detail;
  Context context;
  Reading reading{Source(text), context};
  const std::optional<ListBody> body = find_list(reading.source);
  if (!body) return "formula";
  const Layout layout = lay_out(*body, reading);
  static_cast<void>(message_of<InputError>([&] { return read_list(text, *body, layout, reading); }));
  std::string cells;
  for (const Expression& e : read_cells(text, *body, layout, reading)) cells += shape_of(e) + ";";
  return cells;
}

}  // namespace

TEST_CASE("a function of one variable is read as its formula") {
  check_all(poly("x^2 - 2"),
            {"@(x) x.^2 - 2", "f = @(t)t.^2-2;", ">> f = @( x ) x.*x - 2", "lambda x: x**2 - 2",
             "f = lambda x2: x2*x2 - 2", "x -> x^2 - 2", "f := (x) -> x^2 - 2;", "e -> e^2 - 2",
             "My title\nlambda x: x**2 +\n x - x - 2", "lambda max: 3\nx^2 - 2", "lambda^2 - 2"});
  check_refusals({{"@(x, y) x + y", "several variables"},
                  {"lambda x: y**2 - 2", "does not have it"},
                  {"x -> e^2 - 2", "does not have it"},
                  {"@(i) i*x - 2", "'i' is a constant"}});
}

TEST_CASE("underscores group digits, unless they could give Fortran's kind") {
  check_all(poly("1000000x - 1234.56789"), {"[1_000_000, -1_234.567_89]", "1_000_000 -1234.567_89",
                                            "1_000_000*x - 1_234.5678_9", "10_00_000\n-1.234_567_89e3"});
  check_all(poly("x - 2"), {"[1.0_8, -2.0_8]", "(/ 1_4, -2_4 /)"});
  CHECK(poly("[1, 0.123_456_8]") == poly("x + 0.1234568"));
  for (const char* text : {"[1.0_16, 2.0_16]", "1.0_8 2.0_8", "[1_000, 0.000_8]", "x - 1.5_8",
                           "2024_01_15\n1\n2", "array([1_0, 2])"}) {
    CAPTURE(std::string(text));
    CHECK_HAS(refusal(text), "Fortran's kind");
  }
}

TEST_CASE("a cell that is clearly set apart may hold arithmetic") {
  check_all(poly("x^2 - 6x + 2"),
            {"[1, 4 - 10, 1+1]", "1, 4-10, 2", "1;4 - 10;2", "1\n4 - 10\n1 + 1", "[1 -2*3 2]",
             "[1 4-10 1 + 1]", "[1 -6 5 - 3]", "[1, -3!, binomial(2, 1)]", "1;-6;binomial(2,1)",
             "1, -6, sum(k, k, 2, 2)", "factorial(1)\n-6\n2", "power;value\n2;1\n1;4 - 10\n0;2"});
  CHECK(poly("[-10_000, 4_000, 4_000, 4_000 + 500]") == poly("-10000 4000 4000 4500"));
  check_refusals({{"[1 - 6 11 - 6]", "sign stands alone"},
                  {"1 + 2 3\n4", "sign stands alone"},
                  {"[1 -3, 2]", "not one number"},
                  {"1,5+2,5i", "not one number"},
                  {"1\n1.234-100\n3", "not one number"},
                  {"1, 2024-1-15, 3", "not one number"},
                  {"[1, 3-04]", "not one number"}});
}

TEST_CASE("Python's sums and products of lists are written out") {
  check_all(
      poly("1 1 1 2 5"),
      {"3*[1] + [2, 5]", "[1]*3+[2]+[5]", "p = [1] * (5 - 2) + [1 + 1] + [7]*0 + [5]", "p = 3*[1] + [2, 5]",
       "np.array([1]*3 + [2, 5], dtype=float)", "[1, 1, 1] + [2, 5]", "Poly([1]*3 + [2, 5], x)"});
  CHECK(poly("[1] + [0]*10**2 + [-1]") == poly("x^101 - 1"));
  CHECK(poly("np.array([1, 2]*2)") == poly("1 2 1 2"));
  CHECK(poly("[x - 1]*2 + [x]") == poly("3x - 2"));
  for (const char* text : {"2*[1, -3, 2]", "[1, 2] + [3, 4]", "2*[1 -2i]", "x = [1 + 2]*3", "[1]*2.5 + [1]",
                           "[1]*3 - 1", "-[1] + [2]", "[1] + [2] +"})
    CHECK_HAS(refusal(text), "lists");
  CHECK_HAS(refusal("[1] + [0]*(1 - 2)"), "not a count");
  for (const char* text : {"[1]*10**30", "[1]*2000*2000", "[1, 2]*1000000 + [3]*2"})
    CHECK_HAS(message_of<LimitError>([&] { return poly(text); }), "degree");
}

TEST_CASE("typed arrays and tensors are lists") {
  check_all(poly("x^2 - 3x + 2"),
            {"Float64[1.0, -3.0, 2.0]", "p = Int[1 -3 2]", "Rational{Int64}[2//2, -3//1, 2//1]",
             "ComplexF64[1.0 + 0.0im, -3.0 - 0.0im, 2.0 + 0.0im]", "Complex{Rational{Int64}}[1, -3, 2]",
             "3-element Vector{Float64}:\n  1.0\n -3.0\n  2.0", "tensor([ 1., -3.,\n         2.])",
             "torch.tensor([1, -3, 2], dtype=torch.float64)", "tensor([1., -3., 2.], device='cuda:0')",
             "tensor([1., -3., 2.], grad_fn=<AddBackward0>)", "Array([ 1., -3.,  2.], dtype=float32)",
             "np.roots(np.array((1, -3, 2), float))", "Coefficients: jnp.array([1, -3, 2], dtype=int)",
             "[Integer(1), sp.Rational(-6, 2), Fraction(2)]"});
  check_refusals({{"tensor([1., 2.,  ..., 8., 9.])", "cut short"},
                  {"30-element Vector{Int64}:\n 1\n \u22EE\n 30", "cut short"},
                  {"tensor([[1., 2.], [3., 4.]])", "matrix"},
                  {"array([1, 2], [3, 4])", "not known as an argument"},
                  {"poly1d([1, 2], True)", "not known as an argument"},
                  {"Float64[1, a]", "'a' is not a number"}});
}

TEST_CASE("SymPy's polynomials are read over the complex numbers, in one variable") {
  check_all(poly("x^3 - 7x + 6"),
            {"Poly(t**3 - 7*t + 6, t, domain='ZZ')", "x = sympy.Poly(x**3 - 7*x + 6)",
             "Poly([1, 0, -7, 6], x)", "Poly(L^3 + 6 - 7L, L)", "Eq(x**3 + Integer(6), Rational(14, 2)*x)",
             "Poly(Eq(x**3, 7*x - 6), x)", "Poly(x**3 - 7*x +\n 6, x, domain=QQ_I)"});
  check_refusals({{"Poly(x**2 + 1, x, modulus=3)", "finite field"},
                  {"Poly([1, 0, 1], x, domain='GF(5)')", "finite field"},
                  {"Poly(x*y + 1, x, y, domain='ZZ')", "several generators"},
                  {"Poly((sin(x))**2 - 1, sin(x), domain='ZZ')", "not a variable"},
                  {"Poly(y**2 - 1, x, domain='ZZ[y]')", "does not have it"},
                  {"Poly([1, 2, 3])", "either order"}});
}

TEST_CASE("a series keeps the order, the basis, the domain and the window of its wrapper") {
  check_all(poly("3x^2 + 2x + 1"),
            {"Polynomial([1, 2, 3])", "Polynomial(1 + 2*x + 3*x^2)", "roots(Polynomial([1, 2, 3], :s))",
             "np.polynomial.Polynomial(array([1., 2., 3.]), domain=None)"});
  check_all(poly("4(x/5 - 1)^2 - 1"),
            {"Polynomial([-1.,  0.,  4.], domain=[ 0., 10.], window=[-1.,  1.], symbol='x')",
             "Polynomial([-1, 0, 4], (0, 10))", "Polynomial([-1, 0, 4], array([5, 0]), [0 -1])"});
  CHECK(poly("Chebyshev([1, 0, 1], domain=[0, 2])") == poly("2(x - 1)^2"));
  CHECK(poly("Chebyshev([0, 1], domain=[2, 0], window=[0, 1])") == poly("1 - x/2"));
  CHECK(poly("np.polynomial.legendre.Legendre([1, 0, 2])") == poly("3x^2"));
  CHECK(poly("Hermite([0, 1, 1])") == poly("4x^2 + 2x - 2"));
  CHECK(poly("HermiteE([0, 1, 1])") == poly("x^2 + x - 1"));
  CHECK(poly("Laguerre([0, 1], domain=[0, 2])") == poly("1 - x/2"));
  CHECK(poly("Legendre(2, x)") == poly("3/2 x^2 - 1/2"));
  CHECK(std::holds_alternative<ChebyshevSeries>(parse("Chebyshev([1, 2])")));
  CHECK(detail::read_text("Polynomial([1, 2], [0, 1])", {}, detail::Wanted::problem).converted);
  CHECK_FALSE(detail::read_text("Chebyshev([1, 2], [0, 1])", {}, detail::Wanted::problem).converted);
  check_refusals({{"Polynomial([1, 2], domain=[1, 1])", "must differ"},
                  {"Polynomial([1, 2], domain=[0, 1, 2])", "two ends"},
                  {"Chebyshev([1, 2], domain=[0, np.pi])", "rational"},
                  {"Polynomial(1 + x, domain=[0, 1])", "a formula none"},
                  {"Chebyshev(Polynomial([1, 2]))", "inside another"},
                  {"x,1\nPolynomial([1, 2])", "order of its own"}});
}

TEST_CASE("an option may repeat what a wrapper says, but not contradict it") {
  const auto outcome = [](const char* text, const ParseOptions& options) {
    return message_of<InputError>([&] { CHECK(Polynomial::parse(text, options) == poly(text)); });
  };
  const char* series = "Legendre([1, 2], domain=[0, 4])";
  CHECK(outcome(series, {.ascending = true, .basis = Basis::legendre, .domain = Interval{0, 4}}) ==
        "nothing thrown");
  const auto refused = [](const char* text, const ParseOptions& options) {
    return message_of<InputError>([&] { return parse(text, options); });
  };
  CHECK_HAS(refused(series, {.basis = Basis::chebyshev}), "another basis");
  CHECK_HAS(refused(series, {.domain = Interval{0, 1}}), "another domain");
  CHECK_HAS(refused("Poly([1, 2], x)", {.ascending = true}), "another order");
  CHECK(Polynomial::parse("tensor([1, 2])", {.ascending = true}) == poly("2x + 1"));
}

TEST_CASE("an unknown function or wrapper is refused by its name") {
  for (const auto& c : std::vector<std::pair<std::string, std::string>>{
           {"poly([1, 2, 3])", "poly"},
           {"poly([1. -3. -4.])", "poly"},
           {"p = poly([1,\n2,\n3])", "poly"},
           {"poly([\n1,\n2\n])", "poly"},
           {"tf([1],[1 2])", "tf"},
           {"foo(x, 2) + 1", "foo"},
           {"np.linspace(0,1,3)", "np.linspace"},
           {"Polynomial(np.linspace(0, 1, 3))", "np.linspace"},
           {"foo(array([1, 2]))", "foo"},
           {"Rational[1, 2]", "Rational"},
           {"Dual{Int}[1, 2]", "Dual{Int}"},
           {"[1, f(2, 3), 4]", "f"},
           {"sin(2g(x, 1))", "g"},
           {"Polynomial.fromroots([1, 2])", "Polynomial.fromroots"}}) {
    CAPTURE(c.first);
    CHECK_HAS(refusal(c.first), "'" + c.second + "' is not known as a function or wrapper");
  }
  CHECK_HAS(refusal("2*np.array([1, 2])"), "only around the whole input");
  CHECK_HAS(refusal("x(x - 1,5)"), "unexpected ','");
  check_all(poly("x^2 - x"), {"x(x-1)", "c(c - 1)", "x[x - 1]", "Fit f(a, b)\nx^2 - x"});
}

TEST_CASE("a list may have irrational cells") {
  for (const char* text :
       {"[1, -sqrt(2), e]", "1, -sqrt(2), e", "[1 -sqrt(2) e]", "1\n-sqrt(2)\ne", "My title\n1;-sqrt(2);e",
        "p = np.array([1, -np.sqrt(2), e])", "[1] + [-sqrt(2), e]"}) {
    CAPTURE(std::string(text));
    CHECK(cells_of(text) == "1;-(sqrt(2));e;");
  }
  CHECK(cells_of("[1 -2*pi pi^2]") == "1;*(-(2) pi);^(pi 2);");
  CHECK(cells_of("1 sqrt(2) 1") == "1;sqrt(2);1;");
  CHECK(cells_of("[1 \u221A2 1]") == "1;\u221A(2);1;");
  CHECK(cells_of("{2 Pi, Sqrt[2]*3}") == "*(2 Pi);*(Sqrt(2) 3);");
  CHECK(cells_of("1,5;pi;2,5") == "1.5;pi;2.5;");
  CHECK(cells_of("pi,\n1,\n2") == "pi;1;2;");
  CHECK(cells_of("e\npi\n2") == "e;pi;2;");
  CHECK(cells_of("e\n1\n2") == "1;2;");
  for (const char* text : {"x^2 - 2*sqrt(2)*x", "sqrt(2) x", "sqrt(2)", "pi", "1 + sqrt(2)", "e^2 -3e +2",
                           "[e -1]", "x = 1 -pi -3", "x = binomial(5, 2)", "legendre(2, x) -1", "gamma -1"}) {
    CAPTURE(std::string(text));
    CHECK(cells_of(text) == "formula");
  }
  for (const auto& c : std::vector<std::pair<std::string, std::string>>{{"1 pi e", "a list or a formula"},
                                                                        {"[1 -pi, 2]", "one number or two"},
                                                                        {"[1 pi; 2 pi]", "one number or two"},
                                                                        {"1, 1.5e, 2", "broken number"},
                                                                        {"1 1.5 e-3", "broken number"},
                                                                        {"[pi, sin(x)]", "not a number"}}) {
    CAPTURE(c.first);
    CHECK_HAS(message_of<InputError>([&] { return cells_of(c.first); }), c.second);
  }
  CHECK_HAS(notes_on("1 2 factorial(3)"), "not as a product");
}
