#include "store/online/secrets.hpp"

#include <fmt/format.h>
#include <sodium.h>

#include <array>

#include "support/error.hpp"
#include "support/hash.hpp"
#include "support/unicode.hpp"
#include "support/units.hpp"

namespace spar::online {
namespace {

constexpr std::size_t kShortestPassword = 8;
constexpr std::size_t kLongestPassword = 256;

/// A hash records its own cost, so these can rise without locking anyone out.
constexpr unsigned kPasses = 2;
constexpr Bytes kHashMemory = mebibytes(19);

}  // namespace

void check_password(const std::string& password) {
  const std::size_t length = characters_of(password).size();
  if (length < kShortestPassword || length > kLongestPassword) {
    throw InputError(fmt::format("a password has from {} to {} characters", kShortestPassword,
                                 kLongestPassword));
  }
}

std::string hash_password(const std::string& password) {
  check_password(password);
  start_sodium();
  std::array<char, crypto_pwhash_STRBYTES> hash{};
  if (crypto_pwhash_str_alg(hash.data(), password.data(), password.size(), kPasses,
                            kHashMemory.count, crypto_pwhash_ALG_ARGON2ID13) != 0) {
    throw JudgeError("there is no memory to hash a password");
  }
  return hash.data();
}

bool is_password_of(const std::string& hash, const std::string& password) {
  start_sodium();
  return crypto_pwhash_str_verify(hash.c_str(), password.data(), password.size()) == 0;
}

std::string random_hex(std::size_t bytes) {
  start_sodium();
  std::vector<unsigned char> drawn(bytes);
  randombytes_buf(drawn.data(), drawn.size());
  std::vector<char> hex(2 * bytes + 1);
  return sodium_bin2hex(hex.data(), hex.size(), drawn.data(), drawn.size());
}

std::string random_code(std::size_t blocks) {
  // No two of these look alike. A block starts with a letter, so no spreadsheet reads a number.
  constexpr std::string_view kSymbols = "abcdefghjkmnpqrstuvwxyz23456789";
  constexpr std::size_t kLetters = kSymbols.find('2');
  start_sodium();
  Strings parts(blocks);
  for (std::string& part : parts) {
    while (part.size() < 4) {
      const std::size_t choices = part.empty() ? kLetters : kSymbols.size();
      part += kSymbols[randombytes_uniform(static_cast<std::uint32_t>(choices))];
    }
  }
  return join(parts, "-");
}

}  // namespace spar::online
