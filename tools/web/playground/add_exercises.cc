// usage: add-exercises PAGE FOLDER   prints the playground with the folder's exercises in it
#include <exception>
#include <iostream>

#include "support/files.h"
#include "tools/web/exercise_folders.h"

int main(int argc, char** argv) try {
  if (argc != 3) return 2;
  std::vector<twosat::Diagnostic> warnings;
  const std::string exercises = twosat::web::readExercises(argv[2], warnings);
  if (!warnings.empty()) throw twosat::FileError(warnings[0]);
  std::cout << twosat::web::withExercises(twosat::support::readAll(argv[1]), exercises);
  return std::cout.flush() ? 0 : 2;
} catch (const std::exception& error) {
  std::cerr << error.what() << '\n';
  return 2;
}
