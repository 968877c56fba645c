#pragma once

#include <functional>
#include <string>

namespace spar::online {

/// Takes one line for whoever runs the judge. It may hold users' text. Any thread may call it.
using Log = std::function<void(const std::string& line)>;

}  // namespace spar::online
