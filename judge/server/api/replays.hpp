#pragma once

#include <functional>
#include <list>
#include <mutex>
#include <set>

#include "server/api/exchange.hpp"
#include "store/online/database.hpp"

namespace spar::online {

constexpr const char* kIdempotencyKey = "idempotency-key";

/// The latest successful replies to requests with an Idempotency-Key. One whose reply was lost can
/// then be sent again, and nothing is done twice. They are only in memory, since some hold
/// passwords.
class Replays {
 public:
  /// Calls `answer`, unless the user's last request with this key was the same and succeeded.
  /// Refuses while that one is still being answered.
  Response once(Id user, const http::Request& request, const std::function<Response()>& answer);

 private:
  using Clock = std::chrono::steady_clock;

  /// Both digests. The first is of the user and their key.
  struct Asked {
    std::string key;
    std::string request;
  };

  struct Replay {
    Asked asked;
    Response response;
    Clock::time_point expires_at;
  };

  /// The earlier reply. With none, the key is taken until `finish`.
  std::optional<Response> begin(const Asked& asked);
  void finish(const Asked& asked, const Response* success);
  void forget(std::list<Replay>::iterator replay);

  std::mutex mutex_;
  std::set<std::string> under_way_;
  /// The oldest first.
  std::list<Replay> replays_;
  std::map<std::string, std::list<Replay>::iterator> by_key_;
  std::size_t bytes_ = 0;
};

}  // namespace spar::online
