#pragma once

#include "store/online/database.hpp"

namespace spar::online {

/// A question with its answer. An announcement is an answer with no question.
struct Clarification {
  Id contest_id = 0;
  Id user_id = 0;
  /// Empty if it is about no one problem.
  std::string problem{};
  std::string question{};
  std::string answer{};
  /// If not, only its asker and the staff see it.
  bool is_public = false;

  Id id = 0;
  std::string user_name{};
  Time asked_at{};
  Time answered_at{};
};

class Clarifications {
 public:
  explicit Clarifications(Database& database) : database_(database) {}

  /// Stores what comes before `id`, and returns the id.
  Id add(const Clarification& clarification);
  /// Returns false if the contest has no such clarification.
  bool answer(Id contest, Id id, const std::string& answer, bool is_public);
  /// The latest first. With a `reader`, only the public ones and that user's own.
  std::vector<Clarification> of(Id contest, std::optional<Id> reader);

 private:
  Database& database_;
};

}  // namespace spar::online
