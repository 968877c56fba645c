"""Every family is valid at any size, and depends on nothing but its options."""

import itertools

import pytest

import kit

SIZES = [*range(1, 14), 31, 32, 33, 100, 511, 512, 513, 1025, 4100]


def listed_families():
    """Each distinct family and args that a problem lists, and its family `random`."""
    for problem in kit.ALL:
        listed = [{"family": "random"}]
        for case in [*problem.config["stress"].values(), *problem.config["cases"]]:
            options = {"family": case.get("family", "random"), **case.get("args", {})}
            if options not in listed:
                listed.append(options)
        for options in listed:
            name = "-".join(map(str, [problem.name, *options.values()]))
            yield pytest.param(problem, options, id=name)


@pytest.mark.parametrize("problem, options", listed_families())
def test_valid_at_small_sizes(problem, options):
    sizes = [case.get("size", 0) for case in problem.config["cases"]]
    largest = max(problem.config["constraints"].get(size, size) for size in sizes)
    for seed, size in enumerate(size for size in SIZES if size <= largest):
        data = problem.generate(size=size, seed=seed, **options)
        assert problem.objection(data) is None, f"size {size}, seed {seed}"


@pytest.mark.parametrize("problem, options", listed_families())
def test_same_options_give_the_same_bytes(problem, options):
    first, second = (problem.generate(size=300, seed=7, **options) for _ in range(2))
    assert first == second


def words(alphabet, lengths):
    return ["".join(word) for n in lengths for word in itertools.product(alphabet, repeat=n)]


@pytest.mark.parametrize("name, inputs", [
    ("find-first", {f"{a}\n{b}\n" for a, b in itertools.product(words("ab", (0, 1, 2)), repeat=2)}),
    ("find-all", {f"{a}\n{b}\n" for a, b in itertools.product(words("ab", (1, 2)), repeat=2)}),
    ("two-copies", {f"{word}\n" for word in words("ab", (1, 2))}),
    ("repeated-substring", {f"1\n{word}\n" for word in words("ab", (1, 2))}
     | {f"2\n{a}\n{b}\n" for a, b in words("ab", (2,))}),
])
def test_random_reaches_every_input(name, inputs):
    problem = kit.Problem(name)
    seen = {problem.generate(family="random", size=2, seed=seed, alphabet="ab").decode()
            for seed in range(1000)}
    assert seen == inputs


@pytest.mark.parametrize("options, message", [
    ({"family": "fibonaci", "size": 5}, "one of: random, "),
    ({"family": "fibonacci"}, "give size=N"),
    ({"family": "fibonacci", "size": 5, "flow": "last"}, "has no option 'flow'"),
])
def test_refuses_a_bad_command_line(options, message):
    with pytest.raises(SystemExit, match=message):
        kit.Problem("find-all").generate(**options)
