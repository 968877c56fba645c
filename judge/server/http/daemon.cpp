#include "server/http/daemon.hpp"

#include <fcntl.h>
#include <fmt/format.h>
#include <microhttpd.h>
#include <sys/resource.h>

#include <algorithm>

#include "server/http/socket.hpp"
#include "server/http/stream.hpp"
#include "support/error.hpp"
#include "support/shared_library.hpp"

namespace spar::http {
namespace {

struct Microhttpd : SharedLibrary {
  Microhttpd() : SharedLibrary("libmicrohttpd.so.12") {}

  SPAR_IMPORT(MHD_start_daemon);
  SPAR_IMPORT(MHD_stop_daemon);
  SPAR_IMPORT(MHD_get_connection_values_n);
  SPAR_IMPORT(MHD_get_connection_info);
  SPAR_IMPORT(MHD_suspend_connection);
  SPAR_IMPORT(MHD_resume_connection);
  SPAR_IMPORT(MHD_create_response_from_buffer);
  SPAR_IMPORT(MHD_create_response_from_callback);
  SPAR_IMPORT(MHD_create_response_from_fd64);
  SPAR_IMPORT(MHD_add_response_header);
  SPAR_IMPORT(MHD_queue_response);
  SPAR_IMPORT(MHD_destroy_response);
};

const Microhttpd& mhd() {
  static const Microhttpd library;
  return library;
}

/// A body up to this is read and dropped, since a client that is cut off cannot read why.
constexpr Bytes kMostDrained = mebibytes(32);
/// For the bodies of all requests and responses together.
constexpr Bytes kMostHeld = mebibytes(32);
constexpr unsigned kIdleSeconds = 30;

/// A request, from its headers to its end. While it is being answered its connection is suspended,
/// and the library leaves both alone.
struct Exchange {
  Request request;
  std::uint64_t received = 0;
  /// What has come since it was refused.
  std::uint64_t dropped = 0;
  std::optional<Response> response{};
  /// Its share of kMostHeld.
  std::size_t held = 0;
  bool awaits_admission = false;
};

struct Reader {
  std::shared_ptr<Stream> stream;
  MHD_Connection* connection;
};

ssize_t read_stream(void* context, std::uint64_t /*position*/, char* buffer, std::size_t size) {
  const Reader& reader = *static_cast<Reader*>(context);
  MHD_Connection* connection = reader.connection;
  const auto count = reader.stream->read(
      {buffer, size}, [=] { mhd().MHD_suspend_connection(connection); },
      [=] { mhd().MHD_resume_connection(connection); });
  return count ? static_cast<ssize_t>(*count) : MHD_CONTENT_READER_END_OF_STREAM;
}

MHD_Response* body_of(const Response& response, MHD_Connection* connection) {
  constexpr std::size_t kStreamBlock = 512;
  if (response.stream) {
    return mhd().MHD_create_response_from_callback(
        MHD_SIZE_UNKNOWN, kStreamBlock, read_stream, new Reader{response.stream, connection},
        [](void* reader) { delete static_cast<Reader*>(reader); });
  }
  if (response.file) {
    // The library closes the copy.
    const int copy = fcntl(response.file->get(), F_DUPFD_CLOEXEC, 0);
    return copy < 0 ? nullptr
                    : mhd().MHD_create_response_from_fd64(size_of(*response.file).count, copy);
  }
  const bool is_lasting = !response.lasting_body.empty();
  const std::string_view body = is_lasting ? response.lasting_body : response.body;
  return mhd().MHD_create_response_from_buffer(
      body.size(), const_cast<char*>(body.data()),
      is_lasting ? MHD_RESPMEM_PERSISTENT : MHD_RESPMEM_MUST_COPY);
}

MHD_Result send_response(MHD_Connection* connection, const Response& response) {
  MHD_Response* made = body_of(response, connection);
  if (made == nullptr) return MHD_NO;
  for (const auto& [name, value] : response.headers) {
    mhd().MHD_add_response_header(made, name.c_str(), value.c_str());
  }
  const MHD_Result result =
      mhd().MHD_queue_response(connection, static_cast<unsigned>(response.status), made);
  mhd().MHD_destroy_response(made);
  return result;
}

MHD_Result collect_value(void* context, MHD_ValueKind kind, const char* key, std::size_t key_size,
                         const char* value, std::size_t value_size) {
  Request& request = *static_cast<Request*>(context);
  const std::string name(key, key_size);
  const std::string text = value != nullptr ? std::string(value, value_size) : "";
  if (kind == MHD_HEADER_KIND) request.headers[to_lower(name)] = text;
  if (kind == MHD_COOKIE_KIND) request.cookies[name] = text;
  if (kind == MHD_GET_ARGUMENT_KIND) request.query[name] = text;
  return MHD_YES;
}

Request request_on(MHD_Connection* connection, const char* method, const char* path) {
  Request request{method, path};
  for (const MHD_ValueKind kind : {MHD_HEADER_KIND, MHD_COOKIE_KIND, MHD_GET_ARGUMENT_KIND}) {
    mhd().MHD_get_connection_values_n(connection, kind, collect_value, &request);
  }
  request.peer = address_text(
      *mhd().MHD_get_connection_info(connection, MHD_CONNECTION_INFO_CLIENT_ADDRESS)->client_addr);
  return request;
}

class Daemon {
 public:
  explicit Daemon(Handler& handler) : handler_(handler) {}

