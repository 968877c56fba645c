#include "support/hash.hpp"

#include <sodium.h>

#include <array>

#include "support/error.hpp"

namespace spar {

std::string digest(const Strings& parts) {
  static const int started = sodium_init();
  if (started < 0) throw JudgeError("cannot start libsodium");

  std::array<unsigned char, crypto_generichash_BYTES> sum{};
  crypto_generichash_state state;
  crypto_generichash_init(&state, nullptr, 0, sum.size());
  const auto add = [&](std::string_view bytes) {
    crypto_generichash_update(&state, reinterpret_cast<const unsigned char*>(bytes.data()),
                              bytes.size());
  };
  for (const std::string& part : parts) {
    add(std::to_string(part.size()) + ':');
    add(part);
  }
  crypto_generichash_final(&state, sum.data(), sum.size());

  std::array<char, crypto_generichash_BYTES * 2 + 1> hex{};
  return sodium_bin2hex(hex.data(), hex.size(), sum.data(), sum.size());
}

}  // namespace spar
