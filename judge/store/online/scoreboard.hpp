#pragma once

#include <map>
#include <optional>

#include "store/online/contests.hpp"

namespace spar::online {

/// One user on one problem.
struct Cell {
  /// Those before the accepted one. A compile error or a judge error is none.
  std::int64_t rejections = 0;
  /// Those that are not judged yet, or that the freeze keeps back.
  std::int64_t pending = 0;
  /// From the start of the contest.
  std::optional<Span> solved_after{};
};

struct Line {
  Id user_id = 0;
  std::string name{};
  std::vector<Cell> cells{};
  std::int64_t solved = 0;
  std::chrono::minutes penalty{};
  std::chrono::minutes last_solved{};
};

/// By the ICPC's rules: the most solved, then the least penalty, then the earliest last solution.
struct Standings {
  struct Place {
    /// Ties share one.
    std::size_t rank;
    std::shared_ptr<const Line> line;
  };
  struct Column {
    std::size_t solvers = 0;
    std::optional<Span> first_solved_after{};
  };

  std::vector<Place> places{};
  std::vector<Column> columns{};
};

/// Keeps the standings of the contests that were asked for last. A user's revision rises with each
/// change to their submissions, so it reads again only the users for whom something happened.
class Scoreboards {
 public:
  explicit Scoreboards(Database& database) : database_(database) {}

  /// They hold every result that was stored before the call. Admins are left out.
  std::shared_ptr<const Standings> of(const Contest& contest, bool is_frozen);

 private:
  struct Board {
    Contest contest;
    bool is_frozen;
    std::map<Id, std::int64_t> revisions{};
    std::int64_t revision_sum = -1;
    std::map<Id, std::shared_ptr<const Line>> lines{};
    std::shared_ptr<const Standings> standings{};
    std::chrono::steady_clock::time_point read_at{};
  };

  static void refresh(Board& board, Connection& sql);
  static void read_lines(Board& board, const std::map<Id, std::string>& names, Connection& sql);

  Database& database_;
  std::mutex mutex_;
  /// The one that was asked for last comes last.
  std::vector<Board> boards_;
};

}  // namespace spar::online