  /// Called for the headers, for each piece of the body, with no piece once it is whole, and once
  /// more each time that it is resumed.
  static MHD_Result on_request(void* self, MHD_Connection* connection, const char* path,
                               const char* method, const char* /*version*/, const char* piece,
                               std::size_t* size, void** state) {
    Daemon& daemon = *static_cast<Daemon*>(self);
    if (*state == nullptr) {
      auto* exchange = new Exchange{request_on(connection, method, path)};
      *state = exchange;
      return daemon.handler_.takes_upload(exchange->request) ? daemon.admit(*exchange, connection)
                                                             : daemon.begin(*exchange, connection);
    }
    Exchange& exchange = *static_cast<Exchange*>(*state);
    if (std::exchange(exchange.awaits_admission, false) && *size == 0)
      return daemon.begin(exchange, connection);
    if (*size > 0) return daemon.take(exchange, {piece, std::exchange(*size, 0)});
    if (exchange.response) return daemon.answer(exchange, connection);

    mhd().MHD_suspend_connection(connection);
    daemon.handler_.handle(exchange.request, [&exchange, connection](Response response) {
      exchange.response = std::move(response);
      mhd().MHD_resume_connection(connection);
    });
    return MHD_YES;
  }

  static void on_end(void* self, MHD_Connection* /*connection*/, void** state,
                     MHD_RequestTerminationCode /*reason*/) {
    const std::unique_ptr<Exchange> exchange(static_cast<Exchange*>(*state));
    *state = nullptr;
    if (exchange) static_cast<Daemon*>(self)->held_ -= exchange->held;
    static_cast<Daemon*>(self)->handler_.on_request_end();
  }

 private:
  Bytes limit_for(const Request& request) const {
    return request.upload ? request.upload->largest : handler_.largest_body();
  }

  Response too_large(const Request& request) const {
    return handler_.refuse(
        {Status::kTooLarge,
         fmt::format("{} may have up to {}", request.upload ? "an upload" : "a request",
                     to_string(limit_for(request)))});
  }

  MHD_Result admit(Exchange& exchange, MHD_Connection* connection) {
    exchange.awaits_admission = true;
    mhd().MHD_suspend_connection(connection);
    handler_.admit(exchange.request, [&exchange, connection](std::optional<Response> refusal) {
      exchange.response = std::move(refusal);
      mhd().MHD_resume_connection(connection);
    });
    return MHD_YES;
  }

