#include "server/api/replays.hpp"

#include "support/hash.hpp"

namespace spar::online {
namespace {

constexpr std::chrono::minutes kReplayLifetime{30};
constexpr Bytes kRoomForReplays = mebibytes(32);

std::size_t room_for(const Response& response) {
  constexpr std::size_t kBesidesBody = 1024;
  return response.body.size() + kBesidesBody;
}

}  // namespace

Response Replays::once(Id user, const http::Request& request,
                       const std::function<Response()>& answer) {
  const Asked asked{digest({std::to_string(user), request.header(kIdempotencyKey)}),
                    digest({request.method, request.path,
                            request.upload ? digest_of_file(request.upload->file) : request.body})};
  if (std::optional<Response> earlier = begin(asked)) return std::move(*earlier);
  try {
    Response response = answer();
    finish(asked, &response);
    return response;
  } catch (...) {
    finish(asked, nullptr);
    throw;
  }
}

std::optional<Response> Replays::begin(const Asked& asked) {
  const std::lock_guard lock(mutex_);
  while (!replays_.empty() &&
         (bytes_ > kRoomForReplays.count || replays_.front().expires_at < Clock::now())) {
    forget(replays_.begin());
  }
  if (const auto found = by_key_.find(asked.key); found != by_key_.end()) {
    if (found->second->asked.request == asked.request) return found->second->response;
    forget(found->second);
  }
  if (under_way_.insert(asked.key).second) return std::nullopt;
  throw Refusal(Status::kUnavailable,
                "the judge is still working on your first try. Try again in a moment.",
                std::chrono::seconds(2));
}

void Replays::finish(const Asked& asked, const Response* success) {
  const std::lock_guard lock(mutex_);
  under_way_.erase(asked.key);
  if (success == nullptr) return;
  by_key_[asked.key] =
      replays_.insert(replays_.end(), {asked, *success, Clock::now() + kReplayLifetime});
  bytes_ += room_for(*success);
}

void Replays::forget(std::list<Replay>::iterator replay) {
  bytes_ -= room_for(replay->response);
  by_key_.erase(replay->asked.key);
  replays_.erase(replay);
}

}  // namespace spar::online
