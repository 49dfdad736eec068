// The commands eig and gauss, and grade on a matrix.
#include <string>

#include "support/command.hpp"
#include "support/test.hpp"

using namespace tridroot::testing;

TEST_CASE("MATRIX is text, a file, standard input or a stored answer") {
  const Shell shell;
  shell.write("a.csv", "3,1\n-1,1\n");
  for (const std::string line :
       {"tridroot eig '[[3, 1], [-1, 1]]'", "tridroot eig '[3 1; -1 1]'", "tridroot eig a.csv",
        "cat a.csv | tridroot eig -", "tridroot eig a.csv --format json | tridroot eig -"}) {
    CAPTURE(line);
    CHECK(shell.run(line + " --format csv").out == "re,im,radius,multiplicity,real,jordan\n2,0,0,2,true,2\n");
  }
  const Outcome drawn = shell.run("tridroot eig a.csv --counts --plot a.svg --stats");
  CHECK_HAS(drawn.out, "2 by 2 matrix, not diagonalisable");
  CHECK_HAS(drawn.out, "0 left, 0 on, 2 right");
  CHECK_HAS(drawn.err, "characteristic polynomial");
  CHECK_HAS(shell.read("a.svg"), "<svg");
  CHECK_HAS(shell.run("tridroot eig a.csv --interval 3 inf").out, "no real eigenvalue in [3, inf)");
}

TEST_CASE("grade takes a matrix, and verify the answers of eig and gauss") {
  const Shell shell;
  CHECK(shell.run("tridroot grade '[3 1; -1 1]' '[2.0001, 1.9999]' --max-error 1e-4").status == 0);
  CHECK(shell.run("tridroot grade '[3 1; -1 1]' '[2.0001, 1.9999]' --max-error 1e-5").status == 1);
  CHECK(shell.run("tridroot eig '[1 2; 3 4]' --format json > a.json; tridroot grade a.json a.json").status ==
        0);
  CHECK(shell.run("tridroot verify --strict a.json").out == "verified\n");
  CHECK(shell.run("tridroot gauss jacobi 7 --alpha -1/2 --beta 2.5 --format json | tridroot verify -").out ==
        "verified\n");
  CHECK(shell.run("tridroot gauss laguerre 1 --alpha 3 --digits 1 --doubles --format csv").out ==
        "re,im,radius,multiplicity,real,re_double,im_double,weight,weight_radius,weight_double\n"
        "4,0,0,1,true,0x1p+2,0x0p+0,6,0.1,0x1.8p+2\n");
}

TEST_CASE("grade remarks on a list that is a matrix too, and reads eigenvalues from a diagonal") {
  const Shell shell;
  shell.write("a.txt", "[2 1\n 1 2]\n");
  shell.write("diagonal.txt", "D =\n\n  1  0\n  0  3\n");
  shell.write("parts.txt", "1 0\n3 0\n");
  CHECK_HAS(shell.run("tridroot grade a.txt parts.txt").err, "give --matrix");
  CHECK(shell.run("tridroot grade a.txt parts.txt --matrix --max-error 0").status == 0);
  CHECK(shell.run("tridroot grade a.txt diagonal.txt --matrix --max-error 0").status == 0);
  CHECK(shell.run("tridroot grade '[1 1; 0 3i]' '1 0\n0 3' --max-error 0").status == 0);
}

TEST_CASE("eig and gauss refuse by cause") {
  const auto refused = [](const std::string& arguments, int status) {
    const Outcome outcome = Shell().run("tridroot " + arguments);
    return outcome.status == status && outcome.out.empty() ? outcome.err : "not refused";
  };
  CHECK_HAS(refused("eig '[1 2 3; 4 5 6]'", 2), "square");
  CHECK_HAS(refused("grade '[1 2; 3]' 1", 2), "ragged");
  CHECK_HAS(refused("eig missing.mtx", 2), "neither a file that exists nor a matrix");
  CHECK_HAS(refused("eig '[1]' --counts --format csv", 2), "--counts");
  CHECK_HAS(refused("'[1 2; 3 4]'", 2), "eig");
  CHECK_HAS(refused("gauss lobatto 3", 2), "legendre|chebyshev");
  CHECK_HAS(refused("gauss legendre 0", 2), "at least 1");
  CHECK_HAS(refused("gauss legendre 99999999999999999999", 3), "limit");
  CHECK_HAS(refused("gauss jacobi 3 --beta -1", 2), "above -1");
  CHECK_HAS(refused("gauss laguerre 3 --alpha pi", 2), "exact real number");
}
