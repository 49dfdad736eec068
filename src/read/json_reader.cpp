#include "read/json_reader.hpp"

#include "algebra/rational_matrix.hpp"
#include "answer/names.hpp"
#include "answer/problem.hpp"
#include "arith/rounding.hpp"
#include "read/problem_reader.hpp"
#include "tridroot/errors.hpp"

namespace tridroot::detail {
namespace {

using Keys = std::initializer_list<const char*>;

constexpr Keys fit_keys{"tolerance", "merged", "leading", "backward_error", "condition", "clusters"};
constexpr Keys weight_keys{"weight", "weight_radius", "weight_double"};

/// Refuses keys of the format that mean nothing in `place`, since their claims would go unchecked.
void refuse_keys(const JsonValue& object, Keys keys, const char* place) {
  for (const char* key : keys) {
    if (object.has(key)) object[key].require(false, std::string("left out of ") + place);
  }
}

/// Turns the JSON of an answer into results. Keys that the format does not have are ignored.
class AnswerReader {
 public:
  explicit AnswerReader(Reading& reading) : reading_(reading), top_(reading.source, reading.context) {
    if (const std::string_view format = top_["format"].text();
        format != format_name && format != extended_format_name)
      throw InputError("the format " + quote(format) + " is not known; this version reads " +
                       std::string(format_name) + " and " + std::string(extended_format_name));
  }

  Problem problem() {
    if (is_rule()) throw InputError("this is an answer of gauss, which holds no polynomial");
    if (!top_.has("formula") || top_["format"].text() == format_name) return Problem::of(polynomial());
    refuse_keys(top_, {"polynomial"}, "an answer with a formula");
    refuse_keys(top_, fit_keys, "an answer with a formula");
    try {
      return read_own_formula(decode(top_["formula"].text()), reading_.context);
    } catch (const InputError& error) {
      throw InputError(std::string("formula, ") + error.what());
    }
  }

  SquareMatrix matrix() {
    RowCollector rows;
    top_["matrix"].for_each([&](const JsonValue& row) {
      row.for_each([&](const JsonValue& entry) {
        reading_.context.poll();
        rows.add(entry.number_text() == "0" ? GaussianFraction() : fraction(entry));
      });
      rows.end_row();
    });
    return std::move(rows).finish();
  }

  Stored answer() {
    // Readers of the first format ignore these keys, and would take the roots for other ones than we do.
    if (top_["format"].text() == format_name) refuse_keys(top_, {"within", "local"}, "the format tridroot/1");
    if (top_.has("function")) return zeros();
    if (is_rule()) return rule();
    Answer a{problem()};
    const ProblemData& data = ProblemAccess::data(a.problem);
    a.zeros = solution(data.numerator.polynomial, zero_keys);
    // The first format has none of the keys below, so its readers ignore them.
    if (is_extended()) add_quotient(a);
    return StoredAnswer{std::move(a), top_["degree"].count(), top_["certified"].flag(), of_matrix()};
  }

 private:
  [[nodiscard]] bool is_extended() const { return top_["format"].text() == extended_format_name; }
  [[nodiscard]] bool is_rule() const { return is_extended() && top_.has("family"); }

  /// Visits the listed roots, and then the excluded ones.
  void for_each_root(const SideKeys& keys, const std::function<void(const JsonValue&)>& visit) const {
    for (const char* key : {keys.roots, keys.excluded}) {
      if (top_.has(key)) top_[key].for_each(visit);
    }
  }

  AnyPolynomial polynomial() {
    const JsonValue v = top_["polynomial"];
    const std::string_view basis = v["basis"].text();
    if (basis != "monomial" && basis != "chebyshev")
      throw InputError("the basis " + quote(basis) + " is not known");
    RationalPoly p = from_fractions(each(v["ascending"], &AnswerReader::fraction));
    if (basis == "chebyshev")
      return PolynomialAccess::wrap(std::move(p), v.has("domain") ? interval(v["domain"]) : Interval{-1, 1});
    refuse_keys(v, {"domain"}, "a polynomial in powers");
    return PolynomialAccess::wrap(std::move(p));
  }

  template <class Item>
  std::vector<Item> each(const JsonValue& list, Item (AnswerReader::*read)(const JsonValue&)) {
    std::vector<Item> items;
    list.for_each([&](const JsonValue& item) {
      reading_.context.poll();
      items.push_back((this->*read)(item));
    });
    return items;
  }

  GaussianFraction fraction(const JsonValue& v) {
    const std::string written = decode(v.number_text());
    const Source outer = std::exchange(reading_.source, Source(written));
    try {
      GaussianFraction number = read_constant(written, reading_);
      reading_.source = outer;
      return number;
    } catch (const InputError& error) {
      throw InputError(v.path() + ", " + error.what());
    }
  }

  mpq_class real(const JsonValue& v) {
    GaussianRational z = to_rational(fraction(v));
    v.require(z.im == 0, "real");
    return std::move(z.re);
  }

