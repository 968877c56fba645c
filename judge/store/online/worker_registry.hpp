#pragma once

#include <map>
#include <optional>

#include "store/online/database.hpp"
#include "support/units.hpp"

namespace spar::online {

/// The problems that servers have published from their folders, and the workers with what each can
/// judge.
class WorkerRegistry {
 public:
  struct Worker {
    std::string name;
    /// The submission that it is working on, or zero.
    Id submission = 0;
    Strings languages{};
    /// The published problems of which it has no copy, or another.
    Strings lacks{};
  };

  explicit WorkerRegistry(Database& database) : database_(database) {}

  /// From now on, only copies with these fingerprints are judged by. Returns the names of the
  /// problems that had another.
  Strings publish(const std::map<std::string, std::string>& fingerprints);
  std::map<std::string, std::string> published();

  /// A limit that has to be measured is measured once, so that all workers judge by the same.
  std::optional<Duration> time_limit_of(const std::string& fingerprint);
  /// Returns the limit that holds: `measured`, unless another worker was first.
  Duration settle_time_limit(const std::string& fingerprint, Duration measured);

  /// Each ability is a language's name or a problem's fingerprint.
  void enrol(const std::string& worker, const Strings& abilities, Span lifetime);
  /// Returns false if it has been forgotten, and must enrol again.
  bool keep_alive(const std::string& worker, Span lifetime);
  void dismiss(const std::string& worker);
  std::vector<Worker> living(const Strings& language_names);
  bool has_living_worker();
  bool has_worker_for(const std::string& language);

  void forget_dead();

 private:
  Database& database_;
};

}  // namespace spar::online
