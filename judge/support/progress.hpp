#pragma once

#include <string>

namespace spar {

/// Hears of slow work and of things that the user should know. Any thread may call it.
class Progress {
 public:
  virtual ~Progress() = default;

  /// What is under way now, such as "compiling mine.cpp".
  virtual void working(const std::string& /*activity*/) {}
  virtual void warn(const std::string& /*warning*/) {}
};

}  // namespace spar
