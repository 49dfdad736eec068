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
  CHECK_HAS(shell.run("tridroot --version").out, "tridroot 0.");
  CHECK_HAS(shell.run("tridroot explain 't^3 - 2t^2 - 5t + 6' --method companion --steps 21").out,
            "A21\n     2.9997");
}

TEST_CASE("bad input or usage gets one line and status 2") {
  check_refused("tridroot 'x^2 + + '", 2, "column 9");
  check_refused("tridroot 0", 2, "zero");
  check_refused("tridroot", 2, "no input");
  check_refused("tridroot solve", 2, "INPUT");
  check_refused("tridroot x^2 - 1", 2, "quotes");
  check_refused("tridroot x --digits 0", 2, "--digits");
  check_refused("tridroot x --digits -3", 2, "'-3'");
  check_refused("tridroot x --timeout nan", 2, "--timeout");
  check_refused("tridroot x --method newton", 2, "tridiagonal");
  check_refused("tridroot x --colour", 2, "--colour");
  check_refused("tridroot data/wilk20.pol", 2, "neither a file");
  check_refused("tridroot wilk20", 2, "neither a file");
  check_refused("tridroot .", 2, "directory");
  check_refused("tridroot explain x --steps 3", 2, "companion");
}

TEST_CASE("a limit, the timeout or lost output gets status 3") {
  check_refused("tridroot x^99999999999", 3, "limit");
  check_refused("tridroot x --digits 99999999999999999999", 3, "limit");
  check_refused("tridroot 'x^200000 + x + 1' --timeout 0.2", 3, "time limit");
  check_refused("mkfifo idle; tridroot - --timeout 0.1 <> idle", 3, "time limit");
  check_refused("tridroot x > /dev/full", 3, "could not be written");
  check_refused("set -o pipefail; tridroot 'x^9000 - 2' | true", 3, "could not be written");
}

TEST_CASE("a long solve shows progress on a terminal, and clears it") {
  const Outcome outcome = Shell().run("script -qec \"tridroot 'x^200000 + x + 1' --timeout 3\" /dev/null");
  CHECK_HAS(outcome.out, " s: ");
  CHECK_HAS(outcome.out, "\r\033[Ktridroot: the time limit");
}
