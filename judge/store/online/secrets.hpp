#pragma once

#include <string>

namespace spar::online {

/// Argon2id with a fresh salt, in the standard text form. InputError if the password is too short
/// or too long.
std::string hash_password(const std::string& password);
bool is_password_of(const std::string& hash, const std::string& password);

/// `bytes` unpredictable bytes, in hex.
std::string random_hex(std::size_t bytes);

}  // namespace spar::online
