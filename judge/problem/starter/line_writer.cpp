#include "problem/starter/line_writer.hpp"

#include <algorithm>

namespace spar {
namespace {

bool is_single(const ReadItem& item) { return item.form == ReadItem::Form::kValue; }

/// The longest start of `items` in which all pass the test.
template <typename Test>
LineWriter::Items leading(LineWriter::Items items, const Test& test) {
  return {items.begin(), std::ranges::find_if_not(items, test)};
}

}  // namespace

Snippets::Values LineWriter::type_of(const ReadItem& item) const {
  Snippets::Values values{{"kind", item.kind},
                          {"name", variables.code_of(item.field)},
                          {"index", variables.free_index()}};
  values["element"] = values["type"] = snippets.fill("type", values);
  values["next"] = snippets.fill("next", values);
  if (item.is_list()) values["type"] = snippets.fill("list_type", values);
  return values;
}

Snippets::Values LineWriter::values_of(const ReadItem& item) const {
  Snippets::Values values = type_of(item);
  if (item.form == ReadItem::Form::kList) values["count"] = variables.code_of(item.count);
  const bool is_bare = stores || !snippets.has("variable");
  values["target"] = is_bare ? values["name"] : snippets.fill("variable", values);
  return values;
}

std::string LineWriter::names_of(Items items) const {
  Strings names;
  for (const ReadItem& item : items) names.push_back(variables.code_of(item.field));
  return join(names, ", ");
}

bool LineWriter::can_read_whole(Items items) const {
  if (!snippets.has("whole_value") || items.front().form == ReadItem::Form::kText) return false;
  const std::string type = type_of(items.front()).at("type");
  return items.size() == 1 || std::ranges::all_of(items, [&](const ReadItem& item) {
           return is_single(item) && !item.tag && type_of(item).at("type") == type;
         });
}

std::string LineWriter::whole_line(Items items) const {
  const char* key = items.front().is_list() ? "whole_list" : "whole_value";
  return snippets.fill(items.size() > 1 ? "whole_values" : key, values_of(items.front()));
}

std::string LineWriter::declarations(Items items) const {
  std::string code;
  while (!stores && snippets.has("declare") && !items.empty()) {
    const Items alike =
        leading(items, [&](const ReadItem& item) { return item.kind == items.front().kind; });
    std::vector<Snippets::Values> each;
    for (const ReadItem& item : alike) each.push_back(values_of(item));
    Snippets::Values values = each.front();
    values["names"] = names_of(alike);
    code += snippets.fill("declare", values, each) + '\n';
    items = items.subspan(alike.size());
  }
  return code;
}

std::string LineWriter::arrays(Items items, const std::string& count) const {
  std::string code;
  for (const ReadItem& item : items) {
    Snippets::Values values = type_of(item);
    values["count"] = count;
    if (item.is_list()) values["kind"] = "list";
    code += snippets.fill("array", values) + '\n';
  }
  return code;
}

std::string LineWriter::single_values(Items items) const {
  std::vector<Snippets::Values> each;
  for (const ReadItem& item : items) each.push_back(values_of(item));
  return declarations(items) +
         snippets.fill("values", {{"count", std::to_string(items.size())}}, each) + '\n';
}

std::string LineWriter::measure(const ReadItem& item) const {
  if (!item.gives_size) return "";
  Snippets::Values values = values_of(item);
  values["kind"] = item.is_list() ? "list" : "word";
  values["size"] = variables.declare(*item.gives_size);
  return snippets.fill("length", values) + '\n';
}

std::string LineWriter::one_by_one(Items items, bool starts_line) const {
  std::string code;
  if (starts_line && items.front().form != ReadItem::Form::kText && snippets.has("start_line"))
    code = snippets.fill("start_line", {}) + '\n';
  for (; !items.empty(); starts_line = false) {
    const ReadItem& first = items.front();
    const Items group = is_single(first) ? leading(items, is_single) : items.first(1);
    if (is_single(first)) {
      code += single_values(group);
    } else if (first.form == ReadItem::Form::kText) {
      code += declarations(group);
      code += snippets.fill(starts_line ? "line" : "rest_of_line", values_of(first)) + '\n';
    } else if (first.form == ReadItem::Form::kOpenList) {
      code += snippets.fill(starts_line ? "line_as_list" : "rest_as_list", values_of(first)) + '\n';
    } else {
      code +=
          snippets.fill(stores && snippets.has("row") ? "row" : "list", values_of(first)) + '\n';
    }
    for (const ReadItem& item : group) code += measure(item);
    items = items.subspan(group.size());
  }
  return code;
}

}  // namespace spar
