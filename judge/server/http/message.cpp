#include "server/http/message.hpp"

#include <fcntl.h>

namespace spar::http {
namespace {

std::string value_in(const std::map<std::string, std::string>& values, const std::string& name) {
  const auto found = values.find(name);
  return found != values.end() ? found->second : "";
}

}  // namespace

Upload::Upload(const Workspace& workspace, Bytes limit)
    : largest(limit), folder(workspace.new_folder()), file(open_file(path, O_RDWR | O_CREAT)) {}

std::string Request::header(const std::string& name) const { return value_in(headers, name); }

std::string Request::cookie(const std::string& name) const { return value_in(cookies, name); }

std::string Request::parameter(const std::string& name) const { return value_in(query, name); }

}  // namespace spar::http
