#pragma once

#include <optional>
#include <string>
#include <string_view>

namespace spar {

/// One Zstandard frame.
std::string compress(std::string_view text);

/// Nothing if the frame is damaged.
std::optional<std::string> decompress(std::string_view frame);

}  // namespace spar
