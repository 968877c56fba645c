#include "server/api/call.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <charconv>

namespace spar::online {
namespace {

std::optional<std::int64_t> natural_in(const std::string& text) {
  std::int64_t number = 0;
  const auto [end, error] = std::from_chars(text.data(), text.data() + text.size(), number);
  if (error != std::errc() || end != text.data() + text.size() || number < 0) return std::nullopt;
  return number;
}

}  // namespace

std::int64_t Call::numeric_part(const std::string& name) const {
  if (const auto number = natural_in(part(name))) return *number;
  throw Refusal(Status::kNotFound, fmt::format("'{}' is not a number", part(name)));
}

std::int64_t Call::number(const std::string& name, std::int64_t usual, std::int64_t most) const {
  const std::string text = request.parameter(name);
  if (text.empty()) return usual;
  if (const auto number = natural_in(text); number && *number <= most) return *number;
  throw InputError(fmt::format("{} takes a whole number up to {}, not '{}'", name, most, text));
}

bool Call::flag(const std::string& name) const {
  return request.query.contains(name) && !is_one_of(request.parameter(name), {"false", "0"});
}

const Setting& Call::body() {
  if (!body_)
    body_ = Setting::parse(request.upload ? read_all(request.upload->file) : request.body,
                           "the request");
  return *body_;
}

std::optional<Setting> Call::given(const std::string& key) {
  const std::optional<Setting> found = body().find(key);
  return found && found->json() != "null" ? found : std::nullopt;
}

std::string Call::choices() {
  Strings parts;
  for (const std::string& key : body().keys()) {
    if (const auto value = given(key)) parts.push_back(key + ": " + value->scalar());
  }
  return join(parts, ", ");
}

std::string Call::secret() const {
  constexpr std::string_view kScheme = "bearer ";
  const std::string header = request.header("authorization");
  // Another scheme is meant for a proxy.
  if (to_lower(header).starts_with(kScheme))
    return std::string(trim(header.substr(kScheme.size())));
  // A browser adds the cookie by itself, but lets no other site add this header.
  const bool is_meant = request.method == "GET" || !request.header("x-spar-page").empty();
  return is_meant ? request.cookie(kSessionCookie) : "";
}

const std::optional<User>& Call::visitor() {
  if (visitor_) return *visitor_;
  const std::string token = secret();
  std::optional<User> holder = token.empty() ? std::nullopt : site.accounts.holder_of(token);
  if (!holder && !token.empty() && token != request.cookie(kSessionCookie)) {
    throw Refusal(Status::kUnauthorized, "the token is unknown, revoked or expired. Log in again.");
  }
  return visitor_.emplace(std::move(holder));
}

const User& Call::user() {
  if (!visitor()) throw Refusal(Status::kUnauthorized, "log in first");
  return *visitor();
}

bool Call::is_staff() {
  const auto is_assistant = [](const auto& entry) { return entry.second == Role::kAssistant; };
  return is_admin() || std::ranges::any_of(calendar().roles, is_assistant);
}

User Call::user_named(const Setting& name) {
  if (auto found = site.accounts.named(std::string(trim(name.text())))) return std::move(*found);
  throw Refusal(Status::kNotFound, "there is no user of that name");
}

const Calendar& Call::calendar() {
  if (!calendar_) calendar_ = site.contests.calendar(visitor() ? user().id : 0);
  return *calendar_;
}

const Contest& Call::contest(Id id) {
  const Contest* found = calendar().find(id);
  if (found != nullptr && (is_admin() || calendar().is_invited(*found))) return *found;
  throw Refusal(Status::kNotFound, fmt::format("there is no contest {}", id));
}

const Contest& Call::managed_contest() {
  const Contest& found = contest_in_path();
  if (is_staff_of(found.group_id)) return found;
  throw Refusal(Status::kForbidden, "only an admin, or an assistant of its group, may do that");
}

const Contest& Call::graded_contest() {
  const Contest& found = managed_contest();
  if (sees_results_of(found)) return found;
  throw Refusal(Status::kForbidden,
                "one of its problems is in another contest, whose results are frozen");
}

bool Call::sees_results_of(const Contest& contest) {
  const auto would_tell = [&](const Contest& other) {
    return other.is_frozen(calendar().now) && !is_staff_of(other.group_id) &&
           other.shares_problem_with(contest);
  };
  return is_staff_of(contest.group_id) && std::ranges::none_of(calendar().contests, would_tell);
}

UserGroup Call::managed_group(Id id) {
  for (UserGroup& group : is_staff_of(id) ? site.groups.all() : std::vector<UserGroup>()) {
    if (group.id == id) return std::move(group);
  }
  throw Refusal(Status::kNotFound, fmt::format("you manage no group {}", id));
}

const std::vector<Offer>& Call::offers() {
  if (!offers_) offers_ = current_offers(site.served_problems, site.problems);
  return *offers_;
}

const Offer* Call::find_offer(const std::string& problem) {
  const auto found = std::ranges::find(offers(), problem, &Offer::name);
  return found != offers().end() ? &*found : nullptr;
}

Secrecy Call::secrecy(const std::string& problem) {
  if (is_admin()) return Secrecy::kOpen;
  const Offer* found = find_offer(problem);
  return found != nullptr ? secrecy_of(*found, calendar()) : secrecy_of({problem}, calendar());
}

const Offer& Call::offer(const std::string& name, Status if_absent) {
  const auto is_seen = [&](const Offer& one) {
    return one.has_files() && secrecy(one.name) != Secrecy::kHidden;
  };
  const Offer* found = find_offer(name);
  if (found != nullptr && is_seen(*found)) return *found;
  if (found != nullptr && is_admin())
    throw Refusal(if_absent, name + " has failed its check, so it cannot be used yet");
  Strings names;
  for (const Offer& one : offers()) {
    if (is_seen(one)) names.push_back(one.name);
  }
  const std::string typed = name.substr(0, 100);
  throw Refusal(if_absent,
                fmt::format("no problem named '{}'.{}", typed, did_you_mean(typed, names)));
}

const ServedProblem& Call::problem(const std::string& name, Status if_absent) {
  return load(offer(name, if_absent));
}

const ServedProblem& Call::load(const Offer& offer) {
  if (offer.in_folder != nullptr) return *offer.in_folder;
  std::shared_ptr<const ServedProblem>& kept = loaded_[offer.name];
  if (!kept) kept = site.uploads.open(offer.name, offer.version.digest);
  return *kept;
}

void Call::require(Secrecy most, const std::string& problem, const std::string& what) {
  if (secrecy(problem) <= most) return;
  throw Refusal(
      Status::kForbidden,
      fmt::format("{} is kept for a contest or homework, so there is no {} until that ends",
                  problem, what));
}

void Call::require_solutions(const std::string& problem, const std::string& what) {
  require(Secrecy::kRevealed, problem, what);
  const Offer* found = find_offer(problem);
  if (found == nullptr || sees_solutions(*found)) return;
  throw Refusal(Status::kForbidden,
                fmt::format("the solutions of {} are private, so there is no {}", problem, what));
}

void Call::record(const std::string& deed) {
  site.log(user().name + ' ' + deed);
  site.audit_log.add(user().name, deed);
}

void Call::throttle(const std::string& key, std::int64_t most) {
  using std::chrono::ceil;
  const std::optional<Span> wait = site.accounts.throttle(key, most, std::chrono::minutes(10));
  if (!wait) return;
  const auto minutes = static_cast<std::size_t>(ceil<std::chrono::minutes>(*wait).count());
  throw Refusal(Status::kTooManyRequests,
                fmt::format("too many attempts. Try again in {}.", count_of(minutes, "minute")),
                ceil<std::chrono::seconds>(*wait));
}

}  // namespace spar::online
