// Turns a line of roots into terms: signed numbers, each real or imaginary.
#pragma once

#include <optional>
#include <vector>

#include "text/lexer.hpp"
#include "text/reading.hpp"
#include "tridroot/numbers.hpp"

namespace tridroot::detail {

struct RootTerm {
  std::optional<mpq_class> value;  ///< missing for NaN or infinity
  bool imaginary = false;
  bool continues = false;  ///< whether it has a sign, and no separator before it
  bool whole = false;      ///< whether it is written as an integer
  long group = 0;          ///< the same for terms with no bracket between them
};

struct RootRow {
  std::string_view text;
  std::vector<RootTerm> terms{};
  bool round_brackets = false;
  bool opens_list = false;
  bool bare_comma = false;  ///< whether a comma stands between whole numbers, as a decimal comma does
};

class RootsScanner {
 public:
  explicit RootsScanner(Reading& reading) : reading_(reading) {}

  [[nodiscard]] RootRow scan(std::string_view line);
  /// An upper bound on the digits of the longest number so far.
  [[nodiscard]] long digits() const { return digits_; }

  [[noreturn]] void refuse_comma(std::string_view line) const;

 private:
  using Kind = Token::Kind;

  mpq_class number(const Token& token);
  RootTerm term(Token& token, std::string_view& rest, bool after_lone_sign);

  Reading& reading_;
  long digits_ = 0;
  long group_ = 0;
};

}  // namespace tridroot::detail
