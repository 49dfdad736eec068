#include "support/test.hpp"

using namespace tridroot;
using namespace tridroot::testing;

namespace {

std::string utf16(const std::u16string& text, bool little_endian) {
  std::string bytes;
  for (const char16_t c : text) {
    const std::array pair{static_cast<char>(c & 0xFF), static_cast<char>(c >> 8)};
    bytes += {pair[little_endian ? 0 : 1], pair[little_endian ? 1 : 0]};
  }
  return bytes;
}

}  // namespace

TEST_CASE("a list is read however it is saved or pasted") {
  check_all(Polynomial::from_descending({1.0, -6.5, 11.0, -6.0}),
            {"1 -6.5 11 -6",
             "1,-6.5,11,-6",
             "1, -6.5, 11, -6,\n",
             "1\t-6.5\t11\t-6\t",
             "1;-6,5;11;-6",
             "1\n-6.5\n\n11\n-6\n",
             "1\r\n-6.5\r\n11\r\n-6",
             "1\r-6.5\r11\r-6",
             "1;\n-6,5;\n11;\n-6;\n",
             "1,,\n-6.5,,\n11,,\n-6,,\n,,\n",
             R"("1","-6,5","11","-6")",
             "[1 -6.5 11 -6]",
             "[1; -6.5; 11; -6]",
             "p = [1, -6.5, 11, -6];",
             "[1 -13/2\n 11 -6]'",
             "array([ 1. , -6.5, 11. , -6. ])",
             "np.array([1, -6.5, 11, -6], dtype=float)",
             "{1, -65*^-1, 11, -6}",
             "(1, -6.5, 11, -6)",
             "c(1, -6.5, 11, -6)",
             "[[1], [-6.5], [11], [-6]]",
             "1.0D0 -0.65D+01 1.1D1 -6D0",
             "coefficient\n1\n-6.5\n11\n-6",
             "c3,c2,c1,c0\n1,-6.5,11,-6",
             "Run 7, exported today\n\nvalue\n1\n-6.5\n11\n-6",
             "# cubic\n1 -6.5 11 -6 % highest first",
             "1, -6.5, 11,\n-6",
             "0 0 +1 \u22126.5 11 -6",
             "\xEF\xBB\xBF"
             "1 -6.5 11 -6",
             "Gr\xF6\xDF"
             "e\n1\n\x96"
             "6.5\n11\n-6",
             utf16(u"\uFEFF1\t\u22126.5\t11\t-6\r\n", true),
             utf16(u"\uFEFF1 -6.5 11 -6", false),
             utf16(u"1 -6.5 11 -6", true)});
  check_all(Polynomial::from_descending({std::complex(1.0, 2.0), std::complex(3.5, -1.0)}),
            {"1+2i 3.5-i", "[(1+2j), (3.5-1j)]", "(1+2j) (3.5-1j)", "[1. +2.j 3.5-1.j]",
             "[1.0 + 2.0i   3.5 - 1.0i]", "1 + 2i\n3.5 - i", "{1 + 2 I, 7/2 - I}"});
  CHECK(poly("1 -2i") == Polynomial::from_descending({1, std::complex(0.0, -2.0)}));
  CHECK(poly("1,5") == Polynomial::from_descending({1, 5}));
  CHECK(Polynomial::parse("1 2 3", {.ascending = true}) == Polynomial::from_ascending({1, 2, 3}));
}

