import doctest
import pathlib
import re
import subprocess
import sys
import tarfile

import pytest

import byways

PACKAGE = pathlib.Path(__file__).resolve().parents[1]
ROOT = PACKAGE.parents[1]


def test_missing_boost_takes_one_line(tmp_path):
    ran = subprocess.run(["cmake", "-S", PACKAGE, "-B", tmp_path, f"-DCMAKE_FIND_ROOT_PATH={tmp_path}",
                          "-DCMAKE_FIND_ROOT_PATH_MODE_INCLUDE=ONLY"], capture_output=True, text=True)
    assert ran.returncode != 0
    assert re.search("Byways needs the headers of Boost .* or set BOOST_ROOT", ran.stderr)


def test_the_source_archive_has_all_that_its_sources_include(tmp_path):
    subprocess.run([sys.executable, "-m", "build", "--sdist", "--no-isolation", "--outdir", tmp_path, PACKAGE],
                   check=True)
    with tarfile.open(next(tmp_path.glob("*.tar.gz"))) as archive:
        sources = {member.name.partition("/bundled/")[2]: archive.extractfile(member).read().decode()
                   for member in archive if member.name.endswith("pp")}
    included = {name for text in sources.values() for name in re.findall(r'#include [<"](.*)[>"]', text)}
    assert "libs/python/binding/module.cpp" in sources
    assert {name for name in included if (ROOT / name).is_file()} <= set(sources)


@pytest.mark.parametrize("page", ["README.md", "doc/python.md", None])
def test_the_manuals_examples(page):
    text = "\n".join(re.findall("```pycon\n(.*?)```", (ROOT / page).read_text(), re.S)) if page else byways.__doc__
    examples = doctest.DocTestParser().get_doctest(text, {} if page else dict(vars(byways)), page, page, 0)
    failed, attempted = doctest.DocTestRunner().run(examples)
    assert attempted > failed == 0
