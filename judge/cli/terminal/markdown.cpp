#include "cli/terminal/markdown.hpp"

#include <fmt/format.h>
#include <md4c.h>

#include <algorithm>
#include <map>
#include <span>
#include <utility>

#include "cli/terminal/prose.hpp"
#include "problem/statement/statement.hpp"
#include "support/unicode.hpp"

namespace spar::cli {
namespace {

std::string_view entity_text(std::string_view entity) {
  static const std::map<std::string_view, std::string_view> kCommon{
      {"&amp;", "&"},   {"&lt;", "<"},    {"&gt;", ">"},    {"&quot;", "\""},
      {"&nbsp;", " "},  {"&le;", "≤"},    {"&ge;", "≥"},    {"&ne;", "≠"},
      {"&times;", "×"}, {"&minus;", "−"}, {"&ndash;", "–"}, {"&mdash;", "—"}};
  const auto known = kCommon.find(entity);
  return known == kCommon.end() ? entity : known->second;
}

/// Hears of each part of the document from md4c, in order.
class MarkdownWriter {
 public:
  explicit MarkdownWriter(const Console& console) : console_(console) {}

  void enter(MD_BLOCKTYPE type, const void* detail) {
    // The text of an item in a tight list is in no paragraph.
    end_paragraph();
    if (type == MD_BLOCK_UL) lists_.emplace_back();
    if (type == MD_BLOCK_OL)
      lists_.emplace_back(static_cast<const MD_BLOCK_OL_DETAIL*>(detail)->start);
    if (type == MD_BLOCK_LI) indent(lists_.back() ? fmt::format("{}. ", (*lists_.back())++) : "• ");
    if (type == MD_BLOCK_QUOTE) margins_.push_back({"│ ", "│ "});
    if (type == MD_BLOCK_CODE) indent("    ");
    if (type == MD_BLOCK_H || type == MD_BLOCK_TH) styles_.push_back(Style::kBold);
    if (type == MD_BLOCK_TR) rows_.emplace_back();
  }

  void leave(MD_BLOCKTYPE type) {
    if (type == MD_BLOCK_H || type == MD_BLOCK_TH) styles_.pop_back();
    if (type == MD_BLOCK_TH || type == MD_BLOCK_TD)
      rows_.back().push_back(std::exchange(prose_, {}));
    end_paragraph();
    if (type == MD_BLOCK_CODE) {
      for (const std::string_view line : split(verbatim_, '\n'))
        write(console_.paint(Style::kCode, line));
      verbatim_.clear();
    }
    if (type == MD_BLOCK_TABLE) {
      for (const std::string& line : lay_out_table(std::exchange(rows_, {}), room(), console_))
        write(line);
    }
    if (type == MD_BLOCK_HR) write(console_.paint(Style::kFaint, "───"));
    if (type == MD_BLOCK_UL || type == MD_BLOCK_OL) lists_.pop_back();
    if (type == MD_BLOCK_LI || type == MD_BLOCK_QUOTE || type == MD_BLOCK_CODE) margins_.pop_back();

    const bool is_inner_list = (type == MD_BLOCK_UL || type == MD_BLOCK_OL) && !lists_.empty();
    if (type != MD_BLOCK_LI && !is_inner_list) needs_gap_ = type != MD_BLOCK_H;
  }

  void enter(MD_SPANTYPE type) {
    if (type == MD_SPAN_EM) styles_.push_back(Style::kItalic);
    if (type == MD_SPAN_STRONG) styles_.push_back(Style::kBold);
    if (type == MD_SPAN_IMG) add("[picture: ");
  }

  void leave(MD_SPANTYPE type, const void* detail) {
    if (type == MD_SPAN_EM || type == MD_SPAN_STRONG) styles_.pop_back();
    if (type == MD_SPAN_A) add_target(static_cast<const MD_SPAN_A_DETAIL*>(detail)->href);
    if (type == MD_SPAN_IMG) {
      add_target(static_cast<const MD_SPAN_IMG_DETAIL*>(detail)->src);
      add("]");
    }
    if (type == MD_SPAN_CODE) {
      const std::string code = std::exchange(verbatim_, {});
      prose_.push_back({console_.has_colour() ? code : '`' + code + '`', Style::kCode,
                        display_width(code) < room() / 2});
    }
    if (type == MD_SPAN_LATEXMATH || type == MD_SPAN_LATEXMATH_DISPLAY) {
      add(plain_maths(std::exchange(verbatim_, {})));
    }
  }

