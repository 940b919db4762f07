"""A real S3 server on loopback: SeaweedFS, with one bucket that anyone may read."""

import json
import shutil
import socket
import subprocess
import sys
import tempfile
import time
from collections.abc import Iterator
from contextlib import ExitStack, contextmanager, suppress
from dataclasses import dataclass
from pathlib import Path

import requests

BUCKET = "mirror"
PREFIX = "fermi/data/gbm/"
PRIVATE_BUCKET = "private"  # it exists, and needs a login
START_PATIENCE = 180.0  # s
_SERVICES = ("master", "volume", "filer", "s3")


@dataclass(frozen=True)
class S3Server:
    endpoint: str
    pid: int

    @property
    def address(self) -> str:
        return f"s3://{BUCKET}/{PREFIX}"

    @property
    def settings(self) -> dict[str, str]:
        """The environment that makes this the archive."""
        return {"SHORTLIST_ARCHIVE_URL": self.address, "SHORTLIST_S3_ENDPOINT": self.endpoint}

    def put(self, key: str, content: bytes) -> None:
        """Store a file below the archive's root."""
        url = f"{self.endpoint}/{BUCKET}/{PREFIX}{key}"
        requests.put(url, content, timeout=300).raise_for_status()


def find_weed() -> str | None:
    """SeaweedFS's program, where `make test` puts it or on the PATH."""
    return shutil.which("weed", path=Path(sys.prefix, "seaweedfs", "bin")) or shutil.which("weed")


@contextmanager
def s3_server() -> Iterator[S3Server]:
    """It listens on loopback alone, reports to nobody, and leaves nothing behind."""
    weed = find_weed()
    if weed is None:
        raise SystemExit("SeaweedFS is not installed. Run `sh .ci/seaweedfs .venv`.")
    flags = [f"{service}.port{kind}" for service in _SERVICES for kind in ("", ".grpc")]
    ports = dict(zip(flags, _free_ports(len(flags)), strict=True))
    with tempfile.TemporaryDirectory(prefix="shortlist-s3-") as folder:
        rights = [f"{action}:{BUCKET}" for action in ("Read", "List", "Write")]
        identities = {"identities": [{"name": "anonymous", "actions": rights}]}
        Path(folder, "s3.json").write_text(json.dumps(identities))
        options = {
            **ports,
            "dir": folder,
            "ip": "127.0.0.1",
            "ip.bind": "127.0.0.1",
            "master.telemetry": "false",
            "master.peers": "none",  # so that it need not wait to elect itself
            "master.volumeSizeLimitMB": 4096,
            "volume.max": 64,
            "volume.minFreeSpace": "100MiB",
            "filer.localSocket": f"{folder}/filer.sock",
            "s3.localSocket": f"{folder}/s3.sock",
            "s3.config": f"{folder}/s3.json",
            "s3.port.iceberg": 0,
        }
        arguments = [weed, f"-logdir={folder}", "server", "-s3"]
        arguments += [f"-{name}={value}" for name, value in options.items()]
        log = Path(folder, "output")
        with log.open("w") as output:
            process = subprocess.Popen(arguments, cwd=folder, stdout=output, stderr=output)
        try:
            server = S3Server(f"http://127.0.0.1:{ports['s3.port']}", process.pid)
            deadline = time.monotonic() + START_PATIENCE
            while not _is_ready(server, f"http://127.0.0.1:{ports['filer.port']}"):
                if process.poll() is not None or time.monotonic() > deadline:
                    raise RuntimeError(f"SeaweedFS did not start:\n{log.read_text()[-2000:]}")
                time.sleep(0.2)
            yield server
        finally:
            process.kill()
            process.wait()


def _is_ready(server: S3Server, filer: str) -> bool:
    """A bucket is a folder of the filer, so making one there takes no S3 login."""
    with suppress(requests.RequestException):
        for bucket in (BUCKET, PRIVATE_BUCKET):
            requests.post(f"{filer}/buckets/{bucket}/", timeout=10)
        server.put("README", b"mock")
        return True
    return False


def _free_ports(count: int) -> list[int]:
    with ExitStack() as stack:
        probes = [stack.enter_context(socket.create_server(("127.0.0.1", 0))) for _ in range(count)]
        return [probe.getsockname()[1] for probe in probes]
