// Counts matches with kmp.hpp and with its peers, in turns. Prints a line of GB/s for each input.
// Its standard input is an English text.

#include <algorithm>
#include <chrono>
#include <cstdio>
#include <cstdlib>
#include <cstring>
#include <functional>
#include <iostream>
#include <iterator>
#include <random>
#include <string>
#include <utility>
#include <vector>

#include "kmp.hpp"
#ifdef HAS_HYPERSCAN
#include <hs/hs.h>
#endif

namespace {

constexpr std::size_t kTextSize = 1 << 20;
/// Larger than any processor's cache.
constexpr std::size_t kLargeTextSize = 1 << 28;

struct Peer {
  const char* name;
  std::function<std::size_t()> count;
  double least_seconds = 1e9;
};

std::size_t count_by_memmem(const std::string& text, const std::string& pattern) {
  std::size_t count = 0;
  const char* end = text.data() + text.size();
  for (const char* at = text.data();; ++at, ++count) {
    at = static_cast<const char*>(
        memmem(at, static_cast<std::size_t>(end - at), pattern.data(), pattern.size()));
    if (at == nullptr) return count;
  }
}

std::size_t count_by_textbook(const std::string& text, const std::string& pattern) {
  const std::vector<std::size_t> lps = kmp::prefix_function(pattern);
  std::size_t count = 0;
  std::size_t length = 0;
  for (const char letter : text) {
    while (length > 0 && letter != pattern[length]) length = lps[length - 1];
    if (letter == pattern[length]) ++length;
    if (length < pattern.size()) continue;
    ++count;
    length = lps.back();
  }
  return count;
}

#ifdef HAS_HYPERSCAN
/// Compiling the pattern is not timed.
Peer hyperscan(const std::string& text, const std::string& pattern) {
  hs_database_t* database = nullptr;
  hs_compile_error_t* error = nullptr;
  hs_scratch_t* scratch = nullptr;
  hs_compile_lit(pattern.data(), 0, pattern.size(), HS_MODE_BLOCK, nullptr, &database, &error);
  hs_alloc_scratch(database, &scratch);
  return {"Hyperscan", [&text, database, scratch] {
            std::size_t count = 0;
            const auto on_match = [](unsigned, unsigned long long, unsigned long long, unsigned,
                                     void* total) {
              return ++*static_cast<std::size_t*>(total), 0;
            };
            hs_scan(database, text.data(), static_cast<unsigned>(text.size()), 0, scratch, on_match,
                    &count);
            return count;
          }};
}
#endif

void race(const std::string& title, const std::string& text, const std::string& pattern,
          bool is_periodic) {
  std::vector<Peer> peers{{"kmp.hpp", [&] { return kmp::count(text, pattern); }}};
  if (is_periodic) {
    peers.push_back({"textbook KMP", [&] { return count_by_textbook(text, pattern); }});
  } else {
    peers.push_back({"memmem", [&] { return count_by_memmem(text, pattern); }});
#ifdef HAS_HYPERSCAN
    peers.push_back(hyperscan(text, pattern));
#endif
  }
  const std::size_t expected = count_by_textbook(text, pattern);
  for (int round = 0; round < (text.size() > kTextSize ? 2 : 50); ++round) {
    for (Peer& peer : peers) {
      const auto start = std::chrono::steady_clock::now();
      if (peer.count() != expected) std::abort();
      const std::chrono::duration<double> time = std::chrono::steady_clock::now() - start;
      peer.least_seconds = std::min(peer.least_seconds, time.count());
    }
  }
  std::printf("%s", title.c_str());
  for (const Peer& peer : peers) {
    std::printf("\t%s\t%f", peer.name, static_cast<double>(text.size()) / peer.least_seconds / 1e9);
  }
  std::printf("\n");
}

std::string repeated(const std::string& unit, std::size_t size) {
  std::string text;
  while (text.size() < size) text += unit;
  return text.substr(0, size);
}

/// More A and T than C and G, with short repeats and copies of earlier stretches.
std::string like_dna(std::mt19937& draw) {
  std::string text = "ACGT";
  while (text.size() < kTextSize) {
    const auto choice = draw() % 1000;
    if (choice < 2) text += repeated(text.substr(text.size() - 1 - draw() % 4), 10 + draw() % 40);
    if (choice == 2) text += text.substr(draw() % text.size(), 300);
    text += "AAATTTCCGG"[draw() % 10];
  }
  return text.substr(0, kTextSize);
}

void race_by_length(const std::string& kind, const std::string& sample) {
  for (const std::size_t size : {kTextSize, kLargeTextSize}) {
    const std::string text = repeated(sample, size);
    // It starts where a word does, if the text has words.
    const std::size_t start = std::min(sample.find(" with ", kTextSize / 2), kTextSize * 3 / 4) + 1;
    for (const std::size_t length : {2U, 4U, 8U, 16U, 64U}) {
      race(
          kind + ", " + std::to_string(size >> 20) + " MiB, a pattern of " + std::to_string(length),
          text, text.substr(start, length), false);
    }
  }
}

}  // namespace

int main() {
  std::mt19937 draw(1);
  for (const unsigned letters : {26U, 4U, 2U}) {
    std::string text(kTextSize, 'a');
    for (char& letter : text) letter = static_cast<char>('a' + draw() % letters);
    for (const std::size_t length : {4U, 16U}) {
      race(std::to_string(letters) + " random letters, a pattern of " + std::to_string(length),
           text, text.substr(kTextSize / 2, length), false);
    }
  }
  race_by_length("English", {std::istreambuf_iterator<char>(std::cin), {}});
  race_by_length("DNA", like_dna(draw));
  const std::string run(kTextSize, 'a');
  race("a¹⁰⁰⁰ in a run of a", run, run.substr(0, 1000), true);
  race("a⁹⁹⁹b in a run of a", run, run.substr(0, 999) + 'b', true);
  race("a¹⁰⁰⁰ in runs of 999", repeated(run.substr(0, 999) + 'b', kTextSize), run.substr(0, 1000),
       true);
  std::string fibonacci = "ab";
  for (std::size_t last = 1; fibonacci.size() < kTextSize;) {
    fibonacci += fibonacci.substr(0, std::exchange(last, fibonacci.size()));
  }
  race("1,000 letters of a Fibonacci word", fibonacci, fibonacci.substr(0, 1000), true);
}
