// Sorts the labelled files of a Moodle, Canvas or Blackboard download by student.
#pragma once

#include <map>

#include "tools/submission/submission.h"

namespace twosat::platforms {

class Download {
 public:
  // `upload.name` is its path below the labelled name, or empty if the label is its own. Returns
  // the student's place in submissions().
  std::size_t add(const submission::PlatformLabel& label, submission::Upload upload,
                  const std::string& source);

  std::vector<submission::Submission> submissions() const;

 private:
  struct Item {
    submission::PlatformLabel label;
    submission::Upload upload;
    std::string source;
  };

  submission::Student blackboardStudent(const std::vector<Item>& items) const;
  submission::Submission submissionOf(const std::vector<Item>& items) const;

  std::vector<std::vector<Item>> students_;
  std::map<std::string, std::size_t> places_;
  std::optional<std::string>
      sharedStart_;  // of all Blackboard labels: at least the assignment's title
};

}  // namespace twosat::platforms
