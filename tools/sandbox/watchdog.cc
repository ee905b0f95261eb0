#include "tools/sandbox/watchdog.h"

#include <algorithm>
#include <system_error>

#include "tools/sandbox/descendants.h"

namespace twosat::sandbox {
namespace {

namespace fs = std::filesystem;
using namespace std::chrono_literals;

// Every entry counts for something, so that endless empty files also reach the limit.
std::size_t bytesIn(const fs::path& folder) {
  constexpr std::size_t kBytesPerEntry = std::size_t{32} << 10;
  std::size_t bytes = 0;
  std::error_code error;
  for (fs::recursive_directory_iterator
           entry(folder, fs::directory_options::skip_permission_denied, error),
       end;
       entry != end; entry.increment(error)) {
    const std::uintmax_t size = entry->is_symlink(error) ? 0 : entry->file_size(error);
    bytes += kBytesPerEntry + (error ? 0 : size);
  }
  return bytes;
}

}  // namespace

Watchdog::Watchdog(fs::path folder, const Limits& limits)
    : folder_(std::move(folder)), limits_(limits), bytesAtStart_(bytesIn(folder_)) {}

std::optional<Limit> Watchdog::check(std::size_t bytesPrinted) {
  if (bytesPrinted > limits_.outputBytes) return Limit::kOutput;
  const Clock::time_point now = Clock::now();
  if (now - lastCensus_ < 100ms) return std::nullopt;
  // A long gap means that we were held up ourselves, and says nothing about the program.
  const double gap = std::min(0.5, std::chrono::duration<double>(now - lastCensus_).count());
  lastCensus_ = now;

  const std::vector<Descendant> processes = descendants();
  std::size_t memory = 0;
  double used = 0;
  bool asleep = true;
  for (const Descendant& process : processes) {
    memory += process.residentBytes;
    used += process.processorSeconds;
    asleep &= process.asleep;
  }
  secondsWatched_ += gap;
  if (asleep && used <= secondsUsed_) secondsAsleep_ += gap;
  secondsUsed_ = used;

  if (secondsUsed_ > limits_.seconds) return Limit::kTime;
  if (secondsAsleep_ > limits_.waitingSeconds()) return Limit::kWaiting;
  if (processes.size() > kMaxProcesses) return Limit::kProcesses;
  if (memory > limits_.memoryBytes) return Limit::kMemory;
  if (bytesIn(folder_) > bytesAtStart_ + 3 * limits_.outputBytes) return Limit::kOutput;
  return std::nullopt;
}

bool Watchdog::starved() const { return secondsWatched_ > std::max(20 * limits_.seconds, 5.0); }

}  // namespace twosat::sandbox
