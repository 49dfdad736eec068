#include "support/command.hpp"

#include <algorithm>

#include "support/test.hpp"

using namespace tridroot::testing;

namespace {

void check_refused(const std::string& line, int status, const std::string& phrase) {
  CAPTURE(line);
  const Outcome outcome = Shell().run(line);
  CHECK(outcome.status == status);
  CHECK(outcome.out.empty());
  CHECK(std::count(outcome.err.begin(), outcome.err.end(), '\n') == 1);
  CHECK_HAS(outcome.err, phrase);
}

}  // namespace

TEST_CASE("INPUT is a formula, a list, a file or standard input") {
  const Shell shell;
  shell.write("p.pol", "dri 0 2  2 -3 1");
  for (const char* line :
       {"tridroot solve 'x^2 - 3x + 2' --format csv", "tridroot --format csv '-x^2+3x-2'",
        "tridroot '-1 3 -2' --format=csv", "tridroot '[1, -3, 2]' --format csv",
        "tridroot '2 -3 1' --ascending --format csv", "tridroot p.pol --format csv --threads 99",
        "echo 1 -3 2 | tridroot - --format csv",
        "tridroot p.pol --format json | tridroot solve - --format csv",
        "tridroot --method companion --digits 08 --timeout 1e30 --format csv -- '-(x-1)(x-2)'"}) {
    CAPTURE(line);
    const Outcome outcome = shell.run(line);
    CHECK(outcome.status == 0);
    CHECK(outcome.out == "re,im,radius,multiplicity,real\n1,0,0,1,true\n2,0,0,1,true\n");
    CHECK(outcome.err == "");
  }
}

TEST_CASE("statistics go to standard error, and help to standard output") {
  const Shell shell;
  const Outcome outcome = shell.run("tridroot '(x-1)^9 (x-2)' --stats");
  CHECK(outcome.out == shell.run("tridroot '(x-1)^9 (x-2)'").out);
  CHECK_HAS(outcome.err, "multiplicity 9: exact tridiagonal form");
  CHECK_HAS(outcome.err, "ms  proof");
  CHECK_HAS(shell.run("tridroot --help").out, "explain");
  CHECK_HAS(shell.run("tridroot solve --help").out, "--digits");
  CHECK_HAS(shell.run("tridroot help zeros").out, "--extrema");
  for (const std::string flag : {"--version", "-V"})
    CHECK_HAS(shell.run("tridroot " + flag).out, "tridroot 0.");
  CHECK_HAS(shell.run("tridroot explain 't^3 - 2t^2 - 5t + 6' --method companion --steps 21").out,
            "A21\n     2.9997");
}

TEST_CASE("bad input or usage gets a message of one line and status 2") {
  check_refused("tridroot 'x^2 + + '", 2, "column 8");
  check_refused("tridroot 0", 2, "zero");
  check_refused("tridroot", 2, "no input");
  check_refused("tridroot solve", 2, "INPUT");
  check_refused("tridroot x^2 - 1", 2, "quotes");
  check_refused("tridroot x --digits 0", 2, "--digits");
  check_refused("tridroot x --digits -3", 2, "'-3'");
  check_refused("tridroot x --timeout nan", 2, "--timeout");
  check_refused("tridroot x --method newton", 2, "tridiagonal");
  check_refused("tridroot x --colour", 2, "no option '--colour'");
  check_refused("tridroot x --digit 5", 2, "did you mean --digits?");
  check_refused("tridroot slove x^2-1", 2, "'slove' is not a command");
  check_refused("tridroot --threads 1 factor x", 2, "put the command factor first");
  check_refused("tridroot x --interval inf inf", 2, "lower end first");
  check_refused("tridroot '1 2' --basis chebyshev --domain 0 inf", 2, "finite ends");
  check_refused("tridroot zeros 'sin(x)' --interval 0 oo", 2, "zeros needs finite ends");
  check_refused("echo x | tridroot --batch - --format csv", 2, "JSON");
  for (const std::string name : {"20.pol", "p.m", "'poly(1).txt'"})
    check_refused("tridroot " + name, 2, "neither a file");
  check_refused("tridroot zeros 2020.txt --interval 0 1", 2, "neither a file");
  check_refused("tridroot grade x roots", 2, "check the name");
  check_refused("tridroot data/wilk20.pol", 2, "neither a file");
  check_refused("tridroot wilk20", 2, "neither a file");
  check_refused("tridroot .", 2, "directory");
  check_refused("tridroot explain x --steps 3", 2, "companion");
}

