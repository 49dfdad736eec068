"""Every example in README.md and docs/ does what its page shows, and every relative link leads somewhere."""

import pytest
from pages import blocks, broken_links
from runner import ROOT, ExampleError, check, compile_programs

PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").glob("*.md"))]
BLOCKS = [block for page in PAGES for block in blocks(page) if not block.kind.endswith(" not-run")]


@pytest.fixture(scope="module")
def programs(tmp_path_factory):
    return compile_programs([b for b in BLOCKS if b.kind == "cpp"], tmp_path_factory.mktemp("programs"))


@pytest.mark.parametrize("block", BLOCKS, ids=lambda block: f"{block} {block.kind}")
def test_example(block, tmp_path, monkeypatch, request):
    monkeypatch.chdir(tmp_path)
    check(block, tmp_path, lambda: request.getfixturevalue("programs"))


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_links(page):
    assert broken_links(page) == []


def test_each_kind_of_example_is_found():
    assert {block.kind for block in BLOCKS} >= {"sh", "console", "cpp", "cpp synopsis", "python", "pycon"}


def fenced(kind, code):
    return f"```{kind}\n{code}\n```\n"


def synopsis(header, code):
    return fenced("cpp synopsis", f"#include <tridroot/{header}.hpp>\n{code}")


PRINTS_ONE = '#include <cstdio>\nint main() { std::puts("1"); }'
FALSE_PAGES = [
    (fenced("console", "$ tridroot generate unity 2\nx^2 + 1"), "but the example prints"),
    (fenced("console", "$ tridroot generate unity 2"), "but the example prints"),
    (fenced("console", "$ tridroot x-1\n...\nno such line\n..."), "but the example prints"),
    (fenced("console", "$ tridroot x-1\np(x)..."), "but the example prints"),
    (fenced("console", "$ tridroot x+y\n..."), "exit status 2"),
    (fenced("console", "$ tridroot x+y | cat\n..."), "exit status 2"),
    (fenced("console", "$ tridroot x+y\n...\n$ echo $?\n3"), "but the example prints"),
    (fenced("console", "tridroot x-1"), "starts with"),
    (fenced("sh", "./dev run generate unity 2") + fenced("output", "x^2"), "but the example prints"),
    (fenced("sh", "./dev test\ntrue"), "only ./dev run"),
    (fenced("pycon", ">>> 1 + 1\n3"), "Expected"),
    (fenced("pycon", "1 + 1"), "start with"),
    (fenced("python", "print(1)") + fenced("output", "2"), "but the example prints"),
    (fenced("python", "def test_it():\n    assert False"), "AssertionError"),
    (fenced("cpp", PRINTS_ONE) + fenced("output", "2"), "but the example prints"),
    (fenced("cpp", "int main() { undeclared(); }"), r"page\.md:4:.*undeclared"),
    (synopsis("solve", "Solution solve(const AnyPolynomial& p);"), "do not declare"),
    (synopsis("options", "struct Options {\n  long digits = 1;\n};"), "do not declare"),
    (synopsis("results", "struct Zero {\n  Decimal re;\n};"), "do not declare"),
    (synopsis("results", "struct Root {\n  Decimal im;\n  Decimal re;\n};"), "another order"),
    (fenced("", "tridroot x-1"), "cannot run"),
    (fenced("bash", "tridroot x-1"), "cannot run"),
    (fenced("output", "1"), "cannot run"),
    ("    tridroot x-1\n", "indented"),
    ("```sh\ntridroot x-1\n", "unclosed"),
]


@pytest.mark.parametrize(("text", "complaint"), FALSE_PAGES, ids=range(len(FALSE_PAGES)))
def test_a_false_example_fails(text, complaint, tmp_path):
    page = tmp_path / "page.md"
    page.write_text("# Title\n\n" + text)
    [block] = blocks(page)
    with pytest.raises(ExampleError, match=complaint):
        check(block, tmp_path, lambda: compile_programs([block], tmp_path))


def test_a_broken_link_is_found(tmp_path):
    (tmp_path / "other.md").write_text("# The papers' `code`\n" + fenced("sh", "# comment"))
    (tmp_path / "page.md").write_text(
        "# Top\n[a](#top) [b](other.md#the-papers-code) [c](https://example.org/) `[d](code)`\n"
        '[e](#bottom) [f](other.md#comment) [`g`](gone.md) <img src="gone.svg">\n'
    )
    assert broken_links(tmp_path / "page.md") == ["#bottom", "other.md#comment", "gone.md", "gone.svg"]
