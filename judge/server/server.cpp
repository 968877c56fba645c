#include "server/server.hpp"

#include <fmt/format.h>

#include "server/api/routes.hpp"
#include "server/assets.hpp"
#include "server/http/daemon.hpp"
#include "server/http/pool.hpp"
#include "server/http/socket.hpp"
#include "worker/worker.hpp"

namespace spar::online {
namespace {

constexpr std::size_t kRequestThreads = 8;
constexpr std::size_t kPasswordThreads = 2;

constexpr const char* kContentPolicy =
    "default-src 'none'; script-src 'self'; style-src 'self'; font-src 'self'; img-src 'self'; "
    "connect-src 'self'; form-action 'self'; base-uri 'none'; frame-ancestors 'none'";

/// Adds those that it does not have.
http::Response with_usual_headers(http::Response response) {
  response.headers.insert({{"Content-Type", "application/json"},
                           {"Cache-Control", "no-store"},
                           {"Content-Security-Policy", kContentPolicy},
                           {"Cross-Origin-Resource-Policy", "same-origin"},
                           {"Referrer-Policy", "same-origin"},
                           {"X-Content-Type-Options", "nosniff"}});
  return response;
}

}  // namespace

class Server::RequestHandler final : public http::Handler {
 public:
  RequestHandler(const Address& address, Database& database, const ServedProblems& served_problems,
                 const Languages& languages, const Cache& cache, const fs::path& kit,
                 const Log& log)
      : host(address.host),
        listener(http::listen_on(address.host, address.port)),
        // Live connections leave a quarter of the room to requests.
        site{database,
             served_problems,
             languages,
             installed_languages(languages, cache),
             OriginGuard(address.host, address.public_url),
             log,
             Live(database, most_connections / 4 * 3)},
        assets_(kit) {}

  void handle(const http::Request& request, std::function<void(http::Response)> reply) override {
    const Match match = match_route(request);
    // A crowd that logs in at once must not hold the others up.
    http::Pool& pool = match.route != nullptr && match.route->is_slow ? hashers_ : answerers_;
    pool.give([this, &request, match, reply = std::move(reply)] {
      reply(with_usual_headers(answer_or_refuse(request, match)));
    });
  }

  http::Response refuse(const http::Refusal& refusal) override {
    http::Response response = json_response({{"error", printable(refusal.what())}}, refusal.status);
    if (refusal.retry_after.count() > 0) {
      response.headers["Retry-After"] = std::to_string(refusal.retry_after.count());
    }
    if (refusal.status == Status::kUnauthorized) response.headers["WWW-Authenticate"] = "Bearer";
    return with_usual_headers(std::move(response));
  }

  const std::string host;
  const std::size_t most_connections = http::make_room_for_connections();
  const Fd listener;
  Site site;

 private:
  http::Response answer(const http::Request& request, const Match& match) {
    site.guard.admit(request);
    if (match.route != nullptr) return call_route(match, request, site);
    if (request.method == "GET" || request.method == "HEAD") {
      if (std::optional<http::Response> asset = assets_.answer(request)) return std::move(*asset);
    }
    if (match.other_methods.empty()) throw Refusal(Status::kNotFound, "there is no such address");
    const std::string allowed = join(match.other_methods, ", ");
    http::Response response = refuse({Status::kMethodNotAllowed, "this address takes " + allowed});
    response.headers["Allow"] = allowed;
    return response;
  }

  http::Response answer_or_refuse(const http::Request& request, const Match& match) {
    constexpr std::chrono::seconds kSoon{2};
    try {
      return answer(request, match);
    } catch (const Refusal& refusal) {
      return refuse(refusal);
    } catch (const QueueFull& error) {
      return refuse({Status::kTooManyRequests, error.what(), kSoon});
    } catch (const InputError& error) {
      return refuse({Status::kBadRequest, error.what()});
    } catch (const StoreUnavailable&) {
      return refuse({Status::kUnavailable, "the database is away. Try again soon.", kSoon});
    } catch (const std::exception& error) {
      site.log(fmt::format("{} {} failed: {}", request.method, request.path, error.what()));
      return refuse({Status::kServerError, "the judge has failed. Its log says why."});
    }
  }

  const Assets assets_;
  http::Pool answerers_{kRequestThreads};
  http::Pool hashers_{kPasswordThreads};
};

Server::Server(const Address& address, Database& database, const ServedProblems& served_problems,
               const Languages& languages, const Cache& cache, const fs::path& kit, const Log& log)
    : handler_(std::make_unique<RequestHandler>(address, database, served_problems, languages,
                                                cache, kit, log)) {
  std::map<std::string, std::string> fingerprints;
  for (const ServedProblem& one : served_problems.all())
    fingerprints[one.problem.name] = one.fingerprint;
  const Strings changed = handler_->site.registry.publish(fingerprints);
  if (changed.empty()) return;
  log(fmt::format("published a new version of {}. Workers with the old one leave it alone.",
                  join(changed, ", ")));
}

Server::~Server() = default;

std::string Server::url() const {
  const std::string& host = handler_->host;
  return fmt::format("http://{}:{}", contains(host, ":") ? '[' + host + ']' : host,
                     http::port_of(handler_->listener));
}

void Server::start() {
  http::start_daemon(handler_->listener, handler_->most_connections, *handler_);
}

void Server::tidy() {
  Site& site = handler_->site;
  try {
    site.accounts.forget_expired();
    site.submissions.forget_old_runs();
    site.registry.forget_dead();
  } catch (const JudgeError& error) {
    site.log(error.what());
  }
}

}  // namespace spar::online
