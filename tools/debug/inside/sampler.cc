// Is linked into the student's program, and takes over before its main(). After every 10 ms of
// processor time it appends the addresses of the running calls to the file "samples", the innermost
// first and then a 0. It ends the program after 3 s.
#include <execinfo.h>
#include <fcntl.h>
#include <signal.h>
#include <stdio.h>
#include <sys/time.h>
#include <unistd.h>

// The linker's option --wrap=main gives these two their meaning.
extern "C" int realMain(int argc, char** argv) asm("__real_main");
extern "C" int sampleMain(int argc, char** argv) asm("__wrap_main");

static const int kDepth = 24;
static void* calls[kDepth];
static int samples = -1;

// NOLINTBEGIN(bugprone-signal-handler): after its first use, neither call allocates or locks.
static void takeSample(int /*signal*/) {
  static int taken = 0;
  const int depth = backtrace(calls, kDepth);
  // The first two are this handler and the signal. A caller's address is the one after its call.
  for (int i = 2; i <= depth; ++i) {
    char text[24];
    const long address = i == depth ? 0 : reinterpret_cast<long>(calls[i]) - (i > 2 ? 1 : 0);
    if (write(samples, text, snprintf(text, sizeof text, "%lx\n", address)) < 0) _exit(2);
  }
  if (++taken == 300) _exit(0);
}
// NOLINTEND(bugprone-signal-handler)

int sampleMain(int argc, char** argv) {
  const itimerval often = {{0, 10000}, {0, 10000}};
  samples = creat("samples", 0644);
  backtrace(calls, kDepth);  // This loads the library that it needs.
  signal(SIGPROF, takeSample);
  setitimer(ITIMER_PROF, &often, nullptr);
  return realMain(argc, argv);
}
