// Sorts the labelled files of a Moodle, Canvas or Blackboard download by student.
#pragma once

#include <map>

#include "tools/submission/handed_in.h"
#include "tools/submission/labels.h"

namespace twosat::grade {

class Download {
 public:
  // `upload.name` is its path below the labelled name, or empty if the label is its own. Returns
  // the student's place in submissions().
  std::size_t add(const PlatformLabel& label, Upload upload, const std::string& source);

  std::vector<Submission> submissions() const;

 private:
  struct Item {
    PlatformLabel label;
    Upload upload;
    std::string source;
  };

  Student blackboardStudent(const std::vector<Item>& items) const;
  Submission submissionOf(const std::vector<Item>& items) const;

  std::vector<std::vector<Item>> students_;
  std::map<std::string, std::size_t> places_;
  std::optional<std::string>
      sharedStart_;  // of all Blackboard labels: at least the assignment's title
};

}  // namespace twosat::grade
