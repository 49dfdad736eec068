#include "read/matrix_market.hpp"

#include <algorithm>
#include <charconv>
#include <limits>
#include <string>
#include <utility>
#include <vector>

#include "algebra/rational_matrix.hpp"
#include "text/cells.hpp"
#include "text/comments.hpp"
#include "text/marks.hpp"

namespace tridroot::detail {
namespace {

/// Takes the first word from a line. It is empty at the end of the line.
std::string_view take_market_word(std::string_view& line) {
  line = trim(line);
  const std::string_view word(line.begin(), std::ranges::find_if(line, is_space));
  line.remove_prefix(word.size());
  return word;
}

class MarketReader {
 public:
  explicit MarketReader(Reading& reading) : reading_(reading) {}

  SquareMatrix run() && {
    read_banner();
    read_size();
    is_coordinate_ ? read_coordinates() : read_array();
    if (next_line())
      reading_.fail(line_, "there are more entries than the " + std::to_string(count_) + " declared");
    for (std::vector<MatrixEntry>& row : matrix_.rows) std::ranges::sort(row, {}, &MatrixEntry::column);
    return MatrixAccess::wrap(std::move(matrix_));
  }

 private:
  enum class Field { real, integer, natural, complex, pattern };
  enum class Symmetry { general, symmetric, skew, hermitian };

  /// Takes a word of the banner, and returns its place among the choices.
  int choose(const std::string& what, std::initializer_list<std::string_view> choices) {
    const std::string_view word = take_market_word(line_);
    const auto* found = std::ranges::find(choices, lower_case(word));
    if (found != choices.end()) return static_cast<int>(found - choices.begin());
    std::string known;
    for (const std::string_view choice : choices) known.append(known.empty() ? "" : ", ").append(choice);
    reading_.fail(word, "the Matrix Market banner needs its " + what + " here (" + known + ")" +
                            (word.empty() ? "" : ", not " + quote(word)));
  }

  void read_banner() {
    const std::string_view banner = find_market_banner(reading_.source.text());
    std::string_view above = reading_.source.before(banner);
    if (!take_data_line(above).empty()) reading_.fail(banner, "a Matrix Market banner must start its file");
    rest_ = reading_.source.after(banner);
    line_ = banner.substr(banner.find_first_not_of('%'));
    take_market_word(line_);
    choose("object", {"matrix"});
    is_coordinate_ = choose("format", {"array", "coordinate"}) == 1;
    const int field =
        choose("field", {"double", "real", "integer", "unsigned-integer", "complex", "pattern"});
    field_ = static_cast<Field>(std::max(field - 1, 0));
    symmetry_ =
        static_cast<Symmetry>(choose("symmetry", {"general", "symmetric", "skew-symmetric", "hermitian"}));
    end_line("the banner");
    if (field_ == Field::pattern && (!is_coordinate_ || symmetry_ > Symmetry::symmetric))
      reading_.fail(banner, "a Matrix Market pattern must be in coordinates, and general or symmetric");
    if (field_ == Field::natural && symmetry_ == Symmetry::skew)
      reading_.fail(banner, "a skew-symmetric matrix has negative entries, so it cannot be unsigned");
    if (field_ != Field::complex && symmetry_ == Symmetry::hermitian)
      reading_.note("read a Hermitian matrix that is not complex as a symmetric one");
  }

  void read_size() {
    if (!next_line()) reading_.fail(rest_, "the Matrix Market file ends before the line with its size");
    const slong n = take_count("the number of rows");
    const slong columns = take_count("the number of columns");
    require_square(n, columns);
    const slong stored = symmetry_ == Symmetry::general ? n * n
                         : symmetry_ == Symmetry::skew  ? n * (n - 1) / 2
                                                        : n * (n + 1) / 2;
    const std::string_view at = trim(line_);
    count_ = is_coordinate_ ? take_count("the number of entries") : stored;
    if (count_ > n * n)
      reading_.fail(at, "a matrix of order " + std::to_string(n) + " cannot have " + quote(at) + " entries");
    end_line("the size");
    matrix_.rows.resize(static_cast<std::size_t>(n));
  }

  /// An array goes column by column. With a symmetry it has only the lower triangle, and a skew-symmetric one
  /// lacks the diagonal too.
  void read_array() {
    slong done = 0;
    for (slong column = 0; column < matrix_.order(); ++column) {
      const slong top = symmetry_ == Symmetry::general ? 0 : column + (symmetry_ == Symmetry::skew ? 1 : 0);
      for (slong row = top; row < matrix_.order(); ++row) {
        start_entry(done++);
        read_entry(row, column);
      }
    }
  }

  void read_coordinates() {
    const slong n = matrix_.order();
    std::vector<bool> is_given(static_cast<std::size_t>(n * n));
    bool has_remarked = false;
    for (slong done = 0; done < count_; ++done) {
      start_entry(done);
      const std::string_view at = line_;
      const slong row = take_index("a row index");
      const slong column = take_index("a column index");
      const bool is_above = symmetry_ != Symmetry::general && row < column;
      const auto place = static_cast<std::size_t>(is_above ? column * n + row : row * n + column);
      if (is_given[place]) {
        reading_.fail(at,
                      "the entry (" + std::to_string(row + 1) + ", " + std::to_string(column + 1) +
                          ") is given twice" +
                          (symmetry_ == Symmetry::general ? "" : ", counting what the symmetry implies") +
                          "; some programs add such duplicates and others keep the last, so give it once");
      }
      is_given[place] = true;
      if (is_above && !std::exchange(has_remarked, true)) {
        reading_.note(reading_.source.position(at) +
                      ": Matrix Market stores the lower triangle; applied the symmetry to the upper one too");
      }
      read_entry(row, column);
    }
  }

