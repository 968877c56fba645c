"""A worker precompiles only a few openings, and only those that several users send."""

from online_judge import Judge

LONGEST_RUN = """
int main() {
  int best = 0;
  for (int run = 0, last = 0, c; (c = getchar()) > ' '; last = c) {
    run = c == last ? run + 1 : 1;
    if (run > best) best = run;
  }
  printf("%d\\n", best);
}
"""


def test_an_opening_needs_five_users_and_four_are_the_most(fresh, problems):
    def headers_after(opening, senders):
        for number, user in enumerate(senders):
            source = f"{opening}#include <stdio.h>\n{LONGEST_RUN}// {number}\n"
            assert user.judged(source, language="cpp")["verdict"] == "AC"
        return len(list(fresh.home.glob("cache/entries-1/*/files/*.gch")))

    with Judge(fresh, str(fresh.folder / "judge.sqlite"), "--problems", problems) as judge:
        guest = judge.serve()
        users = [guest.register(f"user {number}") for number in range(5)]
        assert headers_after("", users[:4] * 2) == 0
        assert headers_after("#define OWN\n", users) == 0
        assert [headers_after("\n" * lines, users) for lines in range(5)] == [1, 2, 3, 4, 4]