  MHD_Result begin(Exchange& exchange, MHD_Connection* connection) const {
    const Request& request = exchange.request;
    const Bytes stated{std::strtoull(request.header("content-length").c_str(), nullptr, 10)};
    if (!exchange.response && stated > limit_for(request)) exchange.response = too_large(request);
    const bool is_asking_first = !request.header("expect").empty();
    return exchange.response && (is_asking_first || stated > kMostDrained)
               ? send_response(connection, *exchange.response)
               : MHD_YES;
  }

  MHD_Result take(Exchange& exchange, std::string_view piece) {
    if (exchange.response)
      return (exchange.dropped += piece.size()) <= kMostDrained.count ? MHD_YES : MHD_NO;
    Request& request = exchange.request;
    if ((exchange.received += piece.size()) > limit_for(request).count) {
      exchange.response = too_large(request);
    } else if (request.upload) {
      write_upload(exchange, piece);
    } else if (hold(exchange, piece.size())) {
      request.body += piece;
    }
    return MHD_YES;
  }

  void write_upload(Exchange& exchange, std::string_view piece) const {
    try {
      write_all(exchange.request.upload->file, piece);
    } catch (const JudgeError& error) {
      exchange.response = handler_.refuse(
          {Status::kUnavailable, fmt::format("the upload cannot be stored: {}", error.what()),
           std::chrono::seconds(2)});
    }
  }

  MHD_Result answer(Exchange& exchange, MHD_Connection* connection) {
    // What has been changed must be told, whatever the room.
    if (exchange.request.method == "GET") hold(exchange, exchange.response->body.size());
    return send_response(connection, *std::exchange(exchange.response, Response()));
  }

  /// Small exchanges always go through. If there is no room for a large one, it gets a refusal.
  bool hold(Exchange& exchange, std::size_t size) {
    if (held_ > kMostHeld.count && exchange.held + size > kibibytes(8).count) {
      exchange.response = handler_.refuse(
          {Status::kUnavailable, "the server is busy. Try again.", std::chrono::seconds(1)});
      return false;
    }
    exchange.held += size;
    held_ += size;
    return true;
  }

  Handler& handler_;
  std::size_t held_ = 0;
};

}  // namespace

std::size_t make_room_for_connections() {
  constexpr rlim_t kMostConnections = 20'000;
  constexpr rlim_t kOtherFiles = 128;
  rlimit files{};
  checked(getrlimit(RLIMIT_NOFILE, &files), "read the limit on open files");
  files.rlim_cur = std::min(files.rlim_max, kMostConnections + kOtherFiles);
  checked(setrlimit(RLIMIT_NOFILE, &files), "raise the limit on open files");
  return std::max(files.rlim_cur, 2 * kOtherFiles) - kOtherFiles;
}

std::function<void()> start_daemon(const Fd& listener, std::size_t most_connections,
                                   Handler& handler) {
  static Daemon daemon(handler);
  MHD_Daemon* started = mhd().MHD_start_daemon(
      MHD_USE_EPOLL_INTERNAL_THREAD | MHD_ALLOW_SUSPEND_RESUME, 0, nullptr, nullptr,
      Daemon::on_request, &daemon, MHD_OPTION_LISTEN_SOCKET,
      fcntl(listener.get(), F_DUPFD_CLOEXEC, 0), MHD_OPTION_NOTIFY_COMPLETED, Daemon::on_end,
      &daemon, MHD_OPTION_CONNECTION_LIMIT, static_cast<unsigned>(most_connections),
      MHD_OPTION_CONNECTION_TIMEOUT, kIdleSeconds, MHD_OPTION_END);
  if (started == nullptr) fail_to("start the HTTP server");
  return [started] { mhd().MHD_stop_daemon(started); };
}

}  // namespace spar::http
