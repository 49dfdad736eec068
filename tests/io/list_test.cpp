#include "support/test.hpp"

using namespace tridroot;
using namespace tridroot::testing;

namespace {

void check_all(const Polynomial& expected, const std::vector<std::string>& texts) {
  for (const std::string& text : texts) {
    CAPTURE(text);
    CHECK(message_of<Error>([&] { CHECK(poly(text) == expected); }) == "nothing thrown");
  }
}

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
             "1,,\n-6.5,,\n,,\n11,,\n-6,,",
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

TEST_CASE("a list that could mean two things is refused, with the cure") {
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
      {std::string("1 2\0\0\1 3", 8), "not text"}};
  for (const auto& c : cases) {
    CAPTURE(c.first);
    CHECK_HAS(message_of<InputError>([&] { return poly(c.first); }), c.second);
  }
}

TEST_CASE("a skipped heading is mentioned") {
  std::string notes;
  static_cast<void>(
      Polynomial::parse("gain\n-1\n-2", {.note = [&](const std::string& note) { notes += note; }}));
  CHECK(notes == "skipped the heading 'gain'");
}

TEST_CASE("a cell that a spreadsheet spoilt is named, and never dropped") {
  const auto refusal = [](const char* text) { return message_of<InputError>([&] { return poly(text); }); };
  CHECK_HAS(refusal("1\n#DIV/0!\n3"), "line 2, column 1: '#DIV/0!'");
  CHECK_HAS(refusal("1\n(6.5)\n3"), "could be negative");
  CHECK_HAS(refusal("\"\"\n2\n3"), "empty");
  CHECK_HAS(refusal("1,n/a,3,4"), "'n/a' is not a number");
  CHECK(poly("sep=;\n1,5;2") == poly("1.5x + 2"));
  CHECK(poly("```csv\n1,5\n```\n") == poly("x + 5"));
}
