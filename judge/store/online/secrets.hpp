#pragma once

#include <string>

namespace spar::online {

/// InputError if it is too short or too long.
void check_password(const std::string& password);
/// Argon2id with a fresh salt, in the standard text form. It checks the password first.
std::string hash_password(const std::string& password);
bool is_password_of(const std::string& hash, const std::string& password);

/// `bytes` unpredictable bytes, in hex.
std::string random_hex(std::size_t bytes);

/// Unpredictable, and easy to type from paper: blocks of four, as in kw7m-x2qd.
std::string random_code(std::size_t blocks);

}  // namespace spar::online
