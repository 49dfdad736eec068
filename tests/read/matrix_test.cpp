#include <chrono>
#include <string>
#include <utility>
#include <vector>

#include "read/matrix_reader.hpp"
#include "support/test.hpp"
#include "tridroot/errors.hpp"
#include "tridroot/square_matrix.hpp"

using namespace tridroot;
using namespace tridroot::testing;

namespace {

using Texts = std::vector<std::string>;

/// Checks that each text is read as the matrix with those rows, which does not come from the matrix reader.
void check_matrices(const std::vector<Texts>& rows, const Texts& texts) {
  const SquareMatrix expected = SquareMatrix::from_rows(exact_matrix(rows));
  for (const std::string& text : texts) {
    CAPTURE(text);
    CHECK(message_of<Error>([&] { CHECK(SquareMatrix::parse(text).str() == expected.str()); }) ==
          "nothing thrown");
  }
}

/// Checks that each text is refused with a message that has the phrase.
template <class Exception = InputError>
void check_refused(const std::string& phrase, const Texts& texts) {
  for (const std::string& text : texts) {
    CAPTURE(text);
    CHECK_HAS(message_of<Exception>([&] { return SquareMatrix::parse(text); }), phrase);
  }
}

std::string matrix_notes(const std::string& text) {
  std::string notes;
  message_of<Error>(
      [&] { return SquareMatrix::parse(text, {.note = [&](const std::string& note) { notes += note; }}); });
  return notes;
}

std::string market(const std::string& rest) { return "%%MatrixMarket matrix " + rest; }

}  // namespace

TEST_CASE("a matrix is read from nested lists, and from MATLAB's brackets") {
  check_matrices({{"1", "-2"}, {"3", "4"}}, {"[[1, -2], [3, 4]]",
                                             "{{1,-2},{3,4}}",
                                             "((1, -2), (3, 4))",
                                             "[(1, -2), (3, 4),]",
                                             "[[1 -2]\n [3 4]]",
                                             "[[1 -2]; [3 4]]",
                                             "[1, -2]\n[3,  4]",
                                             R"([["1", "-2"], ["3", "4"]])",
                                             "[1 -2; 3 4]",
                                             "[1,-2;3,4]",
                                             "A = [1 -2\n     3 4];",
                                             "A := [1, -2;\n 3, 4;\n]",
                                             ">> A = [1 ...\n -2; 3 4] % a test",
                                             "[1 -2 % first\n 3 4 % second\n]",
                                             "[1 -2; 1+2 2^2]",
                                             "double a[2][2] = {{1.0f, -2}, {3, 4}};",
                                             "Float64[1 -2; 3 4]",
                                             "A: [[1, -2], [3, 4]]",
                                             ">> A\nA =\n 1 -2\n 3 4\n>> ",
                                             "A = ...\n [1 -2; 3 4]",
                                             "2×2 Matrix{Int64}:\n 1 -1*2\n 3 4",
                                             "My matrix\n[[1, -2], [3, 4]]",
                                             "1 -2; 3 4",
                                             "1,-2;3,4",
                                             "1 -2;\n3 4;",
                                             "[1 −2; 3 4]"});
  check_matrices({{"5"}}, {"5", "[5]", "[[5]]", "{{5}}", "Matrix([[5]])", "A = 5", "10/2"});
  check_matrices({{"1", "-2i"}, {"3", "4i"}}, {"[1 -2i; 3 4i]", "[1. -2.j; 3. 4.j]", "[1 -2im; 3 4im]"});
  check_matrices({{"1", "0"}, {"0", "1"}},
                 {"[[ True False]\n [False  True]]", "TRUE,FALSE\nFALSE,TRUE", "[[true, 0], [0, 2/2]]"});
}

