#include "cli/listener.hpp"

#include <fmt/format.h>
#include <microhttpd.h>
#include <netinet/in.h>

#include <map>

#include "support/error.hpp"
#include "support/shared_library.hpp"
#include "support/text.hpp"
#include "support/units.hpp"

namespace spar::cli {

struct Listener::Server : SharedLibrary {
  static constexpr Bytes kLargestBody = mebibytes(16);

  explicit Server(std::function<bool(const std::string&)> given)
      : SharedLibrary("libmicrohttpd.so.12"), take(std::move(given)) {}

  SPAR_IMPORT(MHD_start_daemon);
  SPAR_IMPORT(MHD_stop_daemon);
  SPAR_IMPORT(MHD_run_wait);
  SPAR_IMPORT(MHD_get_daemon_info);
  SPAR_IMPORT(MHD_lookup_connection_value);
  SPAR_IMPORT(MHD_create_response_from_buffer);
  SPAR_IMPORT(MHD_queue_response);
  SPAR_IMPORT(MHD_destroy_response);

  /// The status with which to refuse a request for its headers. Zero if they are fine.
  unsigned refusal(MHD_Connection* connection, std::string_view method) const {
    const auto header = [&](const char* name) {
      const char* value = MHD_lookup_connection_value(connection, MHD_HEADER_KIND, name);
      return to_lower(value != nullptr ? value : "");
    };
    // A browser sets Origin on every POST, and no page can forge an extension's. The Host shows a
    // page whose own name has been pointed at this machine.
    const std::string origin = header("Origin");
    const std::string host = header("Host");
    const bool is_trusted =
        origin.empty() || is_one_of(origin.substr(0, origin.find("://")),
                                    {"chrome-extension", "moz-extension", "safari-web-extension"});
    if (!is_trusted || !is_one_of(host.substr(0, host.find(':')), {"localhost", "127.0.0.1"})) {
      return MHD_HTTP_FORBIDDEN;
    }
    if (method != "POST") return MHD_HTTP_METHOD_NOT_ALLOWED;
    if (!header("Content-Type").starts_with("application/json"))
      return MHD_HTTP_UNSUPPORTED_MEDIA_TYPE;
    const bool is_too_large =
        std::strtoull(header("Content-Length").c_str(), nullptr, 10) > kLargestBody.count;
    return is_too_large ? MHD_HTTP_CONTENT_TOO_LARGE : 0;
  }

  MHD_Result reply(MHD_Connection* connection, unsigned status) const {
    MHD_Response* response = MHD_create_response_from_buffer(0, nullptr, MHD_RESPMEM_PERSISTENT);
    const MHD_Result result = MHD_queue_response(connection, status, response);
    MHD_destroy_response(response);
    return result;
  }

  /// Called for the headers, then for each piece of the body, and last with an empty piece.
  static MHD_Result on_request(void* self, MHD_Connection* connection, const char* /*url*/,
                               const char* method, const char* /*version*/, const char* piece,
                               std::size_t* size, void** /*state*/) {
    Server& server = *static_cast<Server*>(self);
    const auto [entry, is_new] = server.bodies.try_emplace(connection);
    std::string& body = entry->second;
    if (is_new) {
      const unsigned status = server.refusal(connection, method);
      return status == 0 ? MHD_YES : server.reply(connection, status);
    }
    if (*size == 0)
      return server.reply(connection, server.take(body) ? MHD_HTTP_OK : MHD_HTTP_BAD_REQUEST);
    body.append(piece, std::exchange(*size, 0));
    return body.size() <= kLargestBody.count ? MHD_YES : MHD_NO;
  }

  static void on_end(void* self, MHD_Connection* connection, void** /*state*/,
                     MHD_RequestTerminationCode /*reason*/) {
    static_cast<Server*>(self)->bodies.erase(connection);
  }

  std::function<bool(const std::string&)> take;
  std::map<MHD_Connection*, std::string> bodies;
  MHD_Daemon* daemon = nullptr;
};

Listener::Listener(std::uint16_t port, std::function<bool(const std::string&)> take)
    : server_(std::make_unique<Server>(std::move(take))) {
  sockaddr_in address{AF_INET, htons(port), {htonl(INADDR_LOOPBACK)}, {}};
  server_->daemon = server_->MHD_start_daemon(
      MHD_USE_EPOLL, port, nullptr, nullptr, Server::on_request, server_.get(),
      MHD_OPTION_SOCK_ADDR, &address, MHD_OPTION_NOTIFY_COMPLETED, Server::on_end, server_.get(),
      MHD_OPTION_CONNECTION_LIMIT, 64U, MHD_OPTION_CONNECTION_TIMEOUT, 10U, MHD_OPTION_END);
  if (server_->daemon != nullptr) return;
  throw InputError(
      fmt::format("cannot listen on port {}: {}. The extension also sends to 10042, 10045 and "
                  "27121: pass one to --port.",
                  port, errno_text()));
}

Listener::~Listener() {
  // The last reply may still be on its way.
  server_->MHD_run_wait(server_->daemon, 50);
  server_->MHD_stop_daemon(server_->daemon);
}

std::uint16_t Listener::port() const {
  return server_->MHD_get_daemon_info(server_->daemon, MHD_DAEMON_INFO_BIND_PORT)->port;
}

void Listener::serve_once() { server_->MHD_run_wait(server_->daemon, -1); }

}  // namespace spar::cli
