#include "bench/baseline.h"
#include "bench/tuned_tarjan.h"

int main(int argc, char** argv) {
  return twosat::bench::runBaseline<twosat::bench::TunedTarjan>(argc, argv);
}
