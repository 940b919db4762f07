"""A loopback server with the GBM archive's layout, which can be told to misbehave."""

import re
import shutil
import threading
import time
from collections import Counter
from contextlib import contextmanager, suppress
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer
from pathlib import Path

FAULTS = ("drop", "cut", "short", "404", "429", "503", "html", "empty")
ERROR_PAGE = b"<html><body><h1>We are down for maintenance</h1></body></html>"


def publish(files, root):
    """Copy files to where the archive would keep them below `root`; return the copies."""
    copies = []
    for file in files:
        if found := re.search(r"_(bn(\d\d)\d{7})_v", file.name):
            folder = f"triggers/20{found[2]}/{found[1]}/current"
        elif found := re.search(r"_(\d\d)(\d\d)(\d\d)(_\d\dz)?_v", file.name):
            folder = f"daily/20{found[1]}/{found[2]}/{found[3]}/current"
        else:
            continue
        (root / folder).mkdir(parents=True, exist_ok=True)
        copies.append(Path(shutil.copy(file, root / folder)))
    return copies


def listing(folder):
    """A page in the style of Apache's folder listings."""
    rows = [
        f'<img src="/icons/unknown.gif" alt="[   ]"> <a href="{file.name}">{file.name[:20]}..&gt;'
        f"</a> 2019-05-25 00:45  {file.stat().st_size / 1024:.0f}K  "
        for file in sorted(folder.iterdir())
    ]
    head = '<html><head><title>Index of /gbm</title></head><body><pre><a href="?C=N;O=D">Name</a>'
    return "\n".join([head, *rows, "</pre></body></html>"]).encode()


class Handler(BaseHTTPRequestHandler):
    def log_message(self, *args):
        pass

    def do_HEAD(self):
        self.do_GET()

    def do_GET(self):
        server = self.server
        with server.lock:
            server.requests[self.path] += 1
            fault = server.fault(self.path, server.requests[self.path])
            server.served[fault] += 1
            server.open += 1
            server.most_open = max(server.most_open, server.open)
        time.sleep(server.delay)
        with server.lock:
            server.open -= 1
        with suppress(ConnectionError):
            self.answer(server.root / self.path.lstrip("/"), fault)

    def answer(self, path, fault):
        if fault == "drop":
            return
        if not path.exists() or (fault or "").isdigit():
            self.send_response(int(fault) if path.exists() else 404)
            self.send_header("Retry-After", self.server.retry_after)
            self.end_headers()
            return
        whole = listing(path) if path.is_dir() else path.read_bytes()
        half = whole[: len(whole) // 2 + 1]
        middle = len(whole) // 2
        garbled = whole[:middle] + bytes(64) + whole[middle + 64 :]
        bodies = {"cut": half, "short": half, "html": ERROR_PAGE, "empty": b"", "garbled": garbled}
        body = bodies.get(fault, whole)
        self.send_response(200)
        if fault != "unsized":
            self.send_header("Content-Length", str(len(whole if fault == "cut" else body)))
        if fault == "encoded":
            self.send_header("Content-Encoding", "gzip")
        self.end_headers()
        if self.command == "GET":
            self.wfile.write(body)


@contextmanager
def archive_server(root, fault=lambda path, attempt: None, tls=None):
    """Serve `root`. `fault(path, attempt from 1)` says how to answer: None is properly.

    "cut" stops halfway through the stated length; "short" states the half as the length.
    """
    server = ThreadingHTTPServer(("127.0.0.1", 0), Handler)
    if tls:
        server.socket = tls.wrap_socket(server.socket, server_side=True)
    server.root, server.fault, server.lock = root, fault, threading.Lock()
    server.requests, server.served = Counter(), Counter()
    server.open = server.most_open = 0
    server.delay, server.retry_after = 0.0, "0"
    server.url = f"{'https' if tls else 'http'}://127.0.0.1:{server.server_port}/"
    thread = threading.Thread(target=server.serve_forever, args=(0.01,), daemon=True)
    thread.start()
    try:
        yield server
    finally:
        server.shutdown()
        server.server_close()
