#include <twosat/twosat.h>

#include <iostream>

int main() try {
  const twosat::Formula formula = twosat::readText("(a -> b) & a").formula;
  twosat::writeAssignment(std::cout, twosat::solve(formula).model());
} catch (const std::exception& error) {
  std::cerr << error.what() << '\n';
  return 1;
}