  /// Reads the rest of the line as a value, and stores it with the entry that the symmetry implies.
  void read_entry(slong row, slong column) {
    const std::string_view at = trim(line_);
    GaussianFraction z{integer(1), {}};
    if (field_ != Field::pattern) {
      const Rational re = take_number("a value");
      z = to_fraction(re, field_ == Field::complex ? take_number("an imaginary part") : Rational());
    }
    end_line("the entry");
    if (fmpz_is_zero(z.re) != 0 && fmpz_is_zero(z.im) != 0) return;
    if (row == column && symmetry_ == Symmetry::skew)
      reading_.fail(at, "the diagonal of a skew-symmetric matrix must be zero");
    if (row == column && symmetry_ == Symmetry::hermitian && fmpz_is_zero(z.im) == 0)
      reading_.fail(at, "the diagonal of a Hermitian matrix must be real");
    if (row != column && symmetry_ != Symmetry::general) {
      GaussianFraction implied = z;
      if (symmetry_ == Symmetry::skew) fmpz_neg(implied.re, implied.re);
      if (symmetry_ != Symmetry::symmetric) fmpz_neg(implied.im, implied.im);
      matrix_.rows[static_cast<std::size_t>(column)].push_back({row, std::move(implied)});
    }
    matrix_.rows[static_cast<std::size_t>(row)].push_back({column, std::move(z)});
  }

  /// Moves to the next line that is neither blank nor a comment, and returns whether there is one.
  bool next_line() {
    while (!rest_.empty()) {
      reading_.context.poll();
      line_ = trim(take_line(rest_));
      if (line_.empty()) continue;
      if (line_[0] != '%') return true;
    }
    return false;
  }

  void start_entry(slong done) {
    if (!next_line()) {
      reading_.fail(rest_, "the file ends after " + std::to_string(done) + " of the " +
                               std::to_string(count_) + " entries declared");
    }
  }

  void end_line(const char* what) const {
    const std::string_view extra = trim(line_);
    if (!extra.empty() && extra[0] != '%')
      reading_.fail(extra, quote(extra) + " is too much; this line should end after " + what);
  }

  std::string_view take(const char* what) {
    const std::string_view word = take_market_word(line_);
    if (word.empty()) reading_.fail(word, std::string("this line lacks ") + what);
    return word;
  }

  /// A count that does not fit in a word comes back as the largest that does.
  slong take_count(const char* what) {
    const std::string_view word = take(what);
    if (skip_digits(word, 0) != word.size())
      reading_.fail(word, quote(word) + " is not a whole number from 0, as " + what + " must be");
    slong count = std::numeric_limits<slong>::max();
    std::from_chars(word.data(), word.data() + word.size(), count);
    return count;
  }

  slong take_index(const char* what) {
    std::string_view at = line_;
    const slong index = take_count(what);
    if (index >= 1 && index <= matrix_.order()) return index - 1;
    const std::string_view word = take_market_word(at);
    reading_.fail(word, "the index " + quote(word) + " is out of range; indices run from 1 to " +
                            std::to_string(matrix_.order()));
  }

  Rational take_number(const char* what) {
    const std::string_view word = take(what);
    Rational value;
    if (!reading_.numbers.read_signed(word, value)) {
      const bool is_special = is_non_finite(word.substr(starts_with_any(word, "+-") ? 1 : 0));
      reading_.fail(word,
                    quote(word) + (is_special ? " is not a finite number" : " is not a decimal number"));
    }
    if ((field_ == Field::integer || field_ == Field::natural) && fmpz_is_one(fmpq_denref(value)) == 0)
      reading_.fail(word, quote(word) + " is not an integer, as the banner declares");
    if (field_ == Field::natural && fmpq_sgn(value) < 0)
      reading_.fail(word, quote(word) + " is not unsigned, as the banner declares");
    return value;
  }

  Reading& reading_;
  std::string_view line_;  // what is left of the current line
  std::string_view rest_;  // the text below that line
  bool is_coordinate_ = false;
  Field field_ = Field::real;
  Symmetry symmetry_ = Symmetry::general;
  slong count_ = 0;  // of the entries in the file
  RationalMatrix matrix_;
};

}  // namespace

std::string_view find_market_banner(std::string_view text) {
  for (std::size_t at = 0; (at = text.find('%', at)) != npos;) {
    std::string_view rest = text.substr(at);
    const std::string_view line = take_line(rest);
    std::string_view words = line.substr(std::min(line.find_first_not_of('%'), line.size()));
    const bool is_exact = line.starts_with("%%") && !words.starts_with(' ');
    if (is_spelt(take_market_word(words), {"matrixmarket"}) &&
        (is_exact || is_spelt(take_market_word(words), {"matrix"})))
      return line;
    at += line.size();
  }
  return {};
}

SquareMatrix read_matrix_market(Reading& reading) { return MarketReader(reading).run(); }

}  // namespace tridroot::detail
