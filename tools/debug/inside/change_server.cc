// Is linked into the program that holds all the small changes, and takes over before its main(). It
// runs the program thousands of times, each time in a copy of this process, which is several times
// as fast as starting it afresh. It includes no C++ header, to compile quickly.
//
// The file "plan" has "MICROSECONDS CHANGES FORMULAS", then the changes' numbers, and then for each
// formula "LENGTH:TEXT". For each change, and for each formula until a run ends by a signal, the
// file "results" gets "SIGNAL MICROSECONDS " and the three parts as "LENGTH:TEXT".
#include <fcntl.h>
#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <sys/resource.h>
#include <sys/time.h>
#include <sys/wait.h>
#include <time.h>
#include <unistd.h>

int twosat_change = 0;

// The linker's option --wrap=main gives these two their meaning.
extern "C" int realMain(int argc, char** argv) asm("__real_main");
extern "C" int serve(int argc, char** argv) asm("__wrap_main");

static const long kMostBytes = 1 << 20;
static long allowedMicroseconds = 0;

// The system's own timers of processor time are too coarse for runs of a millisecond.
static void checkTime(int /*signal*/) {
  static int ticks = 0;
  timespec used = {};
  clock_gettime(CLOCK_PROCESS_CPUTIME_ID, &used);
  if (used.tv_sec * 1000000 + used.tv_nsec / 1000 > allowedMicroseconds || ++ticks > 2000)
    raise(SIGTERM);
}

static void runProgram(int argc, char** argv) {
  const rlimit fileSize = {kMostBytes, kMostBytes};
  const itimerval eachMillisecond = {{0, 1000}, {0, 1000}};
  setrlimit(RLIMIT_FSIZE, &fileSize);
  signal(SIGALRM, checkTime);
  setitimer(ITIMER_REAL, &eachMillisecond, nullptr);
  realMain(argc, argv);
  // To destroy a large global array would take longer than all the rest.
  fflush(nullptr);
  _exit(0);
}

// Returns the length. A file that is missing counts as empty.
static long readWhole(const char* name, char* text, long capacity) {
  const int file = open(name, O_RDONLY | O_NONBLOCK);
  const long length = file < 0 ? 0 : read(file, text, capacity);
  close(file);
  return length < 0 ? 0 : length;
}

static void writeWhole(int file, const char* text, long length) {
  if (write(file, text, length) != length) _exit(2);
}

// Returns whether the run ended without a signal.
static bool runAndReport(int results, int argc, char** argv) {
  const pid_t child = fork();
  if (child == 0) {
    close(results);
    runProgram(argc, argv);
  }
  int status = 0;
  rusage used = {};
  if (child < 0 || wait4(child, &status, 0, &used) != child) _exit(2);
  const int signal = WIFSIGNALED(status) ? WTERMSIG(status) : 0;
  dprintf(results, "%d %ld ", signal,
          (used.ru_utime.tv_sec + used.ru_stime.tv_sec) * 1000000 + used.ru_utime.tv_usec +
              used.ru_stime.tv_usec);
  for (int part = 1; part <= 3; ++part) {
    static char text[kMostBytes];
    char name[32];
    snprintf(name, sizeof name, "formula_part%d.txt", part);
    const long length = signal == 0 ? readWhole(name, text, kMostBytes) : 0;
    unlink(name);
    dprintf(results, "%ld:", length);
    writeWhole(results, text, length);
  }
  return signal == 0;
}

int serve(int argc, char** argv) {
  static char plan[16 * kMostBytes];
  readWhole("plan", plan, sizeof plan - 1);
  const int results = creat("results", 0644);
  const int nowhere = open("/dev/null", O_WRONLY);
  dup2(nowhere, STDOUT_FILENO);
  dup2(nowhere, STDERR_FILENO);

  char* changes = plan;
  allowedMicroseconds = strtol(changes, &changes, 10);
  const long changeCount = strtol(changes, &changes, 10);
  const long formulaCount = strtol(changes, &changes, 10);
  char* formulas = changes;
  for (long i = 0; i < changeCount; ++i) strtol(formulas, &formulas, 10);

  for (long i = 0; i < changeCount; ++i) {
    twosat_change = static_cast<int>(strtol(changes, &changes, 10));
    char* formula = formulas;
    for (long j = 0; j < formulaCount; ++j) {
      const long length = strtol(formula, &formula, 10);
      unlink(argv[1]);
      const int input = creat(argv[1], 0644);
      writeWhole(input, formula + 1, length);
      close(input);
      formula += 1 + length;
      if (!runAndReport(results, argc, argv)) break;
    }
  }
  _exit(0);
}
