"""The embedded PostgreSQL server: one for each home folder, shared by all commands.

It starts on demand and stays up. Its socket lies in a folder that only its owner can enter, and
both of its logins need a password as well.
"""

import errno
import fcntl
import hashlib
import logging
import os
import re
import secrets
import shutil
import signal
import socket
import tempfile
import time
from collections.abc import Callable, Iterator
from contextlib import contextmanager, suppress
from dataclasses import dataclass
from pathlib import Path

import psutil

from shortlist.catalog.db import installations, postgres
from shortlist.catalog.db.installations import POSTGRES_BIN, Installation
from shortlist.search.errors import ShortlistError
from shortlist.search.files import replacing

DATABASE = "shortlist"
OWNER = "shortlist"
READER = "shortlist_reader"

_DEFAULT_PORT = 5432  # without a TCP port, this only names the socket
_LONGEST_SOCKET_FOLDER = 85  # bytes: macOS allows 103 for a socket's whole path
_PATIENCE = 300  # s, for recovery after a crash
_LEAST_ROOM = 16_000_000  # bytes: one file of the write-ahead log

# These replace what initdb wrote. Its time zone may be one that another build does not know, and
# a distribution's socket folder belongs to the system's own server.
_SETTINGS = """\
# Shortlist rewrites this file at each start. Use ALTER SYSTEM to override a setting.
listen_addresses = '{address}'
port = {port}
unix_socket_directories = '"{sockets}"'
unix_socket_permissions = 0700
timezone = 'UTC'
log_timezone = 'UTC'
shared_buffers = 512MB
work_mem = 32MB
maintenance_work_mem = 256MB
max_wal_size = 2GB
random_page_cost = 1.1
jit = off
log_checkpoints = off
"""
_ACCESS = f"""\
# Shortlist rewrites this file at each start.
local all all scram-sha-256
host {DATABASE} {READER} 127.0.0.1/32 scram-sha-256
"""

logger = logging.getLogger(__name__)


