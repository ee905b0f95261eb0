// Prints a module with all that it imports, for build.js. usage: print-bundle MODULE
#include <exception>
#include <fstream>
#include <iostream>
#include <iterator>
#include <stdexcept>
#include <string>

#include "tools/web/bundle.h"

static std::string readModule(const std::string& path) {
  std::ifstream file(path);
  if (!file) throw std::runtime_error(path + ": error: cannot open");
  return {std::istreambuf_iterator<char>(file), {}};
}

int main(int argc, char** argv) {
  try {
    if (argc != 2) throw std::invalid_argument("usage: print-bundle MODULE");
    std::cout << twosat::web::bundle(argv[1], readModule);
    return std::cout.flush() ? 0 : 2;
  } catch (const std::exception& error) {
    std::cerr << error.what() << '\n';
    return 2;
  }
}