  Decimal decimal(const JsonValue& v) {
    std::optional<Decimal> x = reading_.numbers.read_decimal(v.number_text());
    if (!x) x = exact_decimal(real(v));
    v.require(x.has_value(), "a decimal");
    return std::move(*x);
  }

  double binary(const JsonValue& v) {
    const double sign = v.text().starts_with('-') ? -1 : 1;
    if (is_among(v.text(), {"inf", "-inf"})) return sign * HUGE_VAL;
    const mpq_class exact = real(v);
    const double x = nearest_double(exact);
    v.require(std::isfinite(x) && exact == x, "a double");
    return x == 0 ? sign * 0.0 : x;
  }

  mpq_class interval_end(const JsonValue& v) {
    if (!is_among(v.number_text(), {"inf", "-inf"})) return real(v);
    v.require(is_extended(), "finite in the format " + std::string(format_name));
    return v.number_text() == "inf" ? Interval::infinity() : mpq_class(-Interval::infinity());
  }

  Interval interval(const JsonValue& v) {
    const std::vector<mpq_class> ends = each(v, &AnswerReader::interval_end);
    v.require(ends.size() == 2, "a list of two ends");
    return {ends[0], ends[1]};
  }

  Root root(const JsonValue& v) {
    refuse_keys(v, {"certified", "at_end", "kind"}, "an answer of solve");
    Root r{decimal(v["re"]), decimal(v["im"]), decimal(v["radius"]), v["multiplicity"].count(),
           v["real"].flag()};
    if (v.has("exact")) r.exact = to_rational(fraction(v["exact"]));
    if (v.has("re_double") || v.has("im_double"))
      r.rounded.emplace(binary(v["re_double"]), binary(v["im_double"]));
    if (v.has("uncertainty")) r.uncertainty = decimal(v["uncertainty"]);
    return r;
  }

  Cluster cluster(const JsonValue& v) {
    return {decimal(v["re"]), decimal(v["im"]), decimal(v["radius"]), v["count"].count()};
  }

  ProvedNumber number(const JsonValue& v) {
    ProvedNumber n{decimal(v["re"]), decimal(v["im"]), decimal(v["radius"])};
    if (v.has("exact")) n.exact = to_rational(fraction(v["exact"]));
    return n;
  }

  std::vector<ProvedNumber> residues(const JsonValue& pole) {
    return each(pole["residues"], &AnswerReader::number);
  }

  /// Reads the poles and the partial fractions, where there are any.
  void add_quotient(Answer& a) {
    if (top_.has(pole_keys.roots)) {
      refuse_keys(top_, fit_keys, "an answer with poles");
      a.poles = solution(ProblemAccess::data(a.problem).denominator_or_one().polynomial, pole_keys);
    } else {
      refuse_keys(top_, {pole_keys.excluded, pole_keys.counts}, "an answer without poles");
    }
    for_each_root(zero_keys, [](const JsonValue& zero) { refuse_keys(zero, {"residues"}, "a zero"); });
    if (top_.has("direct")) a.fractions = {each(top_["direct"], &AnswerReader::number)};
    for_each_root(pole_keys, [&](const JsonValue& pole) {
      if (!a.fractions) return refuse_keys(pole, {"residues"}, "an answer without a polynomial part");
      a.fractions->residues.push_back(residues(pole));
    });
  }

  void refuse_blocks(const char* place) const {
    refuse_keys(top_, {"diagonalisable"}, place);
    for_each_root(zero_keys, [&](const JsonValue& root) { refuse_keys(root, {"jordan"}, place); });
  }

  std::optional<StoredMatrix> of_matrix() {
    if (!is_extended()) {
      // A user may have added a matrix to such an answer, but with these keys it is a claim of eig.
      if (!top_.has("matrix")) return std::nullopt;
      refuse_blocks("the format tridroot/1");
      return std::nullopt;
    }
    for_each_root(zero_keys, [](const JsonValue& root) {
      refuse_keys(root, weight_keys, "an answer without a family");
    });
    if (!top_.has("matrix")) {
      refuse_blocks("an answer without a matrix");
      return std::nullopt;
    }
    refuse_keys(top_, {"formula", "poles", "direct"}, "an answer of eig");
    StoredMatrix stored{matrix(), {}, top_["diagonalisable"].flag()};
    for_each_root(zero_keys, [&](const JsonValue& root) {
      std::vector<long>& sizes = stored.jordan.emplace_back();
      root["jordan"].for_each([&](const JsonValue& size) { sizes.push_back(size.count()); });
    });
    return stored;
  }

  GaussWeight weight(const JsonValue& node) {
    refuse_keys(node, {"jordan", "residues"}, "an answer of gauss");
    // A weight is never written out in full, so its exponent does not count towards the size of the input.
    const auto scaled = [&](const JsonValue& v) {
      std::optional<Decimal> x = NumberReader().read_decimal(v.number_text());
      v.require(x.has_value(), "a decimal");
      return std::move(*x);
    };
    GaussWeight w{scaled(node["weight"]), scaled(node["weight_radius"])};
    if (node.has("weight_double")) w.rounded = binary(node["weight_double"]);
    return w;
  }

