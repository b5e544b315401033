"""A built site, served on loopback and opened in Chromium, for the tests and the benchmark."""

import os
import secrets
import threading
import time
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from functools import partial
from http.server import SimpleHTTPRequestHandler, ThreadingHTTPServer
from pathlib import Path
from typing import Any
from urllib.parse import urlsplit

from playwright.sync_api import Page

from .browser import browser_page

_GIVEN = os.environ.get("BOLTTEACH_PYODIDE")
PYODIDE = Path(_GIVEN).expanduser().resolve() if _GIVEN else None


class Site:
    def __init__(self, page: Page, address: str, served: list[Path]) -> None:
        """`served` lists each file whose content was sent, and not those that the browser had."""
        self.page, self.address, self.served = page, address, served
        self.requests: list[str] = []
        page.context.on("request", lambda request: self.requests.append(request.url))

    def outside_requests(self) -> list[str]:
        hosts = (None, urlsplit(self.address).hostname)
        return [url for url in self.requests if urlsplit(url).hostname not in hosts]

    def open(self, notebook: str) -> Page:
        """Open one notebook, with no other left open from before."""
        self.page.goto(
            f"{self.address}lab/index.html?path={notebook}&workspace={secrets.token_hex(4)}"
        )
        return self.page


@contextmanager
def visit(folder: Path, mbit: float | None = None, late: str = "") -> Iterator[Site]:
    """A first visit to the site in `folder`, which is served as a subfolder of its host.

    With `mbit`, all requests share one line of that many Mbit/s. The file named `late` comes
    after five seconds.
    """
    served: list[Path] = []
    line = threading.Lock()

    class Handler(SimpleHTTPRequestHandler):
        def handle(self) -> None:
            with suppress(ConnectionError):  # the page was left in mid-download
                super().handle()

        def log_message(self, *_: object) -> None:
            pass

        def copyfile(self, source: Any, output: Any) -> None:
            served.append(path := Path(source.name))
            if path.name == late:
                time.sleep(5)
            while part := source.read(50_000):
                if mbit:
                    with line:
                        time.sleep(8 * len(part) / (mbit * 1e6))
                output.write(part)

    handler = partial(Handler, directory=str(folder.parent))
    with ThreadingHTTPServer(("127.0.0.1", 0), handler) as server:
        threading.Thread(target=server.serve_forever, daemon=True).start()
        try:
            with browser_page() as page:
                yield Site(page, f"http://127.0.0.1:{server.server_port}/{folder.name}/", served)
        finally:
            server.shutdown()
