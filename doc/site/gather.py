"""Puts the site's pages into one folder: the manual, the files that it links to, and the reference."""

import os
import pathlib
import re
import shutil
import sys

import reference

ROOT = pathlib.Path(__file__).resolve().parents[2]
LANGUAGES = {".cpp": "cpp", ".hpp": "cpp"}


def place_of(path: pathlib.Path) -> pathlib.Path:
    """Where a file of the repository goes among the pages."""
    if path == ROOT / "README.md":
        return pathlib.Path("index.md")
    if ROOT / "doc" in path.parents:
        return path.relative_to(ROOT / "doc")
    return pathlib.Path("source") / f"{path.relative_to(ROOT)}.md"


def listing(path: pathlib.Path) -> str:
    """A page that shows a file, or all the files of a folder."""
    text = f"# {path.relative_to(ROOT)}\n"
    for file in sorted(path.rglob("*")) if path.is_dir() else [path]:
        if file.is_file():
            text += f"\n## {file.relative_to(path)}\n" if file != path else ""
            text += f"\n```{LANGUAGES.get(file.suffix, 'text')}\n{file.read_text()}```\n"
    return text


def write(path: pathlib.Path, text: str) -> None:
    path.parent.mkdir(parents=True, exist_ok=True)
    path.write_text(text)


def copy_page(page: pathlib.Path, pages: pathlib.Path) -> None:
    """Links that leave the manual lead to listings."""

    def relink(link: re.Match[str]) -> str:
        if link["file"] is None or ":" in link["file"]:
            return link[0]
        target = (page.parent / link["file"]).resolve()
        if place_of(target).parts[0] == "source":
            write(pages / place_of(target), listing(target))
        return "](" + os.path.relpath(place_of(target), place_of(page).parent)

    write(pages / place_of(page), re.sub(r"(?s:```.*?```)|\]\((?P<file>[^)#]+)", relink, page.read_text()))


def gather(pages: pathlib.Path) -> None:
    shutil.rmtree(pages, ignore_errors=True)
    shutil.copytree(ROOT / "doc/figures", pages / "figures")
    shutil.copy(ROOT / "doc/site/site.css", pages)
    manual = sorted((ROOT / "doc").glob("*.md"))
    menu = (ROOT / "doc/site/mkdocs.yml").read_text()
    for page in manual:
        if f"- {page.name}\n" not in menu:
            sys.exit(f"{page.name} is not in the menu of doc/site/mkdocs.yml")
    for page in [ROOT / "README.md", *manual]:
        copy_page(page, pages)
    for name, text in reference.pages(sorted((ROOT / "boost/graph").glob("*.hpp")), manual).items():
        write(pages / "reference" / name, text)


if __name__ == "__main__":
    gather(pathlib.Path(sys.argv[1]))