@dataclass(frozen=True)
class Server:
    home: Path

    @property
    def folder(self) -> Path:
        return self.home / "database"

    @property
    def data(self) -> Path:
        return self.folder / "data"

    @property
    def log(self) -> Path:
        return self.folder / "server.log"

    @property
    def password_file(self) -> Path:
        """Both logins, in the form of libpq's ``.pgpass``."""
        return self.folder / "pgpass"

    def password(self, user: str) -> str:
        entries = (line.split(":") for line in self.password_file.read_text().splitlines())
        return {entry[3]: entry[4] for entry in entries}[user]

    def login(self, user: str) -> dict[str, str]:
        """libpq's parameters for ``user``, once the server has been started."""
        lines = self._pid_file()
        return {
            "host": str(self._sockets()),
            "port": lines[3] or str(_DEFAULT_PORT),
            "dbname": DATABASE,
            "user": user,
            "password": self.password(user),
        }

    def pid(self) -> int | None:
        """The server's process, if it is running."""
        lines = self._pid_file()
        try:
            process = psutil.Process(int(lines[0]))
            if process.status() == psutil.STATUS_ZOMBIE or process.name() != "postgres":
                return None
            # After a crash the number may belong to another server.
            same_age = abs(process.create_time() - int(lines[2])) < 5
            is_ours = same_age or lines[1] in process.cmdline()
            # A copy of a running server's folder has its pid file too.
            is_copy = Path(lines[1]).exists() and not self.data.samefile(lines[1])
            return process.pid if is_ours and not is_copy else None
        except (ValueError, psutil.Error):
            return None

    def tcp_port(self) -> int | None:
        """The loopback port that the running server listens on."""
        lines = self._pid_file()
        return int(lines[3]) if lines[5] else None

    def major_version(self) -> int | None:
        """The major version of PostgreSQL that made this database; None before it is made."""
        if not self.data.exists():
            return None
        file = self.data / "PG_VERSION"
        text = file.read_text(errors="replace").strip() if file.exists() else ""
        if not text.isdecimal():
            raise ShortlistError(
                f"{file} is missing or damaged, and the database cannot be opened without it. "
                f"Put it back, or move {self.folder} away and restore a backup."
            )
        return int(text)

    def installation(self) -> Installation:
        """The programs that the next start will use. Asking changes nothing in the home."""
        major = self.major_version()
        if major is None:
            return installations.preferred()
        installation = installations.of_major_version(major)
        if installation is None:
            raise ShortlistError(self._how_to_get(major))
        return installation

    def last_programs(self) -> Path | None:
        """The folder of the programs that the server runs from, or last ran from."""
        try:
            command = os.fsdecode((self.data / "postmaster.opts").read_bytes())
        except FileNotFoundError:
            return None
        program = command.rstrip("\n").split(' "-')[0]  # PostgreSQL quotes only the arguments
        return Path(program).parent if program else None

    def start(self) -> None:
        """Return once the server takes connections, creating and starting it if need be."""
        try:
            if not self._is_ready():
                # Look before taking the lock, so that a home with no server to open it is left as
                # it is. One that is running already, and perhaps recovering, needs no programs.
                installation = None if self.pid() else self.installation()
                with self._lock():
                    self._create(installation)
                    self._launch(installation)
        except OSError as error:
            if error.errno in (errno.ENOSPC, errno.EDQUOT):
                raise self._disk_full(os.strerror(error.errno)) from error
            raise ShortlistError(
                f"Cannot keep the database in {self.folder}: {error.strerror}. "
                "Set SHORTLIST_HOME to a folder of your own."
            ) from error

    def stop(self) -> bool:
        """Stop the server, rolling back open transactions. Returns whether it was running."""
        if self.pid() is None:
            return False
        with self._lock():
            if pid := self.pid():
                with suppress(ProcessLookupError):
                    os.kill(pid, signal.SIGINT)  # PostgreSQL's "fast" shutdown
                self._wait(lambda: not _is_alive(pid), "stop")
            with suppress(OSError):
                self._sockets().rmdir()
        return True

    def listen(self, port: int | None) -> None:
        """Restart with a loopback port for the read-only login, or none. The choice is kept."""
        self.start()
        if port == self.tcp_port() and port == self._chosen_port():
            return
        if port and port != self.tcp_port() and (problem := _port_problem(port)):
            raise ShortlistError(f"Cannot listen on port {port}: {problem}. Choose another.")
        self.installation()  # never stop a server that could not be started again
        _write(self.folder / "port", str(port or ""))
        self.stop()
        self.start()

    def _require_room(self, output: str) -> None:
        """After a failed start, blame a full disk if there is one. Its log may have been lost."""
        for cause in map(os.strerror, (errno.ENOSPC, errno.EDQUOT)):
            if cause in output:
                raise self._disk_full(cause)
        if (free := shutil.disk_usage(self.folder).free) < _LEAST_ROOM:
            raise self._disk_full(f"{free / 1e6:.0f} MB are left")

    def _disk_full(self, cause: str) -> ShortlistError:
        downloads = self.home / "downloads"
        spare = f"; {downloads} holds only copies, and can be deleted" * downloads.is_dir()
        return ShortlistError(
            f"The database cannot start, because the disk that holds {self.folder} is full "
            f"({cause}). Free some space, at least 100 MB{spare}. Delete nothing in the "
            "database's own folder. Then run the command again."
        )

    def _how_to_get(self, major: int) -> str:
        """The message for a home whose major version of PostgreSQL is no longer installed."""
        last = self.last_programs()
        return (
            f"The database in {self.folder} needs PostgreSQL {major}, which was not found"
            + (f" (it last ran from {last})" if last else "")
            + ". Nothing was changed.\n"
            f"To get it back, install your system's package (`apt install postgresql-{major}`), "
            "or conda-forge's:\n"
            f"  conda create -p ~/postgres{major} -c conda-forge postgresql={major}\n"
            f"  export {POSTGRES_BIN}=~/postgres{major}/bin\n"
            "To move to a newer PostgreSQL, get this one back first, then:\n"
            "  shortlist backup shortlist.zip\n"
            f"  export SHORTLIST_HOME=NEW_FOLDER {POSTGRES_BIN}=NEWER_POSTGRESQL/bin\n"
            "  shortlist restore shortlist.zip"
        )

    def _pid_file(self) -> list[str]:
        """pid, data folder, start time, port, socket folder, address, memory key and state."""
        try:
            lines = (self.data / "postmaster.pid").read_text(errors="replace").splitlines()
        except (FileNotFoundError, NotADirectoryError):
            lines = []
        return [line.strip() for line in lines] + [""] * 8

    def _is_ready(self) -> bool:
        return self._pid_file()[7] == "ready" and self.pid() is not None

    def _chosen_port(self) -> int | None:
        file = self.folder / "port"
        text = file.read_text().strip() if file.exists() else ""
        return int(text) if text.isdecimal() else None

    def _sockets(self) -> Path:
        # The name is this database's own: a server whose home was deleted and made anew removes
        # its socket as it dies, and must not take its successor's.
        token = hashlib.sha256(self.password(OWNER).encode()).hexdigest()[:8]
        inside = self.folder.resolve() / f"socket-{token}"
        path = os.fsencode(inside)
        if len(path) <= _LONGEST_SOCKET_FOLDER and not set(path) & set(b",'\"\\\n"):
            return inside
        return Path("/tmp") / f"shortlist-{token}-{hashlib.sha256(path).hexdigest()[:8]}"

    @contextmanager
    def _lock(self) -> Iterator[None]:
        self.home.mkdir(parents=True, exist_ok=True)
        _private_folder(self.folder)
        with (self.folder / "lock").open("a") as file:
            fcntl.flock(file, fcntl.LOCK_EX)  # released by the kernel if this process is killed
            yield

    def _create(self, installation: Installation | None) -> None:
        """Build the data folder under another name, so that a kill never leaves half of one."""
        if self.data.exists():
            if not self.password_file.exists():
                raise ShortlistError(
                    f"{self.password_file} is missing, and the database cannot be opened without "
                    f"it. Put it back, or move {self.folder} away and restore a backup."
                )
            return
        installation = installation or self.installation()
        logger.info("Creating the database in %s", self.folder)
        for leftover in self.folder.glob("new-*"):
            shutil.rmtree(leftover, ignore_errors=True)
        logins = (f"*:*:*:{user}:{secrets.token_hex(24)}\n" for user in (OWNER, READER))
        _write(self.password_file, "".join(logins))
        workshop = Path(tempfile.mkdtemp(prefix="new-", dir=self.folder))
        postgres.hand_over(workshop)
        data, secret = workshop / "data", workshop / "password"
        _write(secret, self.password(OWNER))
        options = ["--auth=scram-sha-256", "--encoding=UTF8", "--locale=C", "--data-checksums"]
        initdb = installation.folder / "initdb"
        result = postgres.run(initdb, "-D", data, "-U", OWNER, f"--pwfile={secret}", *options)
        if not result.returncode:
            alone = ["--single", "-D", str(data), "-c", "exit_on_error=on", "postgres"]
            statement = f"CREATE DATABASE {DATABASE}\n"
            result = postgres.run(installation.folder / "postgres", *alone, stdin=statement)
        if result.returncode:
            shutil.rmtree(workshop, ignore_errors=True)
            self._require_room(result.stdout)
            raise ShortlistError(
                f"Could not create the database in {self.folder}:\n{_tail(result.stdout)}\n"
                "Set SHORTLIST_HOME to a folder on a local disk with free space.\n"
                f"This was {installation}; {POSTGRES_BIN} chooses another."
            )
        with (data / "postgresql.conf").open("a") as settings:
            settings.write("include 'shortlist.conf'\n")
        data.rename(self.data)
        shutil.rmtree(workshop)

    def _launch(self, installation: Installation | None) -> None:
        # One that is there already may be starting, recovering or stopping.
        self._wait(lambda: self._is_ready() or self.pid() is None, "start")
        if self._is_ready():
            return
        # While this command waited for the lock, another may have made the database.
        if installation is None or installation.major != self.major_version():
            installation = self.installation()
        self._wait(lambda: self._is_ready() or self._attempt(installation), "start")

    def _attempt(self, installation: Installation) -> bool:
        """Start the server. Returns False if it is worth trying again."""
        self._prepare_start()
        logged = self.log.stat().st_size if self.log.exists() else 0
        pid = postgres.launch(installation.folder / "postgres", self.data, self.log)
        self._wait(lambda: self._is_ready() or not _is_alive(pid), "start")
        if self._is_ready():
            return True
        reason = self.log.read_bytes()[logged:].decode(errors="replace")
        self._require_room(reason)
        # A killed server's sessions hold its memory until they finish their statements. And one
        # that is killed while it starts leaves no complaint.
        if "pre-existing shared memory" in reason or (
            "starting PostgreSQL" in reason and not re.search("FATAL|PANIC", reason)
        ):
            time.sleep(0.3)
            return False
        raise ShortlistError(
            f"The database did not start:\n{_tail(reason)}\nIts log is {self.log}."
        )

    def _wait(self, is_done: Callable[[], bool], action: str) -> None:
        deadline = time.monotonic() + _PATIENCE
        while not is_done():
            if time.monotonic() > deadline:
                raise ShortlistError(f"The database did not {action} in time. See {self.log}.")
            time.sleep(0.02)

    def _prepare_start(self) -> None:
        machine, pid_file = self.folder / "machine", self.data / "postmaster.pid"
        last = machine.read_text() if machine.exists() else socket.gethostname()
        if pid_file.exists() and last != socket.gethostname():
            # Two servers on one shared disk would destroy the data.
            raise ShortlistError(
                f"The database in {self.folder} may be running on {last}. Stop it there with "
                f"`shortlist status --stop`. If it is not running there, delete {pid_file}."
            )
        _write(machine, socket.gethostname())
        sockets = self._sockets()
        _private_folder(sockets)
        # PostgreSQL takes a zombie, or any process that has inherited the number, for a server.
        for stale in (pid_file, *sockets.glob("*.lock")):
            stale.unlink(missing_ok=True)
        port = self._chosen_port()
        if port and (problem := _port_problem(port)):
            logger.warning("The database starts without its port %d: %s.", port, problem)
            port = None
        address = "127.0.0.1" if port else ""
        settings = _SETTINGS.format(address=address, port=port or _DEFAULT_PORT, sockets=sockets)
        _write(self.data / "shortlist.conf", settings)
        _write(self.data / "pg_hba.conf", _ACCESS)


