#include "server/live.hpp"

#include "store/online/notices.hpp"

namespace spar::online {
namespace {

/// A page then connects again, and its token is checked again.
constexpr std::chrono::minutes kStreamLifetime{10};

std::string event(const std::string& data) { return "data: " + data + "\n\n"; }

}  // namespace

Live::Live(const Database& database, std::size_t most_streams)
    : most_streams_(most_streams),
      thread_([this, &database](const std::stop_token& stop) { relay(database, stop); }) {}

std::shared_ptr<http::Stream> Live::open(Id user, const Interests& interests) {
  const std::lock_guard lock(mutex_);
  if (watchers_.size() >= most_streams_) return nullptr;
  auto stream = std::make_shared<http::Stream>();
  stream->write("retry: 2000\n" + event(topic::kEverything));
  watchers_.emplace(user, Watcher{stream, interests, Clock::now() + kStreamLifetime});
  return stream;
}

void Live::Watcher::send(const std::string& text) const {
  if (const auto open = stream.lock()) open->write(text);
}

void Live::relay(const Database& database, const std::stop_token& stop) {
  using std::chrono::seconds;
  const auto is_due = [](Clock::time_point& next, seconds step) {
    if (Clock::now() < next) return false;
    next = Clock::now() + step;
    return true;
  };
  Clock::time_point next_announcement;
  Clock::time_point next_sign_of_life;
  for (Subscription notices(database); !stop.stop_requested();) {
    const Strings heard = notices.wait(Span(200));
    const std::lock_guard lock(mutex_);
    for (const std::string& notice : heard) pass_on(notice);
    const bool has_news = have_scoreboards_changed_ || have_lists_changed_;
    if (has_news && is_due(next_announcement, seconds(1))) announce();
    if (is_due(next_sign_of_life, seconds(10))) keep_alive();
  }
}

void Live::pass_on(const std::string& notice) {
  if (notice == topic::kScoreboards) have_scoreboards_changed_ = true;
  if (notice == topic::kLists) have_lists_changed_ = true;
  if (notice == topic::kEverything) {
    for (const auto& [user, watcher] : watchers_) watcher.send(event(notice));
  }
  if (const auto changed = topic::changed_in(notice, "contest")) {
    for (const auto& [user, watcher] : watchers_) {
      const bool is_meant =
          changed->user == 0 || changed->user == user || watcher.interests.is_staff;
      if (is_meant && watcher.interests.contest == changed->id) watcher.send(event("contest"));
      // An extension or a sign-up changes only its own user's lists.
      if (user != 0 && changed->user == user && watcher.interests.contest == 0)
        watcher.send(event(topic::kLists));
    }
  }
  if (const auto changed = topic::changed_in(notice, "submission")) {
    const auto [first, end] = watchers_.equal_range(changed->user);
    for (auto own = first; own != end; ++own) {
      own->second.send(event("submission " + std::to_string(changed->id)));
    }
  }
}

void Live::announce() {
  for (const auto& [user, watcher] : watchers_) {
    if (have_scoreboards_changed_ && watcher.interests.scoreboards)
      watcher.send(event(topic::kScoreboards));
    if (have_lists_changed_ && watcher.interests.contest == 0) watcher.send(event(topic::kLists));
  }
  have_scoreboards_changed_ = have_lists_changed_ = false;
}

/// Writing is also the only way to learn that a page has gone.
void Live::keep_alive() {
  std::erase_if(watchers_, [](const auto& entry) { return entry.second.stream.expired(); });
  for (const auto& [user, watcher] : watchers_) {
    const auto stream = watcher.stream.lock();
    if (stream) Clock::now() < watcher.closes_at ? stream->write(":\n\n") : stream->close();
  }
}

}  // namespace spar::online