TEST_CASE("every command guesses alike whether an argument names a missing file") {
  for (const std::string name : {"2020.txt", "2020.jsonl", "p.m", "./p", "wilk20.py", "'my data.csv'"}) {
    for (const std::string line : {"tridroot ", "tridroot zeros --interval 0 1 ", "tridroot grade x "})
      check_refused(std::string(line).append(name), 2, "neither a file");
  }
  check_refused("tridroot alpha", 2, "neither a file");
  for (const char* line : {"tridroot x-1.e5", "tridroot zeros x-1.e0 --interval 0 2",
                           "tridroot zeros x-np.pi --interval 0 4", "tridroot grade x+1.e5 -- -1.e5"}) {
    CAPTURE(std::string(line));
    CHECK(Shell().run(line).status == 0);
  }
}

TEST_CASE("a limit, the timeout or lost output gets status 3") {
  check_refused("tridroot x^99999999999", 3, "limit");
  check_refused("tridroot x --digits 99999999999999999999", 3, "limit");
  check_refused("tridroot 'x^200000 + x + 1' --method aberth --timeout 0.2", 3, "time limit");
  check_refused("mkfifo idle; tridroot - --timeout 0.1 <> idle", 3, "time limit");
  check_refused("tridroot x > /dev/full", 3, "could not be written");
  check_refused("set -o pipefail; tridroot 'x^9000 - 2' | true", 3, "could not be written");
}

TEST_CASE("a long solve shows progress on a terminal, and clears it") {
  const Outcome outcome =
      Shell().run("script -qec \"tridroot 'x^200000 + x + 1' --method aberth --timeout 3\" /dev/null");
  CHECK_HAS(outcome.out, " s: ");
  CHECK_HAS(outcome.out, "\r\033[Ktridroot: the time limit");
}

TEST_CASE("input past a limit is refused at once, even in 2 GiB") {
  // A sanitizer's shadow memory does not fit under a limit on address space.
  const std::string small = TRIDROOT_SANITIZED ? "" : "ulimit -v 2097152; ";
  for (const char* line : {"tridroot 'x^99999999999'", "tridroot '(x+1)^10000000'", "tridroot 1e999999999999",
                           "tridroot '9^9^9^9'", "head -c 100000 /dev/zero | tr '\\0' '(' | tridroot -",
                           "echo 'dri 0 1000000000000 1 2' | tridroot -",
                           "(printf '{\"a\": '; head -c 100000 /dev/zero | tr '\\0' '[') | tridroot verify -",
                           "tridroot 'x^100000 - 2' --digits 100000", "truncate -s 600M big; tridroot big",
                           "(yes x+ | head -n 600000; echo x^2000001) | tridroot -",
                           "(printf '{\"a\": ['; yes 1, | head -n 2000005) | tridroot -"}) {
    check_refused(small + line, 3, "limit");
  }
  if (!TRIDROOT_SANITIZED) check_refused("ulimit -v 200000; tridroot '(x+1)^30000 + 1'", 3, "out of memory");
}

TEST_CASE("the options of solve reach the library") {
  const Shell shell;
  CHECK(shell.run("tridroot 'x^3 - x' --interval -1 -1/2 --doubles --format csv").out ==
        "re,im,radius,multiplicity,real,re_double,im_double\n-1,0,0,1,true,-0x1p+0,0x0p+0\n");
  CHECK_HAS(shell.run("tridroot --real --counts 'x^3 + x'").out, "0 left, 3 on, 0 right");
  CHECK_HAS(shell.run("tridroot '0 1' --basis chebyshev --domain -4 10 --format csv").out, "\n3,0,0,1,");
  CHECK_HAS(shell.run("tridroot '1 -0.1' --as-doubles").out, "3602879701896397/36028797018963968");
  CHECK_HAS(shell.run("tridroot '1 -0.2 0.010000000000000002'").err, "--tolerance double");
  CHECK_HAS(shell.run("tridroot '1 -0.2 0.010000000000000002' --tolerance double --format csv").out,
            "\n0.1,0,0,2,");
  CHECK(shell.run("tridroot factor 'x^3 - x^2'").out == "multiplicity 1: x - 1\nmultiplicity 2: x\n");
  check_refused("tridroot x --interval 1", 2, "--interval");
  check_refused("tridroot x --interval 0 pi", 2, "--interval");
  check_refused("tridroot '1 2' --domain 0 1", 2, "Chebyshev");
  check_refused("tridroot x --basis chebyshev", 2, "list");
  check_refused("tridroot '1 2' --basis chebyshev --tolerance 1e-3", 2, "tolerance");
  CHECK_HAS(shell.run("tridroot '1 -2.0001 1.0001' --counts --tolerance 1e-3").out,
            "within the tolerance may differ");
}

