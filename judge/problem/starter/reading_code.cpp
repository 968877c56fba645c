#include "problem/starter/reading_code.hpp"

#include <algorithm>

#include "problem/starter/line_writer.hpp"
#include "shape/input.hpp"

namespace spar {
namespace {

constexpr const char* kUseComment = "Use or keep these values here.";

/// Whether a block's items can be kept in one array for each name.
bool fits_arrays(const ReadStep& block) {
  const auto is_plain = [](const ReadItem& item) {
    return !item.tag && !item.gives_size && item.form != ReadItem::Form::kOpenList;
  };
  return !block.is_open && std::ranges::all_of(block.body, [&](const ReadStep& step) {
    return step.block == nullptr && std::ranges::all_of(step.items, is_plain);
  });
}

/// A language may have shorter snippets that are right only for some inputs.
Strings prefixes_for(const ReadSteps& input) {
  Strings prefixes;
  if (input.is_simple) prefixes.emplace_back("simple ");
  if (input.is_regular) prefixes.emplace_back("regular ");
  return prefixes;
}

class ReadingWriter {
  using Items = LineWriter::Items;

 public:
  ReadingWriter(const shape::Shape& shape, const Language& language)
      : shape_(shape),
        input_(steps_of(shape)),
        snippets_(language.shape_reading(), prefixes_for(input_)),
        variables_(shape, snippets_) {}

  std::string write() {
    return snippets_.with_helpers(steps(input_.steps, kSolutionComment, false));
  }

 private:
  std::string comment(const std::string& text) const {
    return snippets_.fill("comment", {{"text", text}}) + '\n';
  }

  std::string optional_line(const std::string& key) const {
    return snippets_.has(key) ? snippets_.fill(key, {}) + '\n' : "";
  }

  void declare(Items items) {
    for (const ReadItem& item : items) variables_.declare(item.field);
  }

  /// A whole line can be read only once the line before it has been read to its end.
  std::string line_end(Items items) const {
    const bool is_ended = !items.empty() && items.back().form == ReadItem::Form::kText;
    return input_.has_text_lines && !is_ended ? optional_line("end_line") : "";
  }

  std::string plain_line(Items items, bool stores) {
    const LineWriter writer{snippets_, variables_, stores};
    if (!stores) declare(items);
    if (!input_.is_regular || !writer.can_read_whole(items))
      return writer.one_by_one(items, true) + line_end(items);
    return snippets_.fill(
               "assign", {{"names", writer.names_of(items)}, {"value", writer.whole_line(items)}}) +
           '\n' + writer.measure(items.front());
  }

  std::string part_of_line(Items items, bool starts_line) {
    declare(items);
    return LineWriter{snippets_, variables_}.one_by_one(items, starts_line);
  }

  /// `items` all have tags. Each branch ends with `note`, since its variables end there too.
  std::string branches(Items items, const std::string& note) {
    const shape::Field& tag = shape_.fields[items.front().tag->field];
    std::string code;
    shape::Integer count = 0;
    for (; !items.empty(); ++count) {
      const shape::Node::Tag chosen = *items.front().tag;
      const auto is_other = [&](const ReadItem& item) { return item.tag != chosen; };
      const Items branch(items.begin(), std::ranges::find_if(items, is_other));
      variables_.open_scope();
      const std::string body = part_of_line(branch, false) + line_end(branch) + comment(note);
      variables_.close_scope();
      code +=
          snippets_.fill(count == 0 ? "if" : "else_if",
                         {{"condition", variables_.equals(chosen.field, tag.text_of(chosen.value))},
                          {"body", body}});
      items = items.subspan(branch.size());
    }
    if (count < tag.widest_range().size())
      code += snippets_.fill("else", {{"body", line_end({}) + comment(note)}});
    return code + '\n';
  }

  /// What is left of a line after its first `done` items.
  std::string line(const ReadStep& step, std::size_t done, const std::string& note) {
    const Items items = Items(step.items).subspan(done);
    if (done == 0 && !step.has_tags()) return plain_line(items, false);
    const auto has_tag = [](const ReadItem& item) { return item.tag.has_value(); };
    const Items common(items.begin(), std::ranges::find_if(items, has_tag));
    const std::string code = part_of_line(common, done == 0);
    return code +
           (step.has_tags() ? branches(items.subspan(common.size()), note) : line_end(step.items));
  }

  /// Reading a word skips blank lines by itself, and reading a whole line does not. One that comes
  /// before all else only says that the input may have blank lines.
  std::string blank_line(std::span<const ReadStep> all, std::size_t index) const {
    if (&all[index] == &input_.steps.front()) return "";
    const ReadStep& next = index + 1 < all.size() ? all[index + 1] : all.front();
    return next.starts_with_text() ? snippets_.fill("skip_line", {}) + '\n' : "";
  }

  /// `note` goes where all the values are known. Unless `in_loop`, that is not written at the end.
  /// The first `done` items have been read.
  std::string steps(std::span<const ReadStep> all, const std::string& note, bool in_loop,
                    std::size_t done = 0) {
    std::string code;
    bool has_note = false;
    for (std::size_t index = 0; index < all.size(); ++index) {
      const ReadStep& step = all[index];
      const bool is_last = std::ranges::all_of(all.subspan(index + 1), &ReadStep::is_blank);
      if (step.is_blank()) {
        code += blank_line(all, index);
      } else if (step.block == nullptr) {
        has_note = is_last && step.has_tags();
        code += line(step, std::exchange(done, 0), has_note ? note : kUseComment);
      } else {
        has_note = is_last && is_solved_inside(step);
        code += !has_note && fits_arrays(step) ? arrays(step)
                                               : loop(step, has_note ? note : kUseComment);
      }
    }
    return code + (in_loop && !has_note ? comment(note) : "");
  }

