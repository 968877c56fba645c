// Makes kmp.hpp's searches in strings of char many times faster. It is optional: kmp.hpp uses it if
// it lies in a folder kmp/ beside it. C++17 with the vector extensions of GCC and Clang.
//
// Idea: compare a few letters of the pattern with 64 places of the text at once, and look closely
// only at the places where all agree. If that wastes too much time, compare more letters. If it
// still does, the text is repetitive, so let KMP take a stretch of it. Once all the letters of a
// short pattern are compared, each place where they agree is a match, and nothing can be wasted.
// Cost: O(n + m), since the waste that is allowed grows only with the distance covered.

#ifndef SPAR_SOLUTIONS_KMP_VECTOR_HPP_
#define SPAR_SOLUTIONS_KMP_VECTOR_HPP_

#include <array>
#include <cstddef>
#include <cstdint>
#include <cstring>
#include <string_view>
#include <type_traits>
#include <vector>

namespace kmp::detail::vector {

constexpr std::size_t kBlock = 64;
constexpr std::size_t kMostProbes = 12;

/// The places in the pattern whose letters are compared, the most telling first.
struct Probes {
  std::array<std::size_t, kMostProbes> offsets{};
  std::array<char, kMostProbes> letters{};

  /// The pattern is not empty. If it has up to 3, 4, 6, 8 or 12 letters, that many probes cover it.
  explicit Probes(std::string_view pattern) {
    std::array<std::size_t, 256> counts{};
    const auto count_at = [&](std::size_t at) -> std::size_t& {
      return counts[static_cast<unsigned char>(pattern[at])];
    };
    for (std::size_t at = 0; at < pattern.size(); ++at) ++count_at(at);
    std::size_t rarest = 0;
    for (std::size_t at = 0; at < pattern.size(); ++at) {
      if (count_at(at) < count_at(rarest)) rarest = at;
    }
    // The others are spread out, since neighbouring letters go together.
    constexpr std::array<std::size_t, kMostProbes> kTwelfths{0, 8, 4, 10, 2, 6, 11, 5, 1, 9, 3, 7};
    for (std::size_t probe = 0; probe < kMostProbes; ++probe) {
      offsets[probe] = (rarest + kTwelfths[probe] * pattern.size() / kMostProbes) % pattern.size();
      letters[probe] = pattern[offsets[probe]];
    }
  }
};

/// Bit k is set if the probes agree at `start` + k. With none, `start` is where the blocks ran out.
struct Block {
  std::size_t start;
  std::uint64_t candidates;
};

using Bytes16 = char __attribute__((vector_size(16)));
using Bytes32 = char __attribute__((vector_size(32)));
using Bytes64 = char __attribute__((vector_size(64)));

/// Sets each byte of `agree` to all ones or to zero. It takes on its caller's instruction set.
template <std::size_t kProbes, class Bytes>
__attribute__((always_inline)) inline void compare(const char* text, const Probes& probes,
                                                   Bytes& agree) {
  agree = ~Bytes{};
#pragma GCC unroll 12
  for (std::size_t probe = 0; probe < kProbes; ++probe) {
    Bytes letters;
    std::memcpy(&letters, text + probes.offsets[probe], sizeof letters);
    agree &= reinterpret_cast<Bytes>(letters == probes.letters[probe]);
  }
}

/// The number of places where the probes agree, in the whole blocks from `at` to `end`. No branch
/// depends on the text.
template <std::size_t kProbes, class Bytes>
__attribute__((always_inline)) inline std::size_t count_agreeing(const char* text, std::size_t at,
                                                                 std::size_t end, Probes probes) {
  std::size_t total = 0;
  while (at + kBlock <= end) {
    // Each byte has room for the counts of this many blocks.
    const std::size_t blocks = (end - at) / kBlock < 31 ? (end - at) / kBlock : 31;
    Bytes counts{};
    for (const std::size_t stop = at + blocks * kBlock; at < stop; at += sizeof counts) {
      Bytes agree;
      compare<kProbes>(text + at, probes, agree);
      counts -= agree;
    }
    for (std::size_t lane = 0; lane < sizeof counts; ++lane) {
      total += static_cast<unsigned char>(counts[lane]);
    }
  }
  return total;
}

// Each `next` finds the first block with a candidate, among the whole blocks from `at` to `end`.
// With its own copy of the probes, the compiler keeps them in registers.

/// SSE2 on x86-64, NEON on Arm, and plain code elsewhere.
struct Portable {
  static bool is_supported() { return true; }

  template <std::size_t kProbes>
  static Block next(const char* text, std::size_t at, std::size_t end, const Probes& given) {
    const Probes probes = given;
    for (; at + kBlock <= end; at += kBlock) {
      std::array<Bytes16, 4> parts{};
#pragma GCC unroll 4
      for (std::size_t part = 0; part < 4; ++part) {
        compare<kProbes>(text + at + 16 * part, probes, parts[part]);
      }
      const Bytes16 any = parts[0] | parts[1] | parts[2] | parts[3];
      std::array<std::uint64_t, 2> halves{};
      std::memcpy(halves.data(), &any, sizeof any);
      if ((halves[0] | halves[1]) == 0) continue;
      std::uint64_t candidates = 0;
      for (std::size_t bit = 0; bit < kBlock; ++bit) {
        candidates |= std::uint64_t{parts[bit / 16][bit % 16] != 0} << bit;
      }
      return {at, candidates};
    }
    return {at, 0};
  }

