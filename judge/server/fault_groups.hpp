#pragma once

#include "json/documents.hpp"
#include "store/online/submissions.hpp"

namespace spar::online {

/// Sorts failed submissions by what they share: a kind of crash, a growth, a smallest input, or
/// else the first case that they fail.
class FaultGroups {
 public:
  /// `student` is what stands for its author in the document.
  void add(const Submission& submission, json::Json student);

  /// The largest group first. docs/reference/api.md lists the keys.
  json::Json document() const;

 private:
  /// By what they share.
  std::map<std::string, json::Json> groups_;
};

}  // namespace spar::online
