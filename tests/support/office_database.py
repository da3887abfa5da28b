"""Debian's PostgreSQL with PostGIS, started for the tests alone: on loopback, in a folder of its own."""

import contextlib
import os
import secrets
import shutil
import socket
import subprocess
import tempfile
from pathlib import Path
from typing import NamedTuple

from qgis.core import QgsDataSourceUri, QgsProviderRegistry

USER, DATABASE = "surveyor", "postgres"


class Server(NamedTuple):
    """The password is `secret` followed by a quote and a space, which each spelling must escape."""

    port: int
    secret: str

    def source(self, table="", shape="", key="", host="127.0.0.1"):
        uri = QgsDataSourceUri()
        uri.setConnection(
            host, str(self.port), DATABASE, USER, f"{self.secret}' x", QgsDataSourceUri.SslMode.SslDisable
        )
        uri.setDataSource("public" if table else "", table, shape, "", key)
        return uri.uri(False)

    def execute(self, sql):
        metadata = QgsProviderRegistry.instance().providerMetadata("postgres")
        return metadata.createConnection(self.source(), {}).executeSql(sql)


@contextlib.contextmanager
def started():
    programs = max(Path("/usr/lib/postgresql").glob("*/bin"), key=lambda path: float(path.parent.name))
    folder, secret = Path(tempfile.mkdtemp(prefix="misaha-postgis")), secrets.token_hex(8)
    (folder / "password").write_text(f"{secret}' x")
    # The server refuses to run as root.
    owner = {"user": "postgres", "group": "postgres"} if os.geteuid() == 0 else {}
    for path in (folder, folder / "password") if owner else ():
        shutil.chown(path, **owner)
    with socket.socket() as probe:
        probe.bind(("127.0.0.1", 0))
        port = probe.getsockname()[1]

    def call(program, *arguments):
        subprocess.run(
            [programs / program, "-D", "data", *arguments], cwd=folder, check=True, capture_output=True, **owner
        )

    settings = f"-p {port} -c listen_addresses=127.0.0.1 -c unix_socket_directories= -c fsync=off"
    try:
        call("initdb", "-U", USER, "-A", "scram-sha-256", "--pwfile=password", "-E", "UTF8", "--locale=C", "--no-sync")
        call("pg_ctl", "-w", "-l", "log", "-o", f"{settings} -c dynamic_shared_memory_type=mmap", "start")
        try:
            # Not through QGIS, whose connections remember that they found no PostGIS.
            account = ["-h", "127.0.0.1", "-p", str(port), "-U", USER, "-d", DATABASE]
            subprocess.run(
                [programs / "psql", "-Xq", *account, "-c", "CREATE EXTENSION postgis"],
                env={"PGPASSWORD": f"{secret}' x"},
                check=True,
            )
            yield Server(port, secret)
        finally:
            call("pg_ctl", "-w", "-m", "immediate", "stop")
    finally:
        shutil.rmtree(folder)
