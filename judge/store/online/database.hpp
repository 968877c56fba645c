#pragma once

#include <atomic>
#include <functional>
#include <mutex>

#include "store/online/connection.hpp"

namespace spar::online {

/// The online judge's database, for any number of threads.
class Database {
 public:
  /// One that is only copied from is left as it is, even if an older spar wrote it.
  enum class Use { kSharing, kCopying };

  /// `location` is a SQLite file or a postgresql:// URL. Its tables are made or brought up to date.
  explicit Database(std::string location, Use use = Use::kSharing);

  static bool is_url(std::string_view location) { return contains(location, "://"); }
  const std::string& location() const { return location_; }

  /// One statement that reads, and one that writes durably.
  Rows query(const std::string& sql, const Values& values = {});
  Rows write(const std::string& sql, const Values& values = {});
  /// Commits what `work` does, or none of it if it throws. After StoreUnavailable from the commit
  /// itself, either may have happened.
  void transaction(Access access, const std::function<void(Connection&)>& work);
  Time now();
  /// StoreUnavailable if it cannot be reached, or cannot store more.
  void require_health();
  /// Empty if it has never been set.
  std::string setting(const std::string& name);
  void set(const std::string& name, const std::string& value);
  /// For a process that is about to end. Its other threads can write no more to SQLite, and a copy
  /// of the file alone, without its log, is complete.
  void finish_writing();

  /// A connection that `work` throws on is closed, which rolls its transaction back.
  void with_connection(const std::function<void(Connection&)>& work);
  /// One that is not shared.
  std::unique_ptr<Connection> connect() const;

 private:
  std::unique_ptr<Connection> take_idle();

  std::string location_;
  std::atomic<bool> has_refused_write_ = false;
  std::mutex writers_;
  std::mutex mutex_;
  std::vector<std::unique_ptr<Connection>> idle_;
};

}  // namespace spar::online