  void take(MD_TEXTTYPE type, std::string_view text) {
    if (type == MD_TEXT_CODE || type == MD_TEXT_LATEXMATH) {
      verbatim_ += text;
    } else {
      add(type == MD_TEXT_SOFTBR ? " " : type == MD_TEXT_ENTITY ? entity_text(text) : text);
    }
  }

  const std::string& page() const { return page_; }

 private:
  /// What goes before the next line of a block, and before those after it.
  struct Margin {
    std::string next;
    std::string later;
  };

  void indent(const std::string& mark) {
    margins_.push_back({mark, std::string(display_width(mark), ' ')});
  }

  /// Deeper margins would leave no room, and are not drawn.
  std::span<Margin> drawn_margins() {
    constexpr std::size_t kDeepest = 8;
    return std::span(margins_).first(std::min(margins_.size(), kDeepest));
  }

  std::size_t room() {
    constexpr std::size_t kLongestLine = 80;
    constexpr std::size_t kLeastRoom = 10;
    std::size_t used = 0;
    for (const Margin& margin : drawn_margins()) used += display_width(margin.later);
    return std::max(std::min(console_.width(), kLongestLine), used + kLeastRoom) - used;
  }

  void add(std::string_view text) {
    prose_.push_back({replace_all(text, "\t", " "),
                      styles_.empty() ? std::nullopt : std::optional(styles_.back())});
  }

  void add_target(const MD_ATTRIBUTE& address) {
    const std::string_view target(address.text, address.size);
    if (target.empty() || (!prose_.empty() && prose_.back().text == target)) return;
    prose_.push_back({fmt::format(" ({})", target), Style::kFaint});
  }

  void end_paragraph() {
    if (prose_.empty()) return;
    for (const Line& line : lay_out(std::exchange(prose_, {}), room(), console_)) write(line.text);
  }

  void write(std::string_view line) {
    if (std::exchange(needs_gap_, false) && !page_.empty()) page_ += '\n';
    for (Margin& margin : drawn_margins()) {
      if (!line.empty()) page_ += std::exchange(margin.next, margin.later);
    }
    page_.append(line) += '\n';
  }

  const Console& console_;
  std::string page_;
  bool needs_gap_ = false;
  std::vector<Margin> margins_;
  /// The next number of each open list, if it has numbers.
  std::vector<std::optional<unsigned>> lists_;
  std::vector<Style> styles_;
  Prose prose_;
  std::string verbatim_;
  std::vector<std::vector<Prose>> rows_;
};

MarkdownWriter& writer_at(void* address) { return *static_cast<MarkdownWriter*>(address); }

}  // namespace

std::string rendered_markdown(std::string_view markdown, const Console& console) {
  MD_PARSER parser{};
  parser.flags = MD_FLAG_TABLES | MD_FLAG_LATEXMATHSPANS | MD_FLAG_NOHTML;
  parser.enter_block = [](MD_BLOCKTYPE type, void* detail, void* writer) {
    writer_at(writer).enter(type, detail);
    return 0;
  };
  parser.leave_block = [](MD_BLOCKTYPE type, void* /*detail*/, void* writer) {
    writer_at(writer).leave(type);
    return 0;
  };
  parser.enter_span = [](MD_SPANTYPE type, void* /*detail*/, void* writer) {
    writer_at(writer).enter(type);
    return 0;
  };
  parser.leave_span = [](MD_SPANTYPE type, void* detail, void* writer) {
    writer_at(writer).leave(type, detail);
    return 0;
  };
  parser.text = [](MD_TEXTTYPE type, const char* text, MD_SIZE size, void* writer) {
    writer_at(writer).take(type, {text, size});
    return 0;
  };
  const std::string safe = with_prices_escaped(printable(markdown));
  MarkdownWriter writer(console);
  const bool is_parsed =
      md_parse(safe.data(), static_cast<MD_SIZE>(safe.size()), &parser, &writer) == 0;
  return is_parsed ? writer.page() : safe;
}

}  // namespace spar::cli
