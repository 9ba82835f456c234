import csv
import hashlib
import threading
from functools import partial
from http.server import HTTPServer, SimpleHTTPRequestHandler

import pytest

from gulfstock.cli.main import main
from gulfstock.errors import InputError
from gulfstock.run import retrieval
from gulfstock.run.retrieval import Remote, retrieve

CONTENT = b"year,index\n2000,1\n"


@pytest.fixture
def remote(tmp_path, monkeypatch):
    """A file on a server of this test's own, on loopback."""
    monkeypatch.delenv("GULFSTOCK_MIRROR", raising=False)
    monkeypatch.setenv("no_proxy", "127.0.0.1")
    (tmp_path / "served").mkdir()
    (tmp_path / "served/index.csv").write_bytes(CONTENT)
    server = HTTPServer(("127.0.0.1", 0), partial(SimpleHTTPRequestHandler, directory=tmp_path / "served"))
    threading.Thread(target=server.serve_forever, args=(0.01,)).start()
    url = f"http://127.0.0.1:{server.server_port}/index.csv"
    yield Remote("seal/index.csv", url, hashlib.sha256(CONTENT).hexdigest(), "credit", "licence")
    server.shutdown()
    server.server_close()


def test_a_file_is_downloaded_once(remote, tmp_path):
    assert retrieve(remote, tmp_path / "kept").read_bytes() == CONTENT
    (tmp_path / "served/index.csv").unlink()
    assert retrieve(remote, tmp_path / "kept").read_bytes() == CONTENT


def test_a_damaged_copy_is_retrieved_again(remote, tmp_path):
    retrieve(remote, tmp_path / "kept").write_text("cut")
    assert retrieve(remote, tmp_path / "kept").read_bytes() == CONTENT


def test_a_download_with_the_wrong_checksum_is_discarded(remote, tmp_path):
    (tmp_path / "served/index.csv").write_text("revised")
    with pytest.raises(InputError, match="wrong checksum"):
        retrieve(remote, tmp_path / "kept")
    assert not list((tmp_path / "kept/seal").iterdir())


def test_a_failed_download_says_what_to_do(remote, tmp_path):
    (tmp_path / "served/index.csv").unlink()
    with pytest.raises(InputError, match=r"seal/index\.csv.*gulfstock fetch.*GULFSTOCK_MIRROR"):
        retrieve(remote, tmp_path / "kept")


def test_fetch_fills_a_mirror_that_is_used_first_and_checked(remote, tmp_path, monkeypatch):
    monkeypatch.setattr("gulfstock.cli.fetch.manifest", lambda: {remote.file: remote})
    assert main(["fetch", str(tmp_path / "mirror")]) == 0
    (tmp_path / "served/index.csv").unlink()
    monkeypatch.setenv("GULFSTOCK_MIRROR", str(tmp_path / "mirror"))
    assert retrieve(remote, tmp_path / "kept").read_bytes() == CONTENT
    (tmp_path / "mirror/seal/index.csv").write_text("revised")
    with pytest.raises(InputError, match=r"mirror/seal/index\.csv: wrong checksum"):
        retrieve(remote, tmp_path / "kept")


def test_the_manifest_pins_the_authors_files(shared):
    with (shared / "data/external/manifest.csv").open(encoding="utf-8") as rows:
        known = {row["file"]: Remote(**row) for row in csv.DictReader(rows)}
    assert retrieval.manifest()
    assert retrieval.manifest().items() <= known.items()