TEST_CASE("zeros, verify and grade set the exit status") {
  const Shell shell;
  const Outcome poles =
      shell.run("tridroot zeros '-tan(x)' --interval -pi/4 '2*pi' --format json | tee a.json");
  CHECK_HAS(poles.out, "\"re\": \"3.14159265358979");
  CHECK_HAS(poles.err, "singularity at x = 1.5707963");
  CHECK(shell.run("tridroot verify a.json").status == 0);
  CHECK(shell.run("sed s/3.1415/3.1416/ a.json | tridroot verify -").status == 1);
  CHECK(shell.run("tridroot grade 'x^2 - 2' '1.414 -1.414' --max-error 1e-3").status == 0);
  CHECK(shell.run("echo 1.414 -1.414 | tridroot grade 'x^2 - 2' - --max-error 1e-4").status == 1);
  CHECK(shell.run("tridroot grade 'x^2 - 2' 1.414").status == 1);
  check_refused("tridroot grade x roots.txt", 2, "neither a file");
  check_refused("tridroot verify nothing.json", 2, "No such file");
  check_refused("tridroot zeros 'sin(x)'", 2, "--interval");
}

TEST_CASE("a plot that fails leaves the old file whole") {
  const Shell shell;
  CHECK(shell.run("tridroot 'x^3 - 1' --plot a.svg").status == 0);
  const std::string old = shell.read("a.svg");
  CHECK_HAS(old, "3 simple roots");
  CHECK(shell.run("(ulimit -f 4; tridroot 'x^300 - 1' --plot a.svg > /dev/null)").status == 3);
  CHECK(shell.run("tridroot 0 --plot a.svg").status == 2);
  CHECK(shell.read("a.svg") == old);
  CHECK(shell.run("ls").out == "a.svg\n");
  CHECK(shell.run("tridroot x --plot no/such/folder.svg").status == 2);
  CHECK(shell.run("echo x > p; tridroot p --plot ./p").status == 2);
  CHECK(shell.read("p") == "x\n");
  check_refused("tridroot x --plot a.png", 2, "SVG");
}

TEST_CASE("a batch keeps its order, and goes on past a bad line") {
  const Shell shell;
  const Outcome outcome = shell.run(
      "printf 'x - 1\\r\\n\\n# note\\nx \"\\\\\\nx^9999999999\\r1 -2' | tee lines | tridroot --batch -");
  CHECK(outcome.status == 3);
  CHECK(std::count(outcome.out.begin(), outcome.out.end(), '\n') == 4);
  CHECK_HAS(
      outcome.out,
      "\n{\"line\": 4, \"error\": \"column 3: unexpected '\\\"'\", \"status\": 2}\n{\"line\": 5, \"error\"");
  CHECK_HAS(outcome.out, "\n{\"line\": 6, \"format\"");
  CHECK_HAS(outcome.err, "2 lines failed");
  for (const std::string encoding : {"UTF-16", "UTF-16BE"})
    CHECK(shell.run("iconv -t " + encoding + " lines | tridroot --batch -").out == outcome.out);
  CHECK(shell.run("head -n 1 lines | tridroot --batch - | tridroot verify -").status == 0);
  const std::string many = "seq 3000 | sed 's/.*/x^5 - x - &/' | tridroot --batch - ";
  CHECK(shell.run(many + "--threads 1").out == shell.run(many).out);
  check_refused("echo x | tridroot --batch - > /dev/full", 3, "could not be written");
}