TEST_CASE("a matrix is read as programs print it") {
  check_matrices({{"1", "-1/2"}, {"3", "4"}},
                 {"array([[ 1. , -0.5],\n       [ 3. ,  4. ]], dtype=float32)",
                  "Out[2]: \nmatrix([[1, -0.5],\n        [3, 4]])", "[[ 1.\n  -0.5]\n [ 3.\n   4. ]]",
                  "np.array([[np.float64(1.0), Fraction(-1, 2)], [Integer(3), 4]], dtype=object)",
                  "Matrix([\n[1, -1/2],\n[3,    4]])", "ImmutableDenseMatrix([[1, Rational(-1, 2)], [3, 4]])",
                  "⎡1  -1/2⎤\n⎢       ⎥\n⎣3   4  ⎦", "[1  -1/2]\n[       ]\n[3   4  ]",
                  "matrix(\n[['1.0', '-0.5'],\n ['3.0', '4.0']])", "A =\n\n   1.0000  -0.5000\n   3  4\n",
                  "ans =\n\n   1.0e+03 *\n\n    0.0010   -0.0005\n    0.0030    0.0040",
                  "  Column 1\n\n  1\n  3\n\n  Column 2\n\n  -0.5\n  4",
                  "2×2 Matrix{Rational{Int64}}:\n 1//1  -1//2\n 3//1   4//1",
                  "     [,1] [,2]\n[1,]    1 -0.5\n[2,]    3  4.0",
                  R"(\left[\begin{matrix}1 & - \frac{1}{2}\\3 & 4\end{matrix}\right])",
                  "$A = \\begin{pmatrix}\n1 & -0.5 \\\\\n3 & 4 \\\\\n\\end{pmatrix}$",
                  R"(\left(\begin{array}{cc}1 & -0.5\\3 & 4\end{array}\right))"});
  check_matrices({{"1+2i", "-3.5-i"}, {"i/2", "4"}},
                 {"[[ 1. +2.j  -3.5-1.j ]\n [ 0. +0.5j  4. +0.j ]]",
                  "array([[ 1. +2.j , -3.5-1.j ],\n       [ 0. +0.5j,  4. +0.j ]])",
                  " (1+2j)  (-3.5-1j)\n (0+0.5j)  (4+0j)", " (1+2j), (-3.5+-1j)\n (0+0.5j), (4+0j)",
                  "   1.0000 + 2.0000i  -3.5000 - 1.0000i\n   0.0000 + 0.5000i   4.0000 + 0.0000i",
                  "  0  1\n0  1.0+  2.0j -3.5-1.0j\n1  0.0+  0.5j  4.0+0.0j",
                  "Matrix([[1 + 2*I, -7/2 - I], [I/2, 4]])", "[(1.0 + 2.0j)  (-3.5 - 1.0j)]\n[0.5j  4.0]"});
  check_matrices({{"1", "0", "2"}, {"0", "3", "0"}, {"0", "0", "4"}},
                 {"3×3 UpperTriangular{Int64, Matrix{Int64}}:\n 1  0  2\n ⋅  3  0\n ⋅  ⋅  4",
                  "A =\n Columns 1 and 2:\n\n 1 0\n 0 3\n 0 0\n\n Column 3:\n\n 2\n 0\n 4"});
}

TEST_CASE("SymPy's stacked fractions are read") {
  check_matrices({{"-11/12", "-3+i/2"}, {"3/4+5i/7", "-i"}}, {"⎡ -11           ⅈ⎤\n"
                                                              "⎢ ────     -3 + ─⎥\n"
                                                              "⎢  12           2⎥\n"
                                                              "⎢                ⎥\n"
                                                              "⎢3   5⋅ⅈ         ⎥\n"
                                                              "⎢─ + ───     -ⅈ  ⎥\n"
                                                              "⎣4    7          ⎦"});
  check_matrices({{"1", "-3/4-i"}, {"2", "3"}},
                 {"[     3    ]\n[1  - - - I]\n[     4    ]\n[          ]\n[2     3   ]"});
  check_refused("more than fractions", {"⎡ 2   ⎤\n⎢x   1⎥\n⎢     ⎥\n⎣2   3⎦"});
  check_refused("wrapped", {"⎡1  ↪\n⎢   ↪\n⎣3  ↪\n\n↪ 2⎤\n↪  ⎥\n↪ 4⎦"});
}

