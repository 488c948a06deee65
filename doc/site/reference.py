"""Writes the reference from the declarations in the public headers, and the comments above them."""

import dataclasses
import itertools
import pathlib
import re
import textwrap

# clang-format starts each declaration after a blank line or a comment, and ends it with "{" or ";".
DECLARATION = re.compile(r"^(?P<comment>(?: *///.*\n)*)"
                         r"(?P<code>(?P<indent>(?:    )?)(?:template <|class |struct |explicit |bool |void )[^{;]*?)"
                         r"(?: \{|;|\n +: )", re.M)
FIELD = re.compile(r"^(Requires|Complexity|Reference): ", re.M)


@dataclasses.dataclass
class Declaration:
    name: str
    is_member: bool
    code: str
    comment: str


def name_in(code: str) -> str:
    found = re.search(r"^ *(?:class|struct) (\w+)(?![\w,>])(?! =)|\busing (\w+) =|(\w+)\(", code, re.M)
    assert found, code
    return found[found.lastindex or 0]


def declarations(header: pathlib.Path) -> list[Declaration]:
    public = re.sub(r"^namespace detail \{.*?^\} // namespace detail|^private:.*?^\};", "",
                    header.read_text(), flags=re.M | re.S)
    return [Declaration(name_in(found["code"]), bool(found["indent"]), textwrap.dedent(found["code"]) + ";",
                        re.sub(r"^ */// ?", "", found["comment"], flags=re.M))
            for found in DECLARATION.finditer(public) if not found["code"].endswith("= delete")]


def describe(declaration: Declaration) -> str:
    def field(found: re.Match[str]) -> str:
        return "\n**[Reference](../bibliography.md):** " if found[1] == "Reference" else f"\n**{found[1]}:** "

    comment = re.sub(r"\^(\d)", r"<sup>\1</sup>", declaration.comment.replace("A*", r"A\*"))
    return f"```cpp\n{declaration.code}\n```\n\n{FIELD.sub(field, comment)}\n"


def header_page(header: pathlib.Path, manual: list[pathlib.Path]) -> str:
    include = f"#include <boost/graph/{header.name}>"
    text = f"# {header.name}\n\n```cpp\n{include}\n```\n\n"
    for page in manual:
        if re.search(rf"```c\+\+\n[^`]*{re.escape(include)}", page.read_text()):
            text += f"The manual has the parameters and an example: [{page.read_text().splitlines()[0][2:]}]"
            text += f"(../{page.name}).\n\n"
    for name, overloads in itertools.groupby(declarations(header), lambda own: own.name):
        group = list(overloads)
        text += f"{'###' if group[0].is_member else '##'} {name}\n\n" + "".join(map(describe, group))
    return text


def pages(headers: list[pathlib.Path], manual: list[pathlib.Path]) -> dict[str, str]:
    """By their file names: one for each header that declares something, and an index."""
    result = {}
    rows = {}
    for header in headers:
        for own in declarations(header):
            if not own.is_member:
                summary = " ".join(own.comment.split()).split(". ")[0].rstrip(".")
                rows.setdefault(own.name, f"| [`{own.name}`]({header.stem}.md#{own.name}) | {summary}. |\n")
        if declarations(header):
            result[f"{header.stem}.md"] = header_page(header, manual)
    result["index.md"] = (
        "# Functions and classes\n\nAll of these are in namespace `boost::graph`. The arguments `first` and `rest`, "
        "the options, the paths and the exceptions are [the same for all](../graphs_and_weights.md).\n\n"
        "| Name | What it gives |\n|---|---|\n" + "".join(rows[name] for name in sorted(rows)))
    return result
