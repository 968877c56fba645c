#pragma once

#include <map>
#include <thread>

#include "server/http/stream.hpp"
#include "store/online/database.hpp"

namespace spar::online {

/// Passes the database's notices on to pages, as server-sent events. An event only names what to
/// fetch again, so all that a user may see is still decided in one place.
class Live {
 public:
  /// What a page wants to hear of, besides its user's submissions.
  struct Interests {
    bool scoreboards;
    /// Zero for none. It then hears of the lists of contests and problems instead.
    Id contest;
    /// Whether it hears of everyone's questions in that contest.
    bool is_staff;
  };

  Live(const Database& database, std::size_t most_streams);

  /// For a user's submissions, or for nobody's if `user` is zero. Null if too many are open.
  std::shared_ptr<http::Stream> open(Id user, const Interests& interests);

 private:
  using Clock = std::chrono::steady_clock;

  struct Watcher {
    std::weak_ptr<http::Stream> stream;
    Interests interests;
    Clock::time_point closes_at;

    void send(const std::string& text) const;
  };

  void relay(const Database& database, const std::stop_token& stop);
  void pass_on(const std::string& notice);
  void announce();
  void keep_alive();

  const std::size_t most_streams_;
  std::mutex mutex_;
  std::multimap<Id, Watcher> watchers_;
  bool have_scoreboards_changed_ = false;
  bool have_lists_changed_ = false;
  std::jthread thread_;
};

}  // namespace spar::online