  GaussRule rule() {
    refuse_keys(top_, fit_keys, "an answer of gauss");
    refuse_keys(top_,
                {"polynomial", "formula", "matrix", "diagonalisable", "real_only", "interval", "within",
                 "local", "excluded", "counts", "poles", "excluded_poles", "pole_counts", "direct", "extrema",
                 "singularities"},
                "an answer of gauss");
    const auto* name =
        std::ranges::find(gauss_names, top_["family"].text(), [](const auto& known) { return known.first; });
    top_["family"].require(name != gauss_names.end(), "the name of a family of Gauss rules");
    const auto parameter = [&](const char* key, int place) {
      if (place <= parameter_count(name->second)) return real(top_[key]);
      refuse_keys(top_, {key}, "a rule of this family");
      return mpq_class();
    };
    GaussRule r{name->second,
                parameter("alpha", 1),
                parameter("beta", 2),
                top_["digits"].count(),
                each(top_["roots"], &AnswerReader::root),
                each(top_["roots"], &AnswerReader::weight)};
    top_["degree"].require(top_["degree"].count() == std::ssize(r.nodes), "the number of nodes");
    top_["certified"].require(top_["certified"].flag(), "true in an answer of gauss");
    return r;
  }

  Solution solution(const AnyPolynomial& p, const SideKeys& keys) {
    refuse_keys(top_, {"extrema", "singularities"}, "an answer of solve");
    Solution s{p, top_["digits"].count(), each(top_[keys.roots], &AnswerReader::root)};
    s.real_only = top_.has("real_only") && top_["real_only"].flag();
    if (top_.has("interval")) s.interval = interval(top_["interval"]);
    if (top_.has("within")) {
      const JsonValue disc = top_["within"];
      s.within = {{real(disc["re"]), real(disc["im"])}, real(disc["radius"])};
    }
    s.local = top_.has("local") && top_["local"].flag();
    if (top_.has(keys.excluded)) s.excluded = each(top_[keys.excluded], &AnswerReader::root);
    if (top_.has(keys.counts)) {
      const JsonValue c = top_[keys.counts];
      s.counts = {c["left"].count(),   c["on_axis"].count(),   c["right"].count(),
                  c["inside"].count(), c["on_circle"].count(), c["outside"].count()};
    }
    if (std::ranges::any_of(fit_keys, [&](const char* key) { return top_.has(key); })) {
      s.fit = Fit{real(top_["tolerance"]),         to_rational(fraction(top_["leading"])),
                  decimal(top_["backward_error"]), top_["merged"].flag(),
                  decimal(top_["condition"]),      each(top_["clusters"], &AnswerReader::cluster)};
    }
    return s;
  }

  Zero zero(const JsonValue& v) {
    refuse_keys(v, {"exact", "re_double", "im_double", "uncertainty"}, "an answer of zeros");
    if (!extrema_) refuse_keys(v, {"kind"}, "an answer without extrema");
    v.require(v["real"].flag() && decimal(v["im"]).is_zero(), "real");
    const auto* kind = std::ranges::find(extremum_names, extrema_ ? v["kind"].text() : "");
    v.require(kind != extremum_names.end() && extrema_ == !kind->empty(), "of a known kind");
    return {decimal(v["re"]),          decimal(v["radius"]),
            v["multiplicity"].count(), v["certified"].flag(),
            v["at_end"].flag(),        static_cast<Extremum>(kind - extremum_names.begin())};
  }

  Singularity singularity(const JsonValue& v) { return {decimal(v["x"]), decimal(v["radius"])}; }

  Zeros zeros() {
    refuse_keys(top_, {"polynomial", "degree", "real_only", "excluded", "counts"}, "an answer of zeros");
    refuse_keys(top_, fit_keys, "an answer of zeros");
    top_["format"].require(top_["format"].text() == format_name,
                           std::string(format_name) + " in an answer of zeros");
    std::vector<std::string> ends;
    top_["interval"].for_each([&](const JsonValue& end) { ends.emplace_back(end.text()); });
    top_["interval"].require(ends.size() == 2, "a list of two ends");
    Zeros z{std::string(top_["function"].text()),
            ends[0],
            ends[1],
            top_["digits"].count(),
            top_["extrema"].flag(),
            top_["certified"].flag()};
    extrema_ = z.extrema;
    z.roots = each(top_["roots"], &AnswerReader::zero);
    z.singularities = each(top_["singularities"], &AnswerReader::singularity);
    return z;
  }

  Reading& reading_;
  JsonValue top_;
  bool extrema_ = false;
};

}  // namespace

Problem read_json_problem(Reading& reading) {
  Problem problem = AnswerReader(reading).problem();
  if (!reading.takes_problem && !problem.polynomial())
    throw InputError(
        "this answer has a denominator or an irrational number, and a rational polynomial is needed here");
  return problem;
}

SquareMatrix read_json_matrix(Reading& reading) { return AnswerReader(reading).matrix(); }

Stored read_json_answer(Reading& reading) { return AnswerReader(reading).answer(); }

}  // namespace tridroot::detail
