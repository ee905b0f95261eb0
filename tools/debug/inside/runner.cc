// Runs inside the sandbox, so that hundreds of tiny runs pay for entering it once. For each of the
// folders 0, 1, ... it runs project3 there and prints "STATUS PROCESSOR_MICROSECONDS". It stops
// after the first run that reaches a limit. It is compiled on the spot, and so includes no C++
// header. usage: runner COUNT MILLISECONDS FILE_BYTES PROGRAM
#include <fcntl.h>
#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <sys/resource.h>
#include <sys/time.h>
#include <sys/wait.h>
#include <unistd.h>

static void execProgram(long milliseconds, rlim_t fileBytes, const char* program) {
  const itimerval processorTime = {{0, 0}, {milliseconds / 1000, milliseconds % 1000 * 1000}};
  const rlimit fileSize = {fileBytes, fileBytes};
  dup2(creat(".out", 0644), STDOUT_FILENO);
  dup2(creat(".err", 0644), STDERR_FILENO);
  setrlimit(RLIMIT_FSIZE, &fileSize);
  setitimer(ITIMER_PROF, &processorTime, nullptr);
  alarm(2 + milliseconds / 200);
  execl(program, "project3", "formula.txt", nullptr);
}

int main(int argc, char** argv) {
  if (argc != 5) return 2;
  for (int i = 0; i < atoi(argv[1]); ++i) {
    char folder[16];
    snprintf(folder, sizeof folder, "%d", i);
    if (chdir(folder) != 0) return 2;
    close(creat(".started", 0644));
    const pid_t child = fork();
    if (child == 0) {
      execProgram(atol(argv[2]), atol(argv[3]), argv[4]);
      _exit(127);
    }
    int status = 0;
    rusage used = {};
    if (child < 0 || wait4(child, &status, 0, &used) != child) return 2;
    close(creat(".ended", 0644));
    printf("%d %ld\n", status,
           (used.ru_utime.tv_sec + used.ru_stime.tv_sec) * 1000000 + used.ru_utime.tv_usec +
               used.ru_stime.tv_usec);
    fflush(stdout);
    const int signal = WIFSIGNALED(status) ? WTERMSIG(status) : 0;
    if (signal == SIGPROF || signal == SIGALRM || signal == SIGXFSZ || chdir("..") != 0) break;
  }
  return 0;
}
