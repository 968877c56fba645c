#pragma once

#include <list>

#include "store/online/contests.hpp"
#include "store/online/standings.hpp"

namespace spar::online {

/// A contest as one viewer may see it.
struct BoardView {
  Contest contest;
  /// The contests whose freezes hide results from them: its own, and others with the same problems.
  std::vector<Contest> freezes{};

  friend bool operator==(const BoardView&, const BoardView&) = default;
};

/// Keeps the standings of the contests that were asked for last. A user's revision rises with each
/// change to their submissions, groups or entries, so it reads again only the users for whom
/// something happened.
class Scoreboards {
 public:
  explicit Scoreboards(Database& database) : database_(database) {}

  /// They hold every result that was stored before the call. The staff are left out.
  std::shared_ptr<const Standings> of(const BoardView& view);
  std::vector<std::shared_ptr<const Standings>> of_each(const std::vector<BoardView>& views);

 private:
  struct KnownUser {
    std::int64_t revision = 0;
    /// The reading of the users at which that revision was first seen.
    std::int64_t changed_at = 0;
  };
  struct Board {
    BoardView view;
    std::int64_t updated_at = 0;
    Lines lines{};
    std::shared_ptr<const Standings> standings{};
  };

  void read_users();
  Board take_board(const BoardView& view);
  void update(Board& board) const;
  /// Returns whether any of those users has a line, or had one.
  bool read_lines(Board& board, std::span<const Id> users) const;

  Database& database_;
  std::mutex mutex_;
  std::map<Id, KnownUser> users_;
  std::int64_t revision_sum_ = -1;
  std::int64_t readings_ = 0;
  std::chrono::steady_clock::time_point read_at_;
  /// The one that was asked for last comes last.
  std::list<Board> boards_;
};

}  // namespace spar::online
