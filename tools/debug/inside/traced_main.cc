// Stands in for Main.cc in the build with sanitizers. It catches nothing, and aborts on exit() and
// when its time is up, so that each of those ends in a stack trace.
// usage: project3 INPUT SECONDS
#include <sys/time.h>

#include <csignal>
#include <cstdio>
#include <cstdlib>
#include <cstring>
#include <fstream>
#include <iostream>
#include <string>

#include "SatSolver.h"
#include "twosat_events.h"

static bool twosatFinished = false;

static void twosatStop(const char* event) {
  std::fprintf(stderr, "\n%s\n", event);
  std::abort();
}

int main(int argc, char** argv) {
  if (argc != 3) return 2;
  std::atexit([] {
    if (!twosatFinished) twosatStop(TWOSAT_EXIT_CALLED);
  });
  std::signal(SIGPROF, [](int) { twosatStop(TWOSAT_TIME_UP); });  // NOLINT(bugprone-signal-handler)
  const itimerval limit = {{0, 0}, {std::atoi(argv[2]), 0}};
  setitimer(ITIMER_PROF, &limit, nullptr);
  {
#ifdef TWOSAT_COURSE
    SatSolver solver(argv[1]);
    solver.Part1("formula_part1.txt");
    solver.Part2("formula_part2.txt");
    solver.Part3("formula_part3.txt");
#else
    const std::string input = argv[1];
    SatSolver solver(input);
    std::ofstream out("/dev/null");
    solver.buildImplicationGraph(out);
    solver.findComponents(out);
    solver.findAssignment(out);
#endif
  }
  twosatFinished = true;
  return 0;
}