TEST_CASE("a batch may have a heading, keeps its remarks, and can be verified whole") {
  const Shell shell;
  shell.write("rows", "sep=,\na,b,c\n1,-3,2\n,,\n1,5\n");
  const Outcome outcome = shell.run("tridroot --batch rows | tee answers");
  CHECK(outcome.err == "tridroot: skipped the heading 'a,b,c'\n");
  CHECK(outcome.out.starts_with("{\"line\": 3, \"format\""));
  CHECK_HAS(outcome.out, "\n{\"line\": 5, \"remark\": \"read '1,5' as two coefficients");
  CHECK(shell.run("tridroot verify answers").out == "verified\n");
  CHECK_HAS(shell.run("sed 's/\"re\": \"-5\"/\"re\": \"-4\"/' answers | tridroot verify -").out,
            "rejected: line 2: ");
  CHECK_HAS(shell.run("printf 'x\\nword\\n' | tridroot --batch - | tridroot verify -").out,
            "no answer is on 1 line");
  CHECK_HAS(shell.run("echo 'lambda^2 - 2;' | tridroot --batch -").out, "1.414");
  CHECK(shell.run("printf 'My title,,\\na,b,c\\nx^2-2,,\\n' | tridroot --batch -")
            .out.starts_with("{\"line\": 3, \"format"));
  check_refused("printf 'id,a,b\\n7,1,2\\n' | tridroot --batch -", 2, "index");
}

TEST_CASE("a batch is verified however another program has spaced its lines") {
  const Shell shell;
  CHECK(shell.run("printf 'x^2-2\\nx-3\\n' | tridroot --batch - | tr -d ' ' | tridroot verify -").out ==
        "verified\n");
  CHECK_HAS(shell.run("printf 'x\\nword\\n' | tridroot --batch - | tr -d ' ' | tridroot verify -").out,
            "no answer is on 1 line");
  check_refused("(echo x | tridroot --batch -; echo '{\"line\": 2}') | tridroot verify -", 2, "line 2: ");
}

TEST_CASE("the rows of a batch are read by its header") {
  const Shell shell;
  const auto batch = [&](const std::string& text) {
    shell.write("rows", text);
    return shell.run("tridroot --batch rows");
  };
  for (const char* text : {"a,b,c\n1,-3,", "a;b;c\n1;;", "a\tb\tc\n\t-3\t2", "a,b,c\n1,-3,\"\"",
                           "a,b,c\n1,-3, # lost", "a,b,c,note\n1,-3,,lost"}) {
    CAPTURE(std::string(text));
    CHECK(batch(text).status == 2);
    CHECK_HAS(batch(text).out, "a cell is empty");
  }
  CHECK_HAS(batch("name,a,b,c\n#1,1,-3,2").out, "a comment or a row");
  CHECK_HAS(batch("a,b,c,id\n1,-3,2,7").err, "index");
  CHECK_HAS(batch("a,b,c\n1,-3").out, "3 names above 2 numbers");
  for (const char* text : {"a,b,c\n1,-3,2,", "const,x^2,x\n2,1,-3", "1 x x^2\n2 -3 1",
                           "name,a,b,c,note\nmy one,1,-3,2,5 %, or so", "polynomial,note\nx^2-3x+2,a = b"}) {
    CAPTURE(std::string(text));
    CHECK_HAS(batch(text).out, R"("ascending": ["2", "-3", "1"])");
  }
}

TEST_CASE("a tolerance is suggested only if the numbers as typed look rounded") {
  const Shell shell;
  for (const std::string exact : {"(1+r)**24 - 1.25", "(1+r)**24 - 1.2345678", "1 -3.003 3.006002 -1.003002",
                                  "(x - 1.05)^8 - 1e-15", "x^2 - 2.1x + 1.05^2 + 1e-15"})
    CHECK(shell.run("tridroot '" + exact + "'").err == "");
  CHECK_HAS(shell.run("tridroot '(x - 3)(x^2 - 0.66666667x + 0.11111111) = 0'").err, "--tolerance 5e-");
  CHECK_HAS(shell.run("tridroot '1 -0.2 0.01' --as-doubles").err, "--tolerance double");
}