TEST_CASE("a matrix is read from a table, with or without labels") {
  using namespace std::string_literals;
  check_matrices({{"1", "2.5"}, {"-3", "4"}}, {"1 2.5\n-3 4",
                                               "1,2.5\r\n-3,4\r\n",
                                               "\xEF\xBB\xBF\"1\",\"2.5\"\n\"-3\",\"4\"",
                                               "1\t2.5\n-3\t4",
                                               "1;2,5\n-3;4",
                                               "1\t2,5\n-3\t4",
                                               "1,\"2,5\"\n-3,4",
                                               "1|2.5\n-3|4",
                                               "# a, b\n1,2.5,\n\n-3,4,\n,,",
                                               ",,\n,1,2.5\n,-3,4",
                                               "a,b\n1,2.5\n-3,4",
                                               "Stiffness of the frame,\n,\nx,y\n1,2.5\n-3,4",
                                               ",0,1\n0,1,2.5\n1,-3,4",
                                               "\t0\t1\n0\t1\t2.5\n1\t-3\t4",
                                               ",a,b\n0,1,2.5\n1,-3,4",
                                               ",i,j\ni,1,2.5\nj,-3,4",
                                               "\"\",\"V1\",\"V2\"\n\"1\",1,2.5\n\"2\",-3,4",
                                               "\"V1\" \"V2\"\n\"1\" 1 2.5\n\"2\" -3 4",
                                               "   0    1\n0  1  2.5\n1 -3  4.0",
                                               "   a    b\na  1  2.5\nb -3  4.0",
                                               "from,a,b\na,1,2.5\nb,-3,4",
                                               "a,1,2.5\nb,-3,4",
                                               "\xFF\xFE"
                                               "1\0,\0"
                                               "2\0.\0"
                                               "5\0\n\0-\0"
                                               "3\0,\0"
                                               "4\0"s});
  CHECK_HAS(matrix_notes(",0,1\n0,1,2\n1,3,4"), "skipped the header ',0,1'");
  CHECK_HAS(matrix_notes("a,1,2\nb,3,4"), "skipped the labels");
  CHECK_HAS(matrix_notes("a,b\n1,2\n3,4"), "skipped the heading 'a,b'");
  CHECK(matrix_notes("a,b\n1,2").empty());
  CHECK(matrix_notes("1,2\n3,4").empty());
}

TEST_CASE("entries are exact as written, unless doubles are asked for") {
  const std::string text = "[0.1 1e-400; 1/3 123456789012345678901234567890]";
  check_matrices({{"1/10", "10^-400"}, {"1/3", "123456789012345678901234567890"}}, {text});
  const SquareMatrix held =
      SquareMatrix::from_rows({{0.1, 0.0}, {1.0 / 3, 123456789012345678901234567890.0}});
  CHECK(SquareMatrix::parse(text, {.as_doubles = true}) == held);
  CHECK(SquareMatrix::parse(held.str()) == held);
}

TEST_CASE("a matrix of the wrong shape is refused by its cause") {
  check_refused("square", {"1 2 3 4", "[1, 2, 3, 4]", "[1, 2,\n 3, 4]", "[1; 2]", "[[1, 2, 3], [4, 5, 6]]",
                           "1,2\n3,4\n5,6", "0,1\n1,2\n3,4", "Matrix([1, 2])", "My matrix\n1 2 3\n2 5 6",
                           "a,b,c\n1,2,3\n2,4,5", market("array real general\n2 3\n")});
  check_refused("ragged", {"[[1, 2], [3]]", "[[1, 2, 3], [4, 5]]", "[1 2; 3 4 5]", "1,2\n3", "[[1, 2], 3]",
                           "[[1, 2], []]", "a,b,c\n1,2,\n3,4,", "Columns 1 through 2\n1 2\n3 4\nColumn 3\n5",
                           "Columns 1 through 3\n1 2\n3 4"});
  check_refused("line 3, column 1: the matrix is ragged: row 3", {"1 2 3\n4 5 6\n7 8"});
  check_refused("empty", {"", "[]", "[[]]", "1,,2\n3,4,5\n6,7,8", ",1,2\n3,4,5\n6,7,8", "[[1,,2],[3,4]]"});
  check_refused("dimensions", {"[[[1, 2], [3, 4]], [[5, 6], [7, 8]]]", "[[[5]]]"});
  check_refused("never closed", {"[[1, 2], [3, 4]", "array([[1, 2],\n [3, 4]]"});
  check_refused("cut short",
                {"[[1 ... 2]\n ...\n [3 ... 4]]", "[1 2\n...\n3 4]", "[1 ...\n...\n2; 3 4]", "1 … 2\n3 … 4"});
  check_refused("go on at column 1", {"Columns 7 through 8\n1 2\n3 4"});
}

TEST_CASE("an entry that is no Gaussian rational is refused by its cause") {
  check_refused("irrational", {"[[1, sqrt(2)], [3, 4]]", "[pi 1; 2 3]", "1,2\n3,2^(1/2)"});
  check_refused("symbolic", {"Matrix([[x, 1], [2, 3]])", "[1 a; 2 3]", "x,1\ny,2", "x^2 - 1"});
  check_refused("not a finite", {"[[nan, 1], [2, 3]]", "1 -Inf\n2 3", "NA,1\n2,3", "[[nan+0.j 1] [2 3]]"});
  check_refused("missing", {"[[1, None], [2, 3]]", "n/a,1\n2,3"});
  check_refused("equation", {"1 2\n3 4=5"});
  check_refused("by zero", {"[1/0 1; 2 3]"});
  check_refused("line 2, column 3", {"1,2\n3,four"});
}