  template <std::size_t kProbes>
  static std::size_t count(const char* text, std::size_t at, std::size_t end,
                           const Probes& probes) {
    return count_agreeing<kProbes, Bytes16>(text, at, end, probes);
  }
};

// These call the compiler's built-ins, since <immintrin.h> would slow every build that includes it.
#ifdef __x86_64__
struct Avx2 {
  static bool is_supported() { return __builtin_cpu_supports("avx2"); }

  template <std::size_t kProbes>
  __attribute__((target("avx2"))) static Block next(const char* text, std::size_t at,
                                                    std::size_t end, const Probes& given) {
    const Probes probes = given;
    for (; at + kBlock <= end; at += kBlock) {
      Bytes32 low;
      Bytes32 high;
      compare<kProbes>(text + at, probes, low);
      compare<kProbes>(text + at + 32, probes, high);
      // A sum, since GCC would turn | into a slower blend.
      if (__builtin_ia32_pmovmskb256(low + high) == 0) continue;
      const auto first = static_cast<std::uint32_t>(__builtin_ia32_pmovmskb256(low));
      const auto second = static_cast<std::uint32_t>(__builtin_ia32_pmovmskb256(high));
      return {at, std::uint64_t{second} << 32 | first};
    }
    return {at, 0};
  }

  template <std::size_t kProbes>
  __attribute__((target("avx2"))) static std::size_t count(const char* text, std::size_t at,
                                                           std::size_t end, const Probes& probes) {
    return count_agreeing<kProbes, Bytes32>(text, at, end, probes);
  }
};

struct Avx512 : Avx2 {
  static bool is_supported() { return __builtin_cpu_supports("avx512bw"); }

  template <std::size_t kProbes>
  __attribute__((target("avx512bw"))) static Block next(const char* text, std::size_t at,
                                                        std::size_t end, const Probes& given) {
    const Probes probes = given;
    for (; at + kBlock <= end; at += kBlock) {
      // Not through `compare`, which GCC would carry out byte by byte at this width.
      constexpr int kEqual = 0;
      std::uint64_t candidates = ~std::uint64_t{0};
#pragma GCC unroll 12
      for (std::size_t probe = 0; probe < kProbes; ++probe) {
        Bytes64 letters;
        std::memcpy(&letters, text + at + probes.offsets[probe], sizeof letters);
        candidates = __builtin_ia32_cmpb512_mask(letters, Bytes64{} + probes.letters[probe], kEqual,
                                                 candidates);
      }
      if (candidates != 0) return {at, candidates};
    }
    return {at, 0};
  }
};
#endif

/// How many of their first `most` letters are equal.
inline std::size_t common_prefix(const char* one, const char* other, std::size_t most) {
  std::size_t length = 0;
  while (length + 16 <= most && std::memcmp(one + length, other + length, 16) == 0) length += 16;
  while (length < most && one[length] == other[length]) ++length;
  return length;
}

struct Filter {
  using Next = Block (*)(const char* text, std::size_t at, std::size_t end, const Probes& probes);

  std::size_t probes;
  Next next;
  std::size_t (*count)(const char* text, std::size_t at, std::size_t end, const Probes& probes);
};
/// With ever more probes.
using Filters = std::array<Filter, 5>;

template <class Lanes, std::size_t kProbes>
constexpr Filter kFilterOf{kProbes, Lanes::template next<kProbes>, Lanes::template count<kProbes>};

template <class Lanes>
constexpr Filters kFiltersOf{kFilterOf<Lanes, 3>, kFilterOf<Lanes, 4>, kFilterOf<Lanes, 6>,
                             kFilterOf<Lanes, 8>, kFilterOf<Lanes, kMostProbes>};

inline const Filters& widest_filters() {
#ifdef __x86_64__
  __builtin_cpu_init();  // A search may run before the constructor that would do this.
  if (Avx512::is_supported()) return kFiltersOf<Avx512>;
  if (Avx2::is_supported()) return kFiltersOf<Avx2>;
#endif
  return kFiltersOf<Portable>;
}

/// One search, for a pattern that is not empty and not longer than the text. `make_table` gives the
/// pattern's prefix function, should that be needed.
template <class MakeTable, class Visit>
class Search {
 public:
  Search(std::string_view text, std::string_view pattern, MakeTable& make_table, Visit& visit)
      : text_(text),
        pattern_(pattern),
        make_table_(make_table),
        visit_(visit),
        probes_(pattern),
        end_(text.size() - pattern.size() + 1) {}

  void run(const Filters& filters) {
    for (std::size_t level = 0; level + 1 < filters.size(); ++level) filter(filters[level], 512);
    while (at_ < end_) {
      filter(filters.back(), 1);
      if (at_ < end_) match_stretch();
    }
  }

