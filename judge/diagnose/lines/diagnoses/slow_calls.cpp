#include "diagnose/lines/diagnoses/slow_calls.hpp"

namespace spar {
namespace {

constexpr const char* kMoves = "mem(move|cpy)|copy_m";

std::vector<SlowCall> slow_calls_in_c() {
  constexpr Syntax kC = Syntax::kC;
  return {
      {kC, "strcat", "`strcat`", "strn?cat|sprintf", "str(n?cat|len)|st[rp]cpy",
       "It looks for the end of the string each time. Keep the length in a variable, and write "
       "there."},
      {kC, "strlen", "`strlen`", "", "^_*strlen",
       "It counts the whole string each time. Call it once, before the loop, and keep the result."},
      {kC, "debug-output", "writing to stderr", R"(\b(cerr|clog|stderr|dbg|debug)\b)",
       "write|flush|filebuf", "Debug output takes time too. Remove it."},
      {kC, "flush", "flushing the output", "endl|flush", "endl|flush|_write",
       "`endl` and `flush` send the output at once, which is slow. Write '\\n' instead."},
      {kC, "tied-input", "flushing `cout` before each read", "cin", "flush|_sync ",
       "Put `cin.tie(nullptr);` at the start of main."},
      {kC, "synchronised-streams", "reading or writing one character at a time", "",
       "stdio_sync_filebuf", "Put `ios::sync_with_stdio(false);` at the start of main."},
      {kC, "erase", "`erase`", R"(\berase\b)", kMoves,
       "It moves all the later items each time. Keep an index to the first item, or use a deque."},
      {kC, "insert", "`insert`", R"(\binsert\b)", kMoves,
       "It moves all the later items each time. Add at the end, or use a deque."},
      {kC, "substr", "`substr`", R"(\bsubstr\b)", "mem(move|cpy)|substr",
       "It copies that part of the string each time. Use indices, or a string_view. If it is "
       "compared at every position, even that is too slow."},
      {kC, "concatenation", "joining strings with `+`", R"(=.*\+)", R"(operator\+)",
       "`s = s + t` copies all of `s` each time. Write `s += t`, and add only at the end."},
      {kC, "hash-collisions", "a hash table's search", "", "_M_find_(before_)?node",
       "So many keys collide in one bucket that each search is slow. Use a map or a set, or mix "
       "the keys with a random hash function.",
       0.75},
      {kC, kCopy, "copying memory", "", "mem(move|cpy)|copy_m|uninitialized_copy|_M_copy",
       "A whole string, array or container is copied each time. Pass it by reference, or work "
       "with indices."},
      {kC, "clearing", "filling memory", "", "memset|fill",
       "A whole array is cleared or created each time. Clear only the part that is used.", 0.5},
      {kC, "substring-search", "a search for a substring", "", "strstr|basic_string.*::r?find",
       "Each call may compare the whole pattern at every position. Search the text only once, with "
       "a linear algorithm such as KMP.",
       0.5},
      {kC, "linear-search", "a search through all the items", "",
       "__(find|count)_if|_(min|max)_element|accumulate|strchr",
       "Each call may look at every item. Keep the result up to date, or use a set.", 0.5},
      {kC, "walking-a-set", "walking through a set", "(lower|upper)_bound|distance|advance",
       "_Rb_tree_(in|de)crement",
       "A set's iterator moves one item at a time. Use the set's own `s.lower_bound(x)`."},
  };
}

std::vector<SlowCall> slow_calls_in_java() {
  constexpr Syntax kJava = Syntax::kJava;
  return {
      {kJava, "Scanner", "`Scanner`", "", R"(util\.Scanner)",
       "It is slow on a large input. Read with a BufferedReader and a StringTokenizer."},
      {kJava, "debug-output", "writing to stderr", R"(System\.err)", R"(io\.PrintStream)",
       "Debug output takes time too. Remove it."},
      {kJava, "println", "printing", "", R"(io\.PrintStream)",
       "System.out sends each line at once. Collect the output in a StringBuilder, and print it at "
       "the end."},
      {kJava, "concatenation", "joining strings", R"(\+|concat)",
       R"(linkToTargetMethod|StringConcat|String\.concat|StringBuilder\.toString)",
       "`+=` on a String copies all of it each time. Use a StringBuilder."},
      {kJava, "substring", "`substring`", "", R"(String\.substring)",
       "It copies that part of the string each time. Use indices, `startsWith` or "
       "`regionMatches`. If it is compared at every position, even that is too slow."},
      {kJava, "shifting", "moving the later items", R"(remove|add *\(.*,|insert|delete)",
       R"(ArrayList\.(remove|add)|StringBuilder\.(insert|delete))",
       "A change at the front moves all the rest. Keep an index, or use an ArrayDeque."},
      {kJava, "linear-search", "a search through all the items", "",
       R"(List\.(contains|indexOf)|LinkedList\.get|Deque\.contains)",
       "Each call may look at every item. Use a HashSet, or an ArrayList with indices."},
      {kJava, kCopy, "copying", "toCharArray|clone|copyOf|toString", "toCharArray|clone|copyOf",
       "A whole string or array is copied each time. Do that once, before the loop.", 0.5},
  };
}

std::vector<SlowCall> slow_calls_in_python() {
  constexpr Syntax kPython = Syntax::kPython;
  return {
      {kPython, "pop-at-front", "the front of a list", R"(\.pop\( *0|\.insert\(|^del .*\[)", "",
       "All the later items are moved each time. Use collections.deque, or keep an index."},
      {kPython, "slice", "a slice", R"(\[[^]]*:)", "",
       "A slice copies all its items. Use indices, or `text.startswith(part, i)`. If it is "
       "compared at every position, even that is too slow.",
       0.4},
      {kPython, "linear-search", "`in`", R"(^(if|elif|while|return)\b.*\bin\b|=.* if .*\bin\b)", "",
       "On a list or a string, `in` may look at every item, so use a set. If this is a set or a "
       "dict already, its keys collide.",
       0.4},
      {kPython, "linear-search", "a call that looks at every item",
       R"(\.(index|count|remove|r?find|sort)\(|\b(sum|min|max|sorted)\(\w+\))", "",
       "Keep the result up to date instead, or use a dict or a heap.", 0.4},
      {kPython, kCopy, "a copy", R"(copy\(|\b(list|tuple)\(\w+\)|^(\w+) *= *(\2 *\+|.*\+ *\2$))",
       "",
       "The whole list or string is copied each time. Add to a list with `append`, and join "
       "strings once, at the end.",
       0.4},
      {kPython, "debug-output", "stderr", "stderr", "", "Debug output takes time too. Remove it.",
       0.4, 0},
      {kPython, "input", "`input`", R"(\binput\(\))", "",
       "On many lines, `sys.stdin.readline` is several times faster.", 0.5, 0.9},
      {kPython, "print", "`print`", R"(\bprint\()", "",
       "Collect the lines in a list, and print them once with `'\\n'.join`.", 0.5, 0},
  };
}

}  // namespace

const std::vector<SlowCall>& slow_calls() {
  static const std::vector<SlowCall> kAll = [] {
    std::vector<SlowCall> all;
    for (const auto& part : {slow_calls_in_c(), slow_calls_in_java(), slow_calls_in_python()})
      all.insert(all.end(), part.begin(), part.end());
    return all;
  }();
  return kAll;
}

}  // namespace spar
