#pragma once

#include <chrono>
#include <map>
#include <memory>
#include <stdexcept>

#include "support/fs/workspace.hpp"
#include "support/text.hpp"

namespace spar::http {

class Stream;

enum class Status : unsigned {
  kOk = 200,
  kCreated = 201,
  kAccepted = 202,
  kNotModified = 304,
  kBadRequest = 400,
  kUnauthorized = 401,
  kForbidden = 403,
  kNotFound = 404,
  kMethodNotAllowed = 405,
  kConflict = 409,
  kTooLarge = 413,
  kUnsupportedType = 415,
  kUnprocessable = 422,
  kTooManyRequests = 429,
  kServerError = 500,
  kUnavailable = 503,
};

/// A body that is written to a file as it arrives.
struct Upload {
  Upload(const Workspace& workspace, Bytes limit);

  const Bytes largest;
  const TempFolder folder;
  const fs::path path = folder.path() / "upload";
  const Fd file;
};

struct Request {
  std::string method;
  /// This and the query are percent-decoded.
  std::string path;
  std::map<std::string, std::string> query{};
  /// By their names in lower case.
  std::map<std::string, std::string> headers{};
  std::map<std::string, std::string> cookies{};
  std::string body{};
  /// The address at the other end of the connection.
  std::string peer{};
  /// If there is one, it stands in place of the body.
  std::shared_ptr<const Upload> upload{};

  /// These are empty for what is not there.
  std::string header(const std::string& name) const;
  std::string cookie(const std::string& name) const;
  std::string parameter(const std::string& name) const;
};

struct Response {
  Status status = Status::kOk;
  std::string body{};
  std::map<std::string, std::string> headers{};
  /// Each stands in place of the body. The last must outlive the daemon, and is not copied.
  std::shared_ptr<Stream> stream{};
  std::shared_ptr<const Fd> file{};
  std::string_view lasting_body{};
};

/// Ends a request with a status other than success.
class Refusal : public std::runtime_error {
 public:
  Refusal(Status code, const std::string& reason, std::chrono::seconds wait = {})
      : std::runtime_error(reason), status(code), retry_after(wait) {}

  Status status;
  std::chrono::seconds retry_after;
};

}  // namespace spar::http