TEST_CASE("verify says which checker it used, and --strict forces the independent one") {
  const Shell shell;
  const Outcome small = shell.run("tridroot 'x^3 - 2' --format json | tridroot verify - --strict");
  CHECK(small.out == "verified\n");
  CHECK_HAS(small.err, "independent checker");
  CHECK_HAS(shell.run("printf 'x - 1\\nx^6000 - 2\\n' | tridroot --batch - | tridroot verify -").err,
            "solver's own");
  check_refused("tridroot zeros 'sin(x)' --interval 1 4 --format json | tridroot verify - --strict", 2,
                "zeros");
}

TEST_CASE("another basis serves a batch too, and takes no tolerance") {
  const Outcome outcome = Shell().run("printf '1 2\\n1 4\\n' | tridroot --batch - --basis hermite");
  CHECK_HAS(outcome.out, R"("exact": "-1/4")");
  CHECK_HAS(outcome.out, R"("exact": "-1/8")");
  check_refused("tridroot '1 2' --basis legendre --tolerance 1e-9", 2, "would measure other coefficients");
}

TEST_CASE("an end of --interval may be infinite, however that is spelt") {
  for (const std::string end : {"inf", "+inf", "Infinity", "oo", "\u221E"})
    CHECK_HAS(Shell().run("tridroot 'x^3 - 2x' --interval 0 " + end).out,
              "2 distinct real roots in [0, inf)");
  for (const std::string end : {"-inf", "-oo", "\u2212\u221E"})
    CHECK_HAS(Shell().run("tridroot 'x^3 - 2x' --interval " + end + " -1").out,
              "1 distinct real root in (-inf, -1]");
}

TEST_CASE("--within selects a disc, and only JSON without --local keeps the other roots") {
  const Shell shell;
  const std::string solve = "tridroot 'x^4 - 1' --within -1 -1 1 ";
  CHECK(shell.run(solve + "--format csv").out ==
        "re,im,radius,multiplicity,real\n-1,0,0,1,true\n0,-1,0,1,false\n");
  CHECK_HAS(shell.run(solve + "--interval -inf 0").out,
            "1 distinct real root in (-inf, 0] and within 1 of -1-i");
  CHECK(tridroot::read_solution(shell.run(solve + "--format json").out).excluded.size() == 2);
  CHECK(tridroot::read_solution(shell.run(solve + "--format json --local").out).local);
  CHECK_HAS(shell.run("echo 'x^2 + 1' | tridroot --batch - --real").out, "\"excluded\"");
  CHECK(shell.run("echo 'x^2 + 1' | tridroot --batch - --real --local | tridroot verify -").out ==
        "verified\n");
  CHECK_HAS(shell.run("tridroot 'x^2 + 1' --local --format json").out, "tridroot/1");
  CHECK_HAS(shell.run("tridroot '1 / (x^2 + 1)' --real --residues").out, "p = -i");
  CHECK_HAS(shell.run("tridroot x --within 0 0 -1").err, "negative radius");
  CHECK_HAS(shell.run("tridroot x --within 0 i 1").err, "--within takes an exact real number");
  CHECK(shell.run("tridroot x --within 0 1").status == 2);
}

TEST_CASE("text keeps the degree and the hint at a tolerance when only some roots are listed") {
  const Shell shell;
  CHECK_HAS(shell.run("tridroot 'x^4 - pi' --real").out, "degree 4, 2 distinct real roots");
  CHECK_HAS(shell.run("tridroot 'x^2 - 0.66666667x + 0.11111112' --real").err, "try --tolerance");
}

TEST_CASE("count writes text, JSON and CSV") {
  const Shell shell;
  const std::string count = "tridroot count '(x - 1)^3 (x^2 + 1)' ";
  CHECK(shell.run(count).out == "3 distinct roots, 5 with multiplicity\n");
  CHECK(shell.run(count + "--real --format csv").out == "distinct,total\n1,3\n");
  CHECK(shell.run(count + "--within 0 1 0 --format json").out ==
        "{\n  \"distinct\": 1,\n  \"total\": 1\n}\n");
  CHECK(shell.run("tridroot count 0").status == 2);
}