TEST_CASE("a matrix that could mean two things is refused") {
  check_refused("alone", {"[1 - 2 3; 4 5]", "1 - 2\n3 4"});
  check_refused("one number or two", {"[1 +2i; 3 4]"});
  check_refused("not one number", {"[1 -2, 3; 4, 5]", "1,5 2,5\n3,5 4,5", "1-6+11", "[[1 -2,]]"});
  check_refused("thousands", {"1,234\t2\n3\t4", "1,5;2.5\n3;4"});
  check_refused("by itself", {"[1 2; 3 4]'", "2*[1 2; 3 4]", "[[1, 2], [3, 4]] / 2", "[1 2; 3 4]^2",
                              "A = [1 2; 3 4]\nB = [5 6; 7 8]"});
  check_refused("'inv' is not known", {"inv([1 2; 3 4])"});
  check_refused("blocks", {"[[1; 2] [3; 4]]"});
  check_refused("Julia", {"[[1, 2] [3, 4]]"});
  check_refused("another order", {",a,b\nb,1,2\na,3,4"});
  check_refused("LaTeX", {R"(\begin{vmatrix}1 & 2\\3 & 4\end{vmatrix})"});
  check_refused("sparse", {"# type: sparse matrix\n1 1 5\n2 2 6\n3 3 7"});
}

TEST_CASE("a matrix past the limits is refused before it is stored") {
  std::string row;
  for (int k = 0; k < 4097; ++k) row += "0 ";
  check_refused("square", {row});
  std::string table;
  for (int k = 0; k < 4097; ++k) table += k == 0 ? row + "\n" : "0\n";
  check_refused<LimitError>("limit of 4096",
                            {table, market("coordinate real general\n4097 4097 0"),
                             market("array real general\n99999999999999999999 99999999999999999999")});
  check_refused<LimitError>("limit", {"[1e999999999 1; 2 3]"});
  check_refused("cannot have", {market("coordinate real general\n2 2 99999999999999999999")});
  CHECK(SquareMatrix::parse(market("coordinate real general\n4096 4096 0")).order() == 4096);
}

TEST_CASE("Matrix Market arrays go column by column, and store the lower triangle") {
  check_matrices({{"1", "3"}, {"2", "4"}},
                 {market("array integer general\n2 2\n1\n2\n3\n4\n"),
                  market("array unsigned-integer general\n2 2\n1\n2\n3\n4"),
                  "%%matrixmarket MATRIX Array Double General\r\n% a note\r\n%\r\n\r\n 2  2\r\n1.\r\n\r\n"
                  "0.2D+01\r\n+3e0\r\n.4E1\r\n"});
  check_matrices({{"1", "2", "3"}, {"2", "4", "5"}, {"3", "5", "6"}},
                 {market("array real symmetric\n3 3\n1\n2\n3\n4\n5\n6")});
  check_matrices({{"0", "-1", "-2"}, {"1", "0", "-3"}, {"2", "3", "0"}},
                 {market("array real skew-symmetric\n3 3\n1\n2\n3")});
  check_matrices({{"1", "2-3i"}, {"2+3i", "4"}}, {market("array complex Hermitian\n2 2\n1 0\n2 3\n4 0")});
  check_matrices({{"i", "2+3i"}, {"2+3i", "4"}}, {market("array complex symmetric\n2 2\n0 1\n2 3\n4 0")});
}