  /// Whether a block's items are tests or typed queries, which are answered one at a time.
  bool is_solved_inside(const ReadStep& step) const {
    if (step.block == shape_.tests() || std::ranges::any_of(step.body, &ReadStep::has_tags))
      return true;
    return step.block == shape_.outer_block() &&
           (!fits_arrays(step) || to_lower(shape_.fields[*step.block->count.field].name) == "t");
  }

  std::string counted_loop(const ReadStep& step, const std::function<std::string()>& write_body) {
    const std::string count = variables_.code_of(step.block->count);
    const std::string index = variables_.free_index();
    variables_.open_scope();
    variables_.count_with(index);
    const std::string body = write_body();
    variables_.close_scope();
    const char* key = snippets_.has("repeat") && !has_word(body, index) ? "repeat" : "for";
    return snippets_.fill(key, {{"index", index}, {"count", count}, {"body", body}}) + '\n';
  }

  /// A block of one name is read in one statement. Empty if the language cannot do that.
  std::string column(const ReadStep& step, ReadItem item) {
    const LineWriter writer{snippets_, variables_};
    if (input_.is_regular && writer.can_read_whole({&item, 1})) {
      return snippets_.fill("whole_column", {{"name", variables_.code_of(item.field)},
                                             {"value", writer.whole_line({&item, 1})},
                                             {"count", variables_.code_of(step.block->count)}}) +
             '\n';
    }
    if (item.form != ReadItem::Form::kValue || input_.has_text_lines) return "";
    item.form = ReadItem::Form::kList;
    item.count = step.block->count;
    return writer.one_by_one({&item, 1}, true);
  }

  std::string arrays(const ReadStep& step) {
    std::vector<ReadItem> items;
    for (const ReadStep& part : step.body) {
      items.insert(items.end(), part.items.begin(), part.items.end());
    }
    declare(items);
    const bool is_column = items.size() == 1 && !items.front().count.mentions(shape::kPosition);
    std::string code = is_column ? column(step, items.front()) : "";
    if (!code.empty()) return code;

    code = LineWriter{snippets_, variables_}.arrays(items, variables_.code_of(step.block->count));
    for (const ReadItem& item : items) variables_.store_at(item.field, variables_.free_index());
    return code + counted_loop(step, [&] {
             std::string body;
             for (std::size_t index = 0; index < step.body.size(); ++index) {
               const ReadStep& part = step.body[index];
               body +=
                   part.is_blank() ? blank_line(step.body, index) : plain_line(part.items, true);
             }
             return body;
           });
  }

  /// Whether no item can have this value in its place.
  bool excludes(const ReadItem& item, std::string_view text) const {
    const shape::Field& field = shape_.fields[item.field];
    if (field.type == shape::Field::Type::kKeyword) return !is_one_of(text, field.symbols);
    if (field.type == shape::Field::Type::kCharacter)
      return !std::ranges::all_of(text, [&](char c) { return is_one_of({&c, 1}, field.symbols); });
    const auto number = shape::scaled_number(text, field.places);
    return number && !field.widest_range().holds(*number);
  }

  /// The sentinel is read as if it were the start of one more item, and then compared.
  std::string until_sentinel(const ReadStep& step, const std::string& note) {
    const auto first = std::ranges::find_if_not(step.body, &ReadStep::is_blank);
    std::vector<std::string_view> words = split(step.block->sentinel, ' ');
    std::erase(words, "");
    if (step.starts_with_text()) words = {step.block->sentinel};
    if (words.size() > first->items.size()) throw CannotRead();
    const Items head = Items(first->items).first(words.size());
    const bool is_whole_line = head.size() == first->items.size();
    std::string code = first == step.body.begin() ? "" : blank_line(step.body, 0);
    code += is_whole_line ? plain_line(head, false) : part_of_line(head, true);

    Strings conditions;
    bool is_certain = is_whole_line;
    for (std::size_t index = 0; index < head.size(); ++index) {
      const ReadItem& item = head[index];
      if (item.tag || item.is_list()) throw CannotRead();
      conditions.push_back(variables_.equals(item.field, words[index]));
      is_certain = is_certain || excludes(item, words[index]);
    }
    if (!is_certain) throw CannotRead();
    const std::string condition = join(conditions, snippets_.fill("and", {}));
    code += snippets_.fill("break_if", {{"condition", condition}}) + '\n';
    return code + (is_whole_line ? steps({first + 1, step.body.end()}, note, true)
                                 : steps({first, step.body.end()}, note, true, head.size()));
  }

  std::string loop(const ReadStep& step, const std::string& note) {
    if (!step.is_open) return counted_loop(step, [&] { return steps(step.body, note, true); });
    const bool has_sentinel = !step.block->sentinel.empty();
    variables_.open_scope();
    variables_.count_with("");
    const std::string body =
        has_sentinel ? until_sentinel(step, note) : steps(step.body, note, true);
    variables_.close_scope();
    const char* key = step.starts_with_text() ? "while_lines" : "while_words";
    return snippets_.fill(has_sentinel ? "forever" : key, {{"body", body}}) + '\n';
  }

  const shape::Shape& shape_;
  ReadSteps input_;
  Snippets snippets_;
  Variables variables_;
};

}  // namespace

std::string reading_code(const shape::Shape& shape, const Language& language) {
  try {
    return ReadingWriter(shape, language).write();
  } catch (const CannotRead&) {
    return "";
  }
}

}  // namespace spar
