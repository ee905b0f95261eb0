// One version of what a student handed in, as a grade folder keeps it:
//
//   about.json   where it came from, and what was noticed while unpacking it
//   files/       its code, out of all archives
//   git/         for a clone, its history and those of its submodules
#pragma once

#include <filesystem>
#include <optional>
#include <string>
#include <vector>

#include "tools/submission/submission.h"

namespace twosat::grade {

struct Work {
  submission::Submission handedIn;  // without its uploads
  std::string place = {};           // its source, as a path that does not depend on where we are
  // Which files are kept. Nothing if none are, as in the folders of earlier releases.
  std::optional<submission::FileSelection> kept = {};
  std::string checksum = {};  // of those files, as they were handed in
  std::vector<std::string> files = {};
  bool leftOutFiles = false;
  std::vector<std::string> notes = {};  // these two as in Unpacked
  std::vector<std::string> doubts = {};
  std::string commits = {};  // where a clone's branches stand
  std::size_t histories = 0;
  std::string whyNoHistory = {};      // if there is a clone that cannot be read
  std::filesystem::path folder = {};  // once it is stored

  // Reads a submission. With `saveIn`, its files and its history are copied there.
  static Work of(const submission::Submission& submission, submission::FileSelection kept,
                 const std::optional<std::filesystem::path>& saveIn = {});
  // Throws FileError.
  static Work load(const std::filesystem::path& folder);
  void saveFactsIn(const std::filesystem::path& target) const;

  bool isClone() const { return histories > 0 || !whyNoHistory.empty(); }
  // Of all that a grade depends on, as the folder has it now.
  std::string checksumAsStored() const;
  // The files to grade: as they were handed in, or those of each commit that may count. Throws
  // NeedsReview.
  std::vector<submission::Snapshot> snapshots(const std::optional<submission::CommitWindow>& window,
                                              submission::FileSelection wanted) const;
};

// The same for the same files, and the same doubts about them. Empty if they cannot be read.
std::string checksumOf(const submission::Submission& submission, submission::FileSelection wanted);

}  // namespace twosat::grade
