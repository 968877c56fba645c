#pragma once

#include "support/fd.hpp"

namespace spar::online {

/// A place among the workers of one machine, held while a job runs. They share the machine until
/// one needs it to itself.
class Seat {
 public:
  /// Workers meet through lock files in `folder`.
  explicit Seat(const fs::path& folder);

  /// Waits for the others' jobs to end. No new one starts until this seat is given up.
  void clear_the_room();

 private:
  Fd door_;
  Fd room_;
};

}  // namespace spar::online