 private:
  /// What a candidate costs besides the letters that are read, counted in such letters.
  static constexpr std::size_t kCandidateCost = 32;

  /// Goes on to the last whole block, or until it has wasted more than a letter for each `spacing`
  /// letters covered.
  void filter(const Filter& chosen, std::size_t spacing) {
    const std::size_t start = at_;
    const std::size_t size = pattern_.size();
    if (size <= chosen.probes) return report_all(chosen);
    std::size_t wasted = 0;
    while (at_ < end_) {
      const Block block = next_block(chosen.next);
      at_ = block.start;
      if (block.candidates == 0) return;
      for (std::uint64_t left = block.candidates; left != 0; left &= left - 1) {
        at_ = block.start + static_cast<std::size_t>(__builtin_ctzll(left));
        if (wasted > 2 * size + 32 * kCandidateCost + (at_ - start) / spacing) return;
        const std::size_t equal = common_prefix(text_.data() + at_, pattern_.data(), size);
        wasted += kCandidateCost + equal;
        if (equal == size && !report(at_)) return;
      }
      at_ = block.start + kBlock;
    }
  }

  /// Goes on to the last whole block, with a filter that compares every letter.
  void report_all(const Filter& exact) {
    if constexpr (std::is_invocable_v<Visit&, std::size_t, std::size_t>) {
      if (at_ >= end_) return;
      visit_(at_, exact.count(text_.data(), at_, end_, probes_));
      at_ = end_ - (end_ - at_) % kBlock;
    }
    while (at_ < end_) {
      const Block block = next_block(exact.next);
      at_ = block.start;
      if (block.candidates == 0) return;
      for (std::uint64_t left = block.candidates; left != 0; left &= left - 1) {
        if (!report(block.start + static_cast<std::size_t>(__builtin_ctzll(left)))) return;
      }
      at_ += kBlock;
    }
  }

  /// After one block it steps back a little, so that the first probe's loads are aligned.
  Block next_block(Filter::Next next) const {
    const char* text = text_.data();
    if (at_ + kBlock > end_) return {at_, 0};
    const Block first = next(text, at_, at_ + kBlock, probes_);
    if (first.candidates != 0) return first;
    const auto address = reinterpret_cast<std::uintptr_t>(text + first.start + probes_.offsets[0]);
    return next(text, first.start - address % kBlock, end_, probes_);
  }

  /// KMP, for long enough to make up for what the filter may waste next.
  void match_stretch() {
    if (lps_.empty()) lps_ = make_table_();
    const std::size_t size = pattern_.size();
    const std::size_t period = size - lps_.back();
    const std::size_t wanted = at_ + 32 * size + 16384;
    const std::size_t stop = wanted < text_.size() ? wanted : text_.size();
    const char* text = text_.data();
    const char* pattern = pattern_.data();
    const std::size_t* lps = lps_.data();
    std::size_t read = at_;
    std::size_t length = 0;
    while (read < stop) {
      const char letter = text[read++];
      while (length > 0 && letter != pattern[length]) length = lps[length - 1];
      if (letter != pattern[length]) continue;
      // A match that is under way tends to go on, and can be followed many letters at a time.
      if (++length % 16 == 0) {
        const std::size_t most = size - length < stop - read ? size - length : stop - read;
        const std::size_t more = common_prefix(text + read, pattern + length, most);
        read += more;
        length += more;
      }
      if (length < size) continue;
      // For as long as the text keeps the period, it occurs again after each.
      const std::size_t kept =
          common_prefix(text + read, text + read - period, text_.size() - read);
      // NOLINTNEXTLINE(clang-analyzer-core.DivideZero): a border is shorter than its word.
      const std::size_t repeats = kept < period ? 0 : kept / period;
      for (std::size_t again = 0; again <= repeats; ++again) {
        if (!report(read - size + again * period)) return;
      }
      read += kept;
      length = size - period + (kept - repeats * period);
    }
    at_ = read - length;
  }

  bool report(std::size_t position) {
    if (visit_(position)) return true;
    at_ = end_;
    return false;
  }

  std::string_view text_;
  std::string_view pattern_;
  MakeTable& make_table_;
  Visit& visit_;
  Probes probes_;
  std::vector<std::size_t> lps_;
  /// All occurrences before `at_` have been reported. None starts at `end_` or later.
  std::size_t at_ = 0;
  std::size_t end_;
};

/// Calls `visit` with the position of each occurrence for as long as it returns true. If it can
/// take a number of occurrences as a second argument, it wants only their sum. Returns false,
/// having done nothing, if the text is too short to gain by it.
template <class MakeTable, class Visit>
bool search(std::string_view text, std::string_view pattern, MakeTable make_table, Visit visit) {
  if (pattern.empty() || text.size() < pattern.size() + 2 * kBlock) return false;
  Search(text, pattern, make_table, visit).run(widest_filters());
  return true;
}

}  // namespace kmp::detail::vector

#endif  // SPAR_SOLUTIONS_KMP_VECTOR_HPP_
