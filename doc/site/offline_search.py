"""Makes the theme's search box work from a folder, where a browser will fetch no index and start no worker."""

import json
import pathlib
from typing import Any

SCRIPT = "search/offline.js"


def on_post_page(output: str, page: Any, **_: Any) -> str:
    return output.replace("</head>", f'<script src="{"../" * page.url.count("/")}{SCRIPT}"></script>\n</head>', 1)


def on_post_build(config: Any) -> None:
    site = pathlib.Path(config["site_dir"])
    index = (site / "search/search_index.json").read_text()
    worker = next(site.glob("assets/javascripts/workers/search.*.min.js")).read_text()
    (site / SCRIPT).write_text(f"var __search = {{index: Promise.resolve({index}),\n"
                               f"  worker: URL.createObjectURL(new Blob([{json.dumps(worker)}]))}};\n")