def _is_alive(pid: int) -> bool:
    try:
        return bool(psutil.Process(pid).status() != psutil.STATUS_ZOMBIE)
    except psutil.NoSuchProcess:
        return False


def _private_folder(path: Path) -> None:
    path.mkdir(mode=0o700, exist_ok=True)
    user = postgres.account()
    if path.lstat().st_uid not in (os.geteuid(), user and user.pw_uid):
        raise ShortlistError(f"{path} belongs to another user. Set SHORTLIST_HOME to your own.")
    path = path.resolve()
    path.chmod(0o700)
    postgres.hand_over(path)
    postgres.make_reachable(path)


def _write(path: Path, text: str) -> None:
    """Replace a private file in one step."""
    with replacing(path, private=True, durable=True) as file:
        file.write(text.encode())
        if user := postgres.account():
            os.fchown(file.fileno(), user.pw_uid, user.pw_gid)


def _port_problem(port: int) -> str | None:
    try:
        socket.create_server(("127.0.0.1", port)).close()
    except OSError as error:
        return os.strerror(error.errno or 0)
    return None


def _tail(text: str) -> str:
    """The last lines of PostgreSQL's output, and the first complaint if it is not among them."""
    lines = text.strip().splitlines()
    first = [line for line in lines[:-4] if re.search("FATAL|PANIC", line)][:1]
    return "\n".join(f"  {line}" for line in [*first, *lines[-4:]])
