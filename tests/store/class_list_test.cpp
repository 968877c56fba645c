#include "store/online/class_list.hpp"

#include "fixtures.hpp"
#include "support/error.hpp"

namespace spar::online {
namespace {

Strings users_in(const std::string& text) {
  Strings users;
  for (const ClassList::Row& row : read_class_list(text).rows)
    users.push_back(join({row.name, row.full_name, row.group, row.password}, "|"));
  return users;
}

TEST(ClassList, IsTheSameHoweverItIsSaved) {
  for (const char* text :
       {"name,full name,group\ns1,\"Doe, Jo\",7b\ns2,Li Na,\n",
        "\uFEFFName;Full Name;GROUP\r\ns1;Doe, Jo;7b\r\ns2;Li Na;\r\n;;\r\n",
        "sep=;\rname;full_name;group\rs1;Doe, Jo;7b\rs2;Li Na",
        "Class 7b, autumn;;\n\n;;\n Name ;Fullname;Group;\n s1\u00A0;Doe,  Jo;7b;\ns2;\"Li\nNa\";;",
        "group\tNAME\tFull name\tE-mail\n7b\ts1\tDoe, Jo\tx\n\ts2\tLi\u00A0Na\t\n",
        "\"name\", \"full name\", \"group\"\n\"s1\", \"Doe, Jo\", 7b\ns2,Li Na",
        "name,full name,group\ns1,\"Doe, Jo\",7b\nname,full name,group\ns2,Li Na",
        "```\n|name|full name|group|\n|---|---|---|\n|s1|Doe, Jo|7b|\n|s2|Li Na||\n```",
        "Username,Name,Class\ns1,\"Doe, Jo\",7b\ns2,Li Na,",
        "First name;Surname;Login;Group\nDoe,;Jo;s1;7b\nLi;Na;s2;"}) {
    EXPECT_THAT(users_in(text), ElementsAre("s1|Doe, Jo|7b|", "s2|Li Na||")) << text;
  }
  EXPECT_THAT(users_in("name,password\n007,\"a \"\"b\"\";  c\""), ElementsAre("007|||a \"b\";  c"));
  EXPECT_THAT(read_class_list("name,pasword,\na,b").ignored_columns, ElementsAre("pasword"));
}

TEST(ClassList, IsRefusedWithTheLineAndTheCause) {
  for (const auto& [text, cause] : std::map<std::string, std::string>{
           {"", "no column called \"name\""},
           {"s1,Jo\ns2,Na", "no column called \"name\""},
           {"name\n\n", "no user"},
           {"title\nname,Name\na,b", "line 2: two columns"},
           {"name,full name\n\"a\nb\",c\ns1,Doe, Jo", "line 4: it has more cells"},
           {"name,full name\ns1,\"Jo\ns2,Na", "line 2: a quote"},
           {"name\ns1\nTotal: 1", "line 3: \"Total: 1\" looks like a note"},
           {"name\nJos\uFFFD", "line 2: a letter has been lost"},
           {"name\n" + join(Strings(2001, "a"), "\n"), "up to 2000"}}) {
    const std::string& list = text;
    EXPECT_THAT([&] { read_class_list(list); },
                testing::ThrowsMessage<InputError>(HasSubstr(cause)));
  }
}

}  // namespace
}  // namespace spar::online
