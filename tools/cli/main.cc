// The program twosat. It hands the commands that it lacks over to twosat-course.
#include "tools/cli/command.h"

int main(int argc, char** argv) {
  return twosat::cli::runProgram(twosat::cli::formulaCommands, argc, argv);
}
