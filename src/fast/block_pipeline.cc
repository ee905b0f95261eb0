#include "fast/block_pipeline.h"

#include <atomic>
#include <condition_variable>
#include <exception>
#include <memory>
#include <mutex>
#include <thread>

#include "base/thresholds.h"
#include "fast/parallel.h"

namespace twosat::fast {
namespace {

// Each thread reads a block, parses it, and waits for its turn to hand it over.
class Pipeline {
 public:
  Pipeline(const NextBlock& next, const BlockHandler& handle) : next_(next), handle_(handle) {}

  // Returns false when there is nothing more to do.
  bool step(Block& block, PlainLineParser& parser) {
    std::size_t ticket = 0;
    std::span<const PlainLines> plain;
    std::exception_ptr failure;
    try {
      std::unique_lock lock(reading_, std::defer_lock);
      if (!spinUntil([&] { return lock.try_lock(); })) lock.lock();
      if (failed_ || ended_) return false;
      ticket = tickets_++;
      ended_ = true;  // also if reading throws
      if (!next_(block)) return false;
      ended_ = false;
      lock.unlock();
      plain = parser.parse(block.text());
    } catch (...) {
      failure = std::current_exception();
    }

    const auto myTurn = [&] { return turn_ == ticket || failed_; };
    spinUntil(myTurn);
    std::unique_lock lock(handing_);
    turnChanged_.wait(lock, myTurn);
    if (failed_) return false;
    turnChanged_.notify_all();  // They wake once this turn is over and the lock is free.
    try {
      if (failure) std::rethrow_exception(failure);
      handle_(block.text(), plain);
    } catch (...) {
      failed_ = true;
      throw;
    }
    ++turn_;
    return true;
  }

 private:
  // A turn takes microseconds, far less than falling asleep and waking up.
  template <class Condition>
  static bool spinUntil(Condition done) {
    for (int attempt = 0; attempt < 1000; ++attempt) {
      if (done()) return true;
      std::this_thread::yield();
    }
    return false;
  }

  const NextBlock& next_;
  const BlockHandler& handle_;
  std::mutex reading_;
  std::size_t tickets_ = 0;
  bool ended_ = false;
  std::mutex handing_;
  std::condition_variable turnChanged_;
  std::atomic<std::size_t> turn_ = 0;
  std::atomic<bool> failed_ = false;
};

}  // namespace

void readBlocks(std::string_view first, const NextBlock& next, Tuning tuning,
                const BlockHandler& handle) {
  Pipeline pipeline(next, handle);
  const auto work = [&](std::string_view text, std::size_t mostBlocks) {
    Block block;
    const auto parser = std::make_unique<PlainLineParser>();
    if (!text.empty()) handle(text, parser->parse(text));
    while (mostBlocks > 0 && pipeline.step(block, *parser)) --mostBlocks;
    return mostBlocks == 0;
  };
  // A file of a few megabytes ends before any thread starts.
  if (work(first, thresholdsOf(tuning).blocksForThreads))
    inParallel(threadCount(tuning), [&](unsigned) { work("", SIZE_MAX); });
}

}  // namespace twosat::fast
