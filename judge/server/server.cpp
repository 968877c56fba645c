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
constexpr std::size_t kLengthyThreads = 4;

constexpr const char* kContentPolicy =
    "default-src 'none'; script-src 'self'; style-src 'self'; font-src 'self'; img-src 'self'; "
    "connect-src 'self'; frame-src 'self'; form-action 'self'; base-uri 'none'; frame-ancestors "
    "'none'";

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
                 UploadedProblems& uploads, const Languages& languages, const Cache& cache,
                 const fs::path& kit, const Log& log)
      : host(address.host),
        listener(http::listen_on(address.host, address.port)),
        // Live connections leave a quarter of the room to requests.
        site{database,
             served_problems,
             uploads,
             languages,
             cache.workspace(),
             installed_languages(languages, cache),
             OriginGuard(address.host, address.public_url),
             log,
             Live(database, most_connections / 4 * 3)},
        assets_(kit) {}

  void handle(const http::Request& request, std::function<void(http::Response)> reply) override {
    const Match match = match_route(request);
    pool_for(match).give([this, &request, match, reply = std::move(reply)] {
      http::Response response;
      const auto refusal = refusal_of(request, [&] { response = answer(request, match); });
      reply(refusal ? *refusal : with_usual_headers(std::move(response)));
    });
  }

  bool takes_upload(const http::Request& request) const override {
    if (request.method != "PUT") return false;
    const Route* route = match_route(request).route;
    return route != nullptr && route->largest_upload > Bytes();
  }

  /// Nothing is written to the disk for one who may not upload.
  void admit(http::Request& request,
             const std::function<void(std::optional<http::Response>)>& decide) override {
    answerers_.give([this, &request, decide] {
      decide(refusal_of(request, [&] {
        const Match match = match_route(request);
        site.guard.admit(request);
        Call call(site, request, match.parts);
        require_audience(*match.route, call);
        request.upload =
            std::make_shared<http::Upload>(site.workspace, match.route->largest_upload);
      }));
    });
  }

  http::Response refuse(const http::Refusal& refusal) override {
    Json document{{"error", printable(refusal.what())}};
    if (const auto* changed = dynamic_cast<const UserChanged*>(&refusal))
      document["logged_in"] = changed->user.empty() ? Json() : Json(changed->user);
    http::Response response = json_response(document, refusal.status);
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
  /// A crowd that logs in at once, or a few uploads, must not hold the others up.
  http::Pool& pool_for(const Match& match) {
    const Work work = match.route != nullptr ? match.route->work : Work::kQuick;
    return work == Work::kQuick ? answerers_ : (work == Work::kHashing ? hashers_ : lengthy_);
  }

  http::Response answer(const http::Request& request, const Match& match) {
    site.guard.admit(request);
    if (match.route != nullptr) return call_route(match, request, site, replays_);
    if (request.method == "GET" || request.method == "HEAD") {
      if (std::optional<http::Response> asset = assets_.answer(request)) return std::move(*asset);
    }
    if (match.other_methods.empty()) throw Refusal(Status::kNotFound, "there is no such address");
    const std::string allowed = join(match.other_methods, ", ");
    http::Response response = refuse({Status::kMethodNotAllowed, "this address takes " + allowed});
    response.headers["Allow"] = allowed;
    return response;
  }

  /// Nothing unless `work` throws.
  std::optional<http::Response> refusal_of(const http::Request& request,
                                           const std::function<void()>& work) {
    constexpr std::chrono::seconds kSoon{2};
    try {
      work();
      return std::nullopt;
    } catch (const Refusal& refusal) {
      return refuse(refusal);
    } catch (const QueueFull& error) {
      return refuse({Status::kTooManyRequests, error.what(), kSoon});
    } catch (const InputError& error) {
      return refuse({Status::kBadRequest, error.what()});
    } catch (const StoreUnavailable&) {
      return refuse({Status::kUnavailable, "the database is away. Try again soon.", kSoon});
    } catch (const DiskError& error) {
      site.log(fmt::format("{} {} must wait: {}", request.method, request.path, error.what()));
      return refuse(
          {Status::kUnavailable, "the server's disk is not ready. Try again soon.", kSoon});
    } catch (const std::exception& error) {
      site.log(fmt::format("{} {} failed: {}", request.method, request.path, error.what()));
      return refuse({Status::kServerError, "the judge has failed. Its log says why."});
    }
  }

  const Assets assets_;
  Replays replays_;
  http::Pool answerers_{kRequestThreads};
  http::Pool hashers_{kPasswordThreads};
  http::Pool lengthy_{kLengthyThreads};
};

Server::Server(const Address& address, Database& database, const ServedProblems& served_problems,
               UploadedProblems& uploads, const Languages& languages, const Cache& cache,
               const fs::path& kit, const Log& log)
    : handler_(std::make_unique<RequestHandler>(address, database, served_problems, uploads,
                                                languages, cache, kit, log)) {
  std::map<std::string, std::string> fingerprints;
  std::map<std::string, ProblemRecord> records = handler_->site.problems.records();
  for (const ServedProblem& one : served_problems.all()) {
    if (!records[one.problem.name].is_uploaded) {
      fingerprints[one.problem.name] = one.fingerprint;
    } else {
      log(fmt::format("{} is left out: an uploaded problem has that name", one.problem.identity()));
    }
  }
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
    site.archives.forget_unused();
  } catch (const JudgeError& error) {
    site.log(error.what());
  }
}

}  // namespace spar::online