TEST_CASE("a list that could mean two things is refused with advice on how to write it") {
  const std::vector<std::pair<std::string, std::string>> cases{
      {"1,5\n2,5\n3,25", "line 1, column 1: '1,5' could be a decimal comma"},
      {"1\n2,5\n3", "line 2"},
      {"1,,3", "column 3: a cell is empty"},
      {"1\t\t3", "a cell is empty"},
      {",1,3", "a cell is empty"},
      {"1\n\"\"\n3", "a cell is empty"},
      {"1,5 2,5", "one kind of separator"},
      {"1,000, 2,000", "thousands"},
      {"1,000,000", "thousands"},
      {"\"1,234\"\n5", "decimals or thousands"},
      {"1.234;2,5", "one decimal mark"},
      {"1\u202F234\n5", "unexpected"},
      {"1 0\n2 3", "table"},
      {"[1, 2; 3, 4]", "matrix"},
      {"1 - 6 11", "sign stands alone"},
      {"1 +2i 3", "one number or two"},
      {"1 2024-01-01", "not one number"},
      {"1 nan 3", "not a finite"},
      {"nan\n1\n3", "not a finite"},
      {"5% 3", "unexpected '%'"},
      {"[]", "no numbers"},
      {"1,\n,\n3,", "line 2, column 1: a cell is empty"},
      {"1\t\t3\t 4", "a cell is empty"},
      {"a,b,c\n1,-3,", "a cell is empty"},
      {"a\tb\tc\n\t-3\t2", "a cell is empty"},
      {"id,a,b,c\n1,1,-3,2", "index"},
      {",a,b,c\n1,1,-3,2", "index"},
      {"   a  b  c\n1  1 -3  2", "index"},
      {"[5] 3 4", "R's index"},
      {"a, b, c, d\n1, -3, 2,", "a cell is empty"},
      {"1; 5 % ; 2", "percentage"},
      {"Columns 1 through 2\n1 2\n3 4", "matrix"},
      {"a,b,c\n1,n/a,3", "'n/a' is not a number"},
      {"Intercept,x1,x2\n2,-3,1", "--ascending"},
      {"3\n1 -6 11 -6", "table"},
      {"1 2 3 4\n1 -3 2", "--batch"},
      {"1\n-1 234 567\n3", "table"},
      {"Coefficients 1 -6\n11 -6", "operator is missing"},
      {"n = 3\n1\n-6\n11", "'n = 3' is not a number"},
      {"1,5, 2,5, 3,5", "decimal comma"},
      {"1\t-1 234.5\t5", "not one number"},
      {"1\t1 1/2\t3", "not one number"},
      {"1.000,5;2", "none for thousands"},
      {"1\n1/2/2020\n3", "date"},
      {"1;5 %;3", "percentage"},
      {"[1 // 2, 3]", "could divide"},
      {"1.0e+03 * 0.001 -0.015 1.274", "one number or all"},
      {"[0. 1. 2. ...\n 7. 8. 9.]", "cut short"},
      {"[[1,2],[3,4]]", "matrix"},
      {"None\n1\n-3", "'None' is not a number"},
      {"1 \u00AD3 2", "U+00AD"},
      {std::string("1 2\0\0\1 3", 8), "not text"}};
  for (const auto& c : cases) {
    CAPTURE(c.first);
    CHECK_HAS(message_of<InputError>([&] { return poly(c.first); }), c.second);
  }
}

TEST_CASE("a list whose later numbers all have signs is never added up") {
  check_all(Polynomial::from_descending({1, -3, -4}),
            {"p =\n\n     1    -3    -4\n",
             "ans =\n 1\n -3\n -4",
             "p = 1 -3 -4",
             ">> p = [1 -3 -4] ;",
             "1 -3 -4;",
             "1 -3 -4,",
             "[1 -3 -4;]",
             "[1 -3 -4],",
             "1,-3,-4;",
             "roots([1 -3 -4])",
             "poly1d([ 1, -3, -4])",
             "p = [1 -3 ...\n -4];",
             "p =\n\n   1.0e+03 *\n\n    0.0010   -0.0030   -0.0040\n",
             "1.0e-01 *\n10\n-30\n-40",
             "p =\n\n  Columns 1 through 2\n\n  1  -3\n\n  Column 3\n\n  -4\n",
             "[1]  1 -3 -4",
             " [1]  1 -3\n [3] -4\n",
             "p <- c(1L, -3L, -4L)",
             "Out[3]: array([ 1., -3., -4.])",
             "[np.float64(1.0), np.int64(-3), np.complex128(-4+0j)]",
             "[Fraction(2, 2), Decimal('-3'), Rational(-8,2)]",
             "static const double p[3] = {1.0f, -3.0f, -4e0f};",
             "(/ 1.0_dp, -3.0_dp, -4.0_dp /)",
             "3-element Vector{Int64}:\n  1//1\n -3\n -4 + 0im",
             "Out[1]= {1.`, -3.`20., -.4`*^1}",
             "%1 = [1, -30.0000000000 E-1, -4]~",
             "\x1B[0m[1, -3, -4]\x1B[0m",
             "Coefficients: 1 -3 -4",
             "Coefficients: 1\n-3\n-4",
             "x^2,x,1\n1,-3,-4",
             "p(x)\n1\n-3\n-4",
             "\u7CFB\u6570\n1\n-3\n-4",
             "1,0\t-3,0\t-4",
             "1 \t-3  -4",
             "'1 -3 -4'",
             "re,im\n1,0\n-3,0\n-4,0",
             "Real;Imag\n1,0;0\n-3;0\n-4;0",
             "1 -3 -4# a quadratic"});
  for (const char* text : {"[1 -3 -4]/2", "(1 -3 -4i)", "p = 1 -3", "\"1 -3 -4\""}) {
    CAPTURE(std::string(text));
    CHECK_HAS(message_of<InputError>([&] { return poly(text); }), "a sum or a list");
  }
  CHECK(poly("x = 1 - 3") == poly("x + 2"));
  CHECK(poly("x^2 -3x -4") == poly("1 -3 -4"));
  CHECK(poly("re,im\n1,2\n3,-4") == poly("1+2i, 3-4i"));
}