TEST_CASE("Matrix Market coordinates count from 1, in any order") {
  check_matrices(
      {{"0", "1/10"}, {"-3", "4"}},
      {market("coordinate real general\n2 2 4\n2 2 4\n1 2 0.1\n1 1 0\n2 1 -3"),
       "% saved today\n%MatrixMarket matrix coordinate real general\n2 2 3\n1 2 .1\n2 1 -3\n2 2 4"});
  check_matrices({{"0", "1"}, {"1", "1"}}, {market("coordinate pattern symmetric\n2 2 2\n2 1\n2 2"),
                                            market("coordinate pattern general\n2 2 3\n2 1\n1 2\n2 2")});
  check_matrices({{"0", "-1-2i"}, {"1+2i", "0"}},
                 {market("coordinate complex skew-symmetric\n2 2 1\n2 1 1 2"),
                  market("coordinate complex skew-symmetric\n2 2 2\n1 1 0 0\n1 2 -1 -2")});
  const std::string upper = market("coordinate complex hermitian\n2 2 1\n1 2 1 -2");
  check_matrices({{"0", "1-2i"}, {"1+2i", "0"}},
                 {market("coordinate complex hermitian\n2 2 1\n2 1 1 2"), upper});
  CHECK_HAS(matrix_notes(upper), "lower triangle");
  CHECK_HAS(matrix_notes(market("coordinate integer hermitian\n2 2 1\n2 1 1")), "not complex");
}

TEST_CASE("a Matrix Market file that breaks the format is refused") {
  const std::vector<std::pair<std::string, std::string>> cases{
      {"array pattern general\n1 1\n", "pattern must be"},
      {"coordinate pattern skew-symmetric\n2 2 1\n2 1", "pattern must be"},
      {"coordinate pattern hermitian\n2 2 1\n2 1", "pattern must be"},
      {"array unsigned-integer skew-symmetric\n2 2\n1", "unsigned"},
      {"array real\n1 1\n1", "needs its symmetry"},
      {"dense real general\n1 1\n1", "not 'dense'"},
      {"array real general\n% nothing", "ends before"},
      {"array real general\n0 0", "empty"},
      {"array real general\n-1 -1", "whole number"},
      {"array real general\n1 1 1\n1", "should end after the size"},
      {"array real general\n2 2\n1 2\n3 4", "line 3, column 3"},
      {"array real general\n2 2\n1\n2\n3", "after 3 of the 4"},
      {"array real symmetric\n2 2\n1\n2\n2\n4", "more entries than the 3"},
      {"array complex general\n1 1\n1", "lacks an imaginary part"},
      {"array complex hermitian\n1 1\n1 1", "must be real"},
      {"array integer general\n1 1\n1.5", "not an integer"},
      {"array unsigned-integer general\n1 1\n-1", "not unsigned"},
      {"array real general\n1 1\n-inf", "not a finite"},
      {"array real general\n1 1\n1,5", "not a decimal"},
      {"coordinate real general\n2 2\n1 1 1", "lacks the number of entries"},
      {"coordinate real general\n2 2 1\n0 1 1", "out of range"},
      {"coordinate real general\n2 2 1\n1 3 1", "out of range"},
      {"coordinate real general\n2 2 1\n1 1", "lacks a value"},
      {"coordinate real general\n2 2 1\n1 1 1 2", "should end"},
      {"coordinate real general\n2 2 2\n1 2 0\n1 2 1", "(1, 2) is given twice"},
      {"coordinate real symmetric\n2 2 2\n2 1 1\n1 2 1", "given twice"},
      {"coordinate real skew-symmetric\n2 2 1\n1 1 1", "must be zero"}};
  for (const auto& [rest, phrase] : cases) check_refused(phrase, {market(rest)});
  check_refused("not 'vector'", {"%%MatrixMarket vector array real general\n1\n1"});
  check_refused("must start", {"1 1\n" + market("array real general\n1 1\n1")});
}

TEST_CASE("the reading of a matrix can be interrupted") {
  const ParseOptions late{.control = {.deadline = std::chrono::steady_clock::now()}};
  for (const std::string& text : {std::string("1 2\n3 4"), market("array real general\n1 1\n1")})
    CHECK_THROWS_AS(static_cast<void>(SquareMatrix::parse(text, late)), Interrupted);
}

TEST_CASE("a matrix that is given as a polynomial is sent to eig") {
  for (const std::string& text :
       Texts{"[2 1; 1 2]", "[2, 1; 1, 2]", "[[2, 1], [1, 2]]", "[[1 -3 -4]\n [1 -2 -5]]", "2 1\n1 2",
             "2,1\n1,2", "2 1; 1 2", "Matrix([[2, 1], [1, 2]])", market("array real general\n1 1\n5")}) {
    CAPTURE(text);
    CHECK_HAS(refusal(text), "use eig");
    CHECK(detail::looks_like_matrix(text));
  }
  for (const char* text :
       {"", "1 2 3", "1;2;3", "1\n2\n3", "x^2 + 3 x\n- 4 x + 1", "((x - 1))", "\xFF\xFE\x01"})
    CHECK_FALSE(detail::looks_like_matrix(text));
}
