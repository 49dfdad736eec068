#include "support/test.hpp"

using namespace tridroot;
using namespace tridroot::testing;

TEST_CASE("columns are found by their header, in any order") {
  check_all(
      poly("x - 3 + 2.5i"),
      {"im,re\n0,1\n2.5,-3", "Imag part   Real part\n0 1\n2.5 -3", "Imag;Real\n0;1\n2,5;-3",
       "im re\n-----\n0 1\n2.5 -3 # the last", "Run 7, today\n\ncoef_im\tcoef_re\n0\t1\n2.5\t-3\n\t\n",
       "im,power,re\n2.5,0,-3\n0,1,1", "\"note\",\"re\",\"im\"\n\"the first, \"\"a\"\"\",1,0\n,-3,2.5"});
  check_all(poly("x^3 - 2"),
            {"power,coefficient\n0,-2\n3,1", "Coefficient;Degree\n1;3\n-2,0;0",
             "exponent coeff\n3.0 1\n\n0 -2", "power,a_k\n0,-2\n3,1", "Powers,Coefficients\nx^3,1\n1,-2",
             "   power  coef\n0  3  1\n1  0  -2", "Power of x  Coefficient\n3 1\n0 -2", "1 x x^3\n-2 0 1",
             "id,power,coefficient,stderr\n1,0,-2,0.1\n2,3,1,0.2", "term,coefficient\nIntercept,-2\nx^3,1",
             "1,x^3\n-2,1", "const,x³,x\n-2,1,0", "x^0,x^3,note\n-2,1,a cubic"});
  CHECK(Polynomial::parse("x^2,x,1\n1,-3,2", {.ascending = true}) == poly("x^2 - 3x + 2"));
  CHECK(Polynomial::parse("degree,coefficient\n2,1\n0,3", {.basis = Basis::chebyshev}) == poly("2x^2 + 2"));
  CHECK_THROWS_AS(static_cast<void>(parse("x^2,1\n1,3", {.basis = Basis::chebyshev})), InputError);
}

TEST_CASE("a column of notes may hold anything") {
  check_all(
      poly("x^2 - 3x + 2"),
      {"value,note\n1,good\n-3,\n2,bad", "coefficient,comment\n1,it's (5 %, or so\n-3,a = b ... #DIV/0!\n2,7",
       "label;coefficient\nsee #1;1\n\"two\nlines\";-3\nlast;2,0", "gain,notes\n1,a\n-3,\"b\n2,c",
       "coefficient,who\n1,me\n-3,you\n2,her", "coefficient note\n1 the first\n-3 the second\n2",
       "a,b,c,note\n1,-3,2,7", "name,a,b,c\nmy cubic,1,-3,2", "coefficient,note\n2,constant\n-3,x\n1,x^2"});
  CHECK_HAS(notes_on("value,note\n1,good\n2,bad"), "skipped the column 'note'");
}

TEST_CASE("a table that could mean two things is refused") {
  const std::vector<std::pair<std::string, std::string>> cases{
      {"power,coefficient\n0,-2\n0,1", "line 3, column 1: the power '0' appears twice"},
      {"power,coefficient\n-1,2\n0,1", "not a power"},
      {"power,coefficient\n1.5,2\n0,1", "not a power"},
      {"power,coefficient\n,2\n0,1", "empty"},
      {"power,coefficient\n1,\n0,1", "empty"},
      {"im,re\n0,1\n2", "empty"},
      {"coefficient,note\n1,a\n2,b\n,lost", "empty"},
      {"coefficient,note\n1,a\n,\n2,b", "empty"},
      {"power,coefficient\n1,1,5\n0,2", "more cells"},
      {"re,im,note\n1,5,0,a\n2,0,b", "more cells"},
      {"k,coefficient\n0,-2\n1,1", "could be an index"},
      {"re,im,multiplicity\n1,0,2\n3,0,1", "'multiplicity'"},
      {"re,im,radius,real\n1,0,0,true\n3,0,0,true", "second column"},
      {"note,coefficient\n#1,5\nb,2\nc,3", "comment or a row"},
      {"name,value\na0,2\na1,-3\na2,1", "suggests the power 0"},
      {"term,coefficient\nconstant,2\nlinear,-3\nquadratic,1", "suggests the power 0"},
      {"term,coefficient\nx^3,1\nx,-3\noffset,2", "suggests the power 3"},
      {"power,coefficient,sign\n1,3,-\n0,2,+", "'sign'"},
      {"power,coefficient,denominator\n1,3,2\n0,2,1", "'denominator'"},
      {"power coefficient note\n1 1 a\n0 3 + 2i b", "more cells"},
      {"x^2,x,1,id\n1,-3,2,17", "index"},
      {"x^2,x,1,y\n1,-3,2,17", "name them all"},
      {"#,a,b,c\n1,1,-3,2", "index"},
      {"b,a,c\n-3,1,2", "out of order"},
      {"a3,a1,a0\n1,-3,2", "out of order"},
      {"c,b,a\n2,-3,1", "--ascending"},
      {"coefficient,note\nn/a,first\n2,second", "'n/a' is not a number"},
      {"coefficient,note\n,first\n2,second", "empty"},
      {"7\nre,im\n1,0\n2,0", "above the header"},
      {"coef 1,coef 2,coef 3\n1,-3,", "empty"},
      {"x^3,x,1\n1,0,2,3,4", "one for each power"}};
  for (const auto& c : cases) {
    CAPTURE(c.first);
    CHECK_HAS(refusal(c.first), c.second);
  }
  CHECK_THROWS_AS(poly("power,coefficient\n1e30,1"), LimitError);
}

TEST_CASE("a title that speaks of powers and coefficients is no header") {
  for (const std::string title :
       {"Coefficients highest power first", "Degree 2 coefficients", "Power series coefficients",
        "Find the real and imaginary roots", "Real polynomial of degree 2", "DCF model"}) {
    check_all(poly("x^2 + 3x + 2"), {title + "\n1 3 2", title + "\n1, 3, 2", title + "\n[1, 3, 2]",
                                     title + "\n1\n3\n2", title + "\nx^2 + 3x + 2"});
  }
  check_all(poly("x^2 + 3x + 2"), {"real = [1 3 2];", "term,coefficient\nquadratic,1\nlinear,3\nconstant,2"});
}

TEST_CASE("empty rows and further titles do not part a row from its header") {
  check_all(poly("2x^2 + x + 3"), {"x,x^2,1\n,,\n1,2,3", "x,x^2,1\nmeasured in volts\n1,2,3"});
  check_all(poly("x^2 - 3x + 2"), {"a,b,c,note\n1,-3,2,7\n\"\"\n"});
  CHECK_HAS(refusal("c,b,a\n,,\n2,-3,1"), "--ascending");
}
