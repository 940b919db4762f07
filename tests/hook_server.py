"""A web hook on loopback, and a command that writes down what it is given."""

import json
import shlex
import threading
from contextlib import contextmanager
from http.server import BaseHTTPRequestHandler, HTTPServer


class Handler(BaseHTTPRequestHandler):
    def log_message(self, *args):
        pass

    def do_POST(self):
        message = json.loads(self.rfile.read(int(self.headers["Content-Length"])))
        self.server.calls.append(message)
        if self.server.status is not None:  # otherwise it hangs up
            self.send_response(self.server.status)
            self.end_headers()


@contextmanager
def hook_server():
    with HTTPServer(("127.0.0.1", 0), Handler) as server:
        server.calls, server.status = [], 204
        server.url = f"http://127.0.0.1:{server.server_port}/hook/s3cret"
        threading.Thread(target=server.serve_forever, args=(0.01,), daemon=True).start()
        try:
            yield server
        finally:
            server.shutdown()


class Recorder:
    """`command` appends its input to a file, and then runs the shell text `then`."""

    def __init__(self, folder, then=""):
        self.file = folder / "told.jsonl"
        script = folder / "my hook"
        script.write_text(f'#!/bin/sh\ncat >>"$1"\n{then}\n')
        script.chmod(0o755)
        self.command = shlex.join([str(script), str(self.file)])

    @property
    def calls(self):
        lines = self.file.read_text().splitlines() if self.file.exists() else []
        return [json.loads(line) for line in lines]
