#include "support/test.hpp"

using namespace tridroot;
using namespace tridroot::testing;

TEST_CASE("every form of .pol file is read") {
  const std::vector<std::pair<std::string, std::string>> cases{
      {"dri 0 2\n-2 0 1", "x^2 - 2"},
      {"! title\n\ndrq 0 1 ! code\n-1 3\n2 1!end", "2x - 1/3"},
      {"drf 15 1 1.5e+1 .25", "x/4 + 15"},
      {"dci 0 1  1 2  3 -4", "(3-4i) x + 1 + 2i"},
      {"dcq 0 1  1 2 1 3  1 1 0 1", "x + 1/2 + i/3"},
      {"dcf 0 1  0.1 1@-1  1. 0", "x + 0.1 + 0.1i"},
      {"sri 0 100 7\n100 1\n0 -010", "x^100 - 10"},
      {"srq 0 3 2  3 1 2  1 5/7 1", "x^3/2 + 5x/7"},
      {"sci 0 9 2  0 0 -1  9 1 0", "x^9 - i"},
      {"Degree=1;\n1 2\n3 4", "(3+4i) x + 1 + 2i"},
      {"degree = 3 ;\r\n\r\n rational; sparse;\r\n3 1 0\r\n0 -1/2 -2\r\n", "x^3 - 1/2 - 2i"},
      {"Complex;\nReal;\nInteger;\nMonomial;\nDense;\nDegree=1;\n5 7", "7x + 5"},
      {"Degree=3;\nChebyshev;\nReal;\n1 0 2 1", "1 + 2(2x^2 - 1) + 4x^3 - 3x"},
      {"Degree=4;\nChebyshev;\nSparse;\n4 0 1/2", "i (8x^4 - 8x^2 + 1) / 2"},
      {"Degree=2;\nSecular;\nReal;\nInteger;\n1 2\n3 -1", "x^2 - 5x + 3"},
      {"Degree=1;\nSecular;\n0 1 2 0", "x - 2 - i"},
      {"Degree=3;\nSecular;\nReal;\n1 2\n3 2\n0 5", "x - 6"}};
  for (const auto& c : cases) {
    CAPTURE(c.first);
    CHECK(poly(c.first) == poly(c.second));
  }
}

TEST_CASE("surplus numbers, a lower degree and a declared accuracy each get a remark") {
  std::string notes;
  const Polynomial p =
      Polynomial::parse("dri 15 2\n1 2 0 4 5", {.note = [&](const std::string& note) { notes += note; }});
  CHECK(p == poly("2x + 1"));
  CHECK_HAS(notes, "ignored what follows the last coefficient, from line 2, column 7");
  CHECK_HAS(notes, "the degree is 1, not the 2 declared");
  CHECK_HAS(notes, "--tolerance");
}

TEST_CASE("a faulty .pol file is refused with a position") {
  const std::vector<std::pair<std::string, std::string>> cases{
      {"dri 0 2\n1 2", "line 2, column 4: the file ends where a coefficient should follow"},
      {"dri 0 1\n1 2x", "line 2, column 3: '2x' is not a number"},
      {"drq 0 1\n1 0 1 1", "a denominator is zero"},
      {"dri 0 -1", "whole number"},
      {"uri 0 31", "built into MPSolve"},
      {"sri 0 2 1\n3 1", "above the degree"},
      {"sri 0 2 2\n1 1 1 1", "appears twice"},
      {"sri 0 3 1\n3x 1", "whole number"},
      {"Degree=1;\nReel;\n1 2", "unknown option 'Reel'"},
      {"Degree=1;\nReal\n1 2", "must end with ;"},
      {"Real;\n1 2", "no Degree"},
      {"Degree=0;\n1 0", "at least 1"},
      {"Degree=1;\nPrecision=0;\n1 0 1 0", "at least 1"},
      {"Degree=2;\nChebyshev;\nSparse;\nReal;\n5 1", "above the degree"},
      {"! only a comment", "empty"}};
  for (const auto& c : cases) {
    CAPTURE(c.first);
    CHECK_HAS(message_of<InputError>([&] { return poly(c.first); }), c.second);
  }
  CHECK_THROWS_AS(poly("dri 0 1000000000000\n1 2"), LimitError);
  CHECK_THROWS_AS(poly("Degree=1000000000000;\nSparse;\n0 1 0"), LimitError);
}

TEST_CASE("comments in a .pol file follow the rules of MPSolve") {
  check_all(poly("x^2 - 2"), {
                                 "dri! dense real integer\n0\n2\n-2\n0\n1",
                                 "dri!\n0!a\n2 != 3\n-2!5 %\n0 1",
                                 "# made by hand\ndri 0 2 -2 0 1 # x",
                                 "Degree=2;;\nReal; coefficients follow\nInteger;\nMonomial;\n\n-2\n0\n1",
                                 "Real; 100 % real; so...\nDegree=2;!x=1\n-2 0 1",
                                 "Degree=2; 3 numbers\nReal; 2020\n-2 0 1",
                                 "Degree=2; Real; -2 0 1",
                                 "Degree=2; Real; -2\n0\n1",
                             });
  check_all(poly("x^2 - 2"), {"dri 0 2 -2 0 1 % 1", "Degree=2; degree = 3; was wrong\nReal;\n-2 0 1"});
  CHECK_HAS(refusal("Degree 2;\nReal;\n-2\n0\n1"), "unknown option");
  CHECK_HAS(notes_on("Degree=1; Reel;\n1 2 3 4"), "skipped 'Reel;'");
  CHECK_HAS(refusal("Degree=2; Real; Sparse; 2 1\n0 -2"), "a term or a comment");
}

TEST_CASE("what starts as a .pol file is never read as a list") {
  for (const char* text : {"dri dense real integer\n0\n2\n-2\n0\n1", "dri,\n0,\n2,\n-2,\n0,\n1,",
                           "DRI\n0\n2\n-2\n0\n1", "\"dri\"\n0\n2\n-2\n0\n1",
                           "My polynomial\ndri\n0\n2\n-2\n0\n1", "dri: 0 2 -2 0 1", "dri\n-1\n2\n-2\n0\n1"}) {
    CAPTURE(std::string(text));
    CHECK_HAS(refusal(text), ".pol");
  }
  check_all(poly("x^2 - 2"), {",,\ndri 0 2 -2 0 1", "\"\"\nDegree=2; the real one\nReal;\n-2 0 1"});
  CHECK(poly("dri^2 - 2") == poly("x^2 - 2"));
  CHECK(poly("DCF\n-900\n250") == poly("250 - 900x"));
}
