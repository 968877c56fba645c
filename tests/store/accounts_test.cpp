#include "store/store.hpp"

namespace spar::online {
namespace {

TEST_P(Store, HoldsNeitherAPasswordNorAToken) {
  accounts.add("Ann", "open sesame", false);
  const Token token = accounts.log_in("ANN", "open sesame", kLong).value();
  EXPECT_THAT(database.query("SELECT password_hash FROM users").front().columns.front(),
              testing::StartsWith("$argon2id$"));
  const std::string stored = database.query("SELECT digest FROM tokens").front().columns.front();
  EXPECT_FALSE(accounts.holder_of(stored));
  EXPECT_EQ(accounts.holder_of(token.secret)->name, "Ann");
  EXPECT_FALSE(accounts.log_in("Ann", "open Sesame", kLong));
  EXPECT_FALSE(accounts.add("aNN", "another one", false));
}

TEST_P(Store, TokensExpireAndAreRevoked) {
  const User ann = accounts.add("Ann", "password", false).value();
  const auto token = [&](Span lifetime) {
    return accounts.log_in("Ann", "password", lifetime)->secret;
  };
  EXPECT_FALSE(accounts.holder_of(token(kLapsed)));
  const std::string first = token(kLong);
  const std::string second = token(kLong);
  accounts.forget_expired();
  accounts.revoke(first);
  EXPECT_FALSE(accounts.holder_of(first));
  EXPECT_TRUE(accounts.holder_of(second));
  accounts.set_password(ann, "a new password");
  EXPECT_FALSE(accounts.holder_of(second));
}

TEST_P(Store, RefusesNamesThatCouldPassForOthers) {
  for (const char* name : {"", " a", "a ", "a  b", "a\nb", "a\u200b", "\x1b[0m", "\xff"}) {
    EXPECT_THROW(accounts.add(name, "password", false), InputError) << name;
  }
}

TEST_P(Store, ThrottlesWithinAWindow) {
  EXPECT_FALSE(accounts.throttle("a", 1, kLong));
  accounts.forgive("a");
  EXPECT_FALSE(accounts.throttle("a", 1, kLong));
  EXPECT_GT(accounts.throttle("a", 1, kLong), kLong / 2);
  EXPECT_FALSE(accounts.throttle("b", 1, kLapsed));
  EXPECT_FALSE(accounts.throttle("b", 1, kLapsed));
}

}  // namespace
}  // namespace spar::online