TEST_CASE("a title is skipped whatever it says, above a row, a column or a formula") {
  for (const std::string title :
       {"Taylor series of exp(x)", "Log fit", "Legendre polynomial, n=2", "3rd order fit", "A polynomial",
        "Coefficient count: 3", "Coefficients at 12:30", "Coefficients; highest first",
        "Real coefficients, in order", "=== Run 3 ===", "Cubic\n-----",
        "Wilkinson polynomial (x-1)(x-2)...(x-20)", "Characteristic polynomial (system A)"}) {
    check_all(Polynomial::from_descending({1, -3, 2}),
              {title + "\n1,-3,2", title + "\n1;-3;2", title + "\n1 -3 2", title + "\n\n1\n-3\n2\n",
               title + "\nx^2 - 3x + 2"});
  }
  check_all(Polynomial::from_descending({1, -3, 2}),
            {"c[0],c[1],c[2]\n1,-3,2", "Report\n\"\"\nvalue\n1\n-3\n2", "Real;Imag;\n1;0;\n-3;0;\n2;0;",
             "#01/02/2024\n1 -3 2", "\"x^2 - 3x + 2\",,", "(L - 1)(2L - 4)/2,", R"((f - 1)\,(3f - 6)/3)"});
  CHECK(poly("p = (1 -3)") == poly("x - 3"));
}

TEST_CASE("lists, tables, formulas and roots skip the same titles and empty rows") {
  const Polynomial p = poly("x^2 - 3x + 2");
  std::string eight;
  for (int line = 0; line < 8; ++line) eight += "My title\n";
  for (const std::string& heading :
       {std::string(",,\nMy title,,\n,,\n"), std::string("\"\"\nMy title\n\"\"\nRun two\n"), eight}) {
    CAPTURE(heading);
    check_all(p, {heading + "1,-3,2", heading + "power,value\n2,1\n1,-3\n0,2", heading + "x^2 - 3x + 2"});
    CHECK(grade(p, heading + "1\n2").passes(0));
  }
  for (const char* data : {"1,-3,2", "x^2 - 3x + 2"})
    CHECK_THROWS_AS(poly(eight + "My title\n" + data), InputError);
  CHECK_THROWS_AS(static_cast<void>(grade(p, eight + "My title\n1\n2")), InputError);
  check_all(p, {",,\nMy title\n-----\nx^2 - 3x + 2", "My title\n,,\n-----\nx^2 - 3x + 2"});
  CHECK(poly("alpha\n- 1") == poly("x - 1"));
  CHECK_HAS(refusal("value\n\"\"\n1\n2"), "a cell is empty");
  CHECK_HAS(refusal(",,\ndri\n7\n1"), "the file ends");
}

TEST_CASE("decimal commas are read alike in lists, tables and roots") {
  const Polynomial p = poly("(x - 1.5)(x + 2.25)");
  check_all(poly("1.5x - 2.25"), {"1,5;-2,25", "1,5\t-2,25"});
  for (const char* table : {"re;im\n1,5;0\n-2,25;0", "re\tim\n1,5\t0\n-2,25\t0"}) {
    CHECK(poly(table) == poly("1.5x - 2.25"));
    CHECK(grade(p, table).passes(0));
  }
  CHECK(grade(p, "1,5;-2,25").passes(0));
  // A doubtful comma is refused among coefficients, but taken as a decimal mark among roots.
  CHECK_HAS(refusal("re\tim\n1,125\t0\n2\t0"), "decimals or thousands");
  CHECK(grade(poly("(x - 1.125)(x - 2)"), "re\tim\n1,125\t0\n2\t0").passes(0));
  CHECK_HAS(refusal("1.5;2.500,5"), "'2.500,5' is not one number");
}

