#pragma once

#include "server/api/exchange.hpp"
#include "server/contest_visibility.hpp"
#include "server/site.hpp"

namespace spar::online {

constexpr const char* kSessionCookie = "spar_session";

/// One request to the API. What takes a query is fetched when first asked for.
class Call {
 public:
  Call(Site& served, const http::Request& given, std::map<std::string, std::string> parts)
      : site(served), request(given), parts_(std::move(parts)) {}

  Site& site;
  const http::Request& request;

  /// What stands for {name} in the route's path. One that is no number is not found.
  const std::string& part(const std::string& name) const { return parts_.at(name); }
  std::int64_t numeric_part(const std::string& name) const;
  /// From the query.
  std::int64_t number(const std::string& name, std::int64_t usual, std::int64_t most) const;
  /// The query's `offset` and `limit`.
  std::size_t page_start() const {
    return static_cast<std::size_t>(number("offset", 0, 1'000'000'000));
  }
  std::size_t page_size(std::int64_t most = 500) const {
    return static_cast<std::size_t>(number("limit", 50, most));
  }
  /// Its name alone says true.
  bool flag(const std::string& name) const;
  const Setting& body();
  /// A key of the body. Nothing if it is absent or null.
  std::optional<Setting> given(const std::string& key);
  /// The body's keys and values, as a person reads them.
  std::string choices();

  /// The token, from the Authorization header or else the cookie.
  std::string secret() const;
  /// Nothing for one who is not logged in.
  const std::optional<User>& visitor();
  const User& user();
  bool is_admin() { return visitor() && visitor()->is_admin; }
  /// Whether they are an admin, or an assistant in any group.
  bool is_staff();
  bool is_staff_of(Id group) { return is_admin() || calendar().assists_in(group); }

  /// Refuses if there is none.
  User user_named(const Setting& name);

  /// The visitor's.
  const Calendar& calendar();
  /// Refuses if there is none that the visitor may know of.
  const Contest& contest(Id id);
  const Contest& contest_in_path() { return contest(numeric_part("id")); }
  /// Refuses too unless the visitor is of its staff.
  const Contest& managed_contest();
  /// Refuses too unless they see its results.
  const Contest& graded_contest();
  /// Refuses unless the visitor is of its staff.
  UserGroup managed_group(Id id);

  const std::vector<Offer>& offers();
  /// Null if there is none, whoever asks.
  const Offer* find_offer(const std::string& problem);
  /// For an admin, all is open. A problem that is no longer served counts as guarded in a contest.
  Secrecy secrecy(const std::string& problem);
  /// Whether the visitor gets its hints, explanations and whole reports.
  bool gets_help(const std::string& problem) { return secrecy(problem) <= Secrecy::kAssigned; }
  /// Whether the visitor, as one of the staff, may read the students' work on it. An assistant may
  /// not while they could be solving it themselves.
  bool may_supervise(const std::string& problem) { return secrecy(problem) == Secrecy::kOpen; }
  /// Whether the visitor is of its staff, and its results would not give away another's frozen
  /// ones.
  bool sees_results_of(const Contest& contest);
  /// Refuses with `if_absent` if there is none that the visitor may see.
  const Offer& offer(const std::string& name, Status if_absent = Status::kNotFound);
  /// The same, loaded.
  const ServedProblem& problem(const std::string& name, Status if_absent = Status::kNotFound);
  const ServedProblem& load(const Offer& offer);
  /// Refuses to give `what` for a problem that is more secret than `most`.
  void require(Secrecy most, const std::string& problem, const std::string& what);
  bool sees_solutions(const Offer& offer) { return offer.shows_solutions || is_admin(); }
  /// Refuses to give `what` unless the problem is open and its solutions are not private.
  void require_solutions(const std::string& problem, const std::string& what);

  /// Notes what a member of the staff has done.
  void record(const std::string& deed);
  /// Refuses once `key` has been counted more than `most` times in ten minutes.
  void throttle(const std::string& key, std::int64_t most);

 private:
  std::map<std::string, std::string> parts_;
  std::optional<Setting> body_;
  std::optional<std::optional<User>> visitor_;
  std::optional<Calendar> calendar_;
  std::optional<std::vector<Offer>> offers_;
  std::map<std::string, std::shared_ptr<const ServedProblem>> loaded_;
};

}  // namespace spar::online
