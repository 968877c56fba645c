#include "store/online/notices.hpp"

#include <fmt/format.h>

#include <cinttypes>
#include <cstdio>
#include <thread>

namespace spar::online {

std::string topic::of_submission(Id user, Id id) {
  return fmt::format("submission {} {}", user, id);
}

std::string topic::of_contest(Id user, Id id) { return fmt::format("contest {} {}", user, id); }

std::optional<topic::Changed> topic::changed_in(const std::string& notice,
                                                const std::string& kind) {
  Changed changed{};
  const bool fits =
      notice.starts_with(kind) && std::sscanf(notice.c_str() + kind.size(), " %" SCNd64 " %" SCNd64,
                                              &changed.user, &changed.id) == 2;
  return fits ? std::optional(changed) : std::nullopt;
}

Strings Subscription::wait(Span patience) {
  try {
    if (connection_) return connection_->listen(patience);
    connection_ = database_.connect();
    connection_->start_listening();
    return {topic::kEverything};
  } catch (const JudgeError&) {
    connection_.reset();
    std::this_thread::sleep_for(std::min(patience, Span(250)));
    return {};
  }
}

}  // namespace spar::online