TEST_CASE("a fault in JSON is named by its path or its position") {
  const auto json = [](const std::string& list) {
    return R"({"format": "tridroot/1", "other": [{"a": 1}, {"a": [2]}], "polynomial": {"basis": "monomial", "ascending": )" +
           list + "}}";
  };
  CHECK(poly(json(R"([-2, "0", 18446744073709551615])")) == poly("18446744073709551615x^2 - 2"));
  CHECK_HAS(refusal(json("[1, 0.5]")), "polynomial.ascending[1] must be a string");
  CHECK_HAS(refusal(json(R"([1, 2, "x"])")), "polynomial.ascending[2], column 1");
  CHECK_HAS(refusal(json("{}")), "polynomial.ascending must be a list");
  CHECK_HAS(refusal(json(R"([{"a": 1, "b": {}, "a": 2}])")), "the same key twice");
  CHECK_HAS(refusal(json("[1e999]")), "out of range");
  CHECK_HAS(refusal(R"({"a": [1,]})"), "column 10: this is not valid JSON");
  CHECK_HAS(refusal(R"({"format": "tridroot/1", "polynomial": {}})"), "the key \"polynomial.basis\"");
}

TEST_CASE("a reading that may not be the one meant gets a remark") {
  CHECK(notes_on("gain\n-1\n-2") == "skipped the heading 'gain', and took the highest power first");
  CHECK_HAS(notes_on("1,5"), "as two coefficients");
  CHECK_HAS(notes_on("1\n\n3\n4"), "line 2, column 1: skipped a blank line");
  CHECK_HAS(notes_on("1;1,000;2"), "as decimal marks");
  CHECK_HAS(notes_on("1.0 3*0.0 -1.0"), "Fortran");
  CHECK_HAS(notes_on("[1 2 3\n4 5 6]"), "matrix");
  CHECK_HAS(notes_on("1.0e+03 *\n0.001 0.002"), "common factor");
  CHECK_HAS(notes_on("x^2 - 1\n-x^3 - 2"), "--batch");
  CHECK_HAS(notes_on("1.00000000000000000000 2.00000000000000000000 3\n4 5"), "--batch");
  CHECK_HAS(notes_on("ax^2 - 1"), "'ax' as the variable");
  CHECK_HAS(notes_on("wilk-20"), "'wilk' as the variable");
  for (const char* plain : {"1, 5", "1,-3,2", "1\n\n2\n\n3", "1\n# note\n2\n3", "1;2,5", "[1 2*3]",
                            "x^2 -\n1", "lambda - 1", "rate^2 - 1"}) {
    CAPTURE(std::string(plain));
    CHECK(notes_on(plain) == "");
  }
}

TEST_CASE("a spreadsheet's error in a cell is refused, and never skipped as a comment") {
  CHECK_HAS(refusal("1\n#DIV/0!\n3"), "line 2, column 1: '#DIV/0!'");
  for (const char* text : {"1\n#WERT!\n3", "1;#NV;3", "1\n#\u00A1DIV/0!\n3", "1\n######\n3", "1,#NAME?,3",
                           "1.0 #DIV/0! 3.0", "1, #N/A , 2", "1;-3;#####", "1\n#####\n#####\n2"})
    CHECK_HAS(refusal(text), "spreadsheet's error");
  CHECK(poly("######\n#NOTE\n1\n3") == poly("x + 3"));
  CHECK_HAS(refusal("1\n(6.5)\n3"), "could be negative");
  CHECK_HAS(refusal("\"\"\n2\n3"), "empty");
  CHECK_HAS(refusal("1,n/a,3,4"), "'n/a' is not a number");
  CHECK(poly("sep=;\n1,5;2") == poly("1.5x + 2"));
  CHECK(poly("```csv\n1,5\n```\n") == poly("x + 5"));
}

TEST_CASE("long powers of ten and of two are exact, whether neighbours are near or far") {
  std::string text;
  std::vector<mpq_class> expected;
  for (const long exponent : {-900, -901, -901, -899, -930, -400, 0, 700, 702, 699, -699, -3000, -2990, -5}) {
    for (const long significand : {7, 125, -64, 3}) {
      text += std::to_string(significand) + "e" + std::to_string(exponent) + "\n";
      expected.push_back(Decimal(significand, exponent).to_rational());
    }
  }
  text += "0x1.8p-2000\n0xC.Cp2000\n";
  expected.emplace_back(mpq_class(3) >> 2001);
  expected.emplace_back(mpq_class(51) << 1998);
  const Polynomial p = poly(text);
  REQUIRE(p.degree() + 1 == std::ssize(expected));
  for (std::size_t k = 0; k < expected.size(); ++k)
    CHECK(p.coefficient(expected.size() - 1 - k) == GaussianRational{expected[k], 0});
}
