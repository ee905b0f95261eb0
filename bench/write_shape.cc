// usage: write-shape NAME VARIABLES   writes DIMACS; without arguments, lists the names
#include <iostream>

#include "bench/shapes.h"
#include "twosat/write.h"

int main(int argc, char** argv) try {
  if (argc == 3) {
    twosat::writeDimacs(std::cout, twosat::bench::makeShape(argv[1], std::stoul(argv[2])));
  } else {
    for (const std::string_view name : twosat::bench::shapeNames()) std::cout << name << '\n';
  }
  return 0;
} catch (const std::exception& error) {
  std::cerr << "write-shape: " << error.what() << '\n';
  return 2;
}
