#pragma once

#include <array>

namespace spar::launcher {

struct Device {
  const char* path;
  bool writable;
};

/// Not /dev/zero: mapping it shared gives memory that is never counted.
constexpr std::array kDevices{Device{"/dev/null", true}, Device{"/dev/random", false},
                              Device{"/dev/urandom", false}};

}  // namespace spar::launcher
