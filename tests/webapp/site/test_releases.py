import hashlib
import io
import zipfile

from tests.webapp.site.conftest import facts


def test_the_archive_has_the_listed_checksum(get, client):
    page = get("/releases/")
    response = client.get(page.select_one("a.button")["href"])
    content = response.getvalue()
    assert hashlib.sha256(content).hexdigest() == facts(page)["SHA-256"]
    assert int(response["Content-Length"]) == len(content)
    assert zipfile.ZipFile(io.BytesIO(content)).testzip() is None


def test_an_unknown_release_is_a_404(client):
    assert client.get("/releases/first/99.zip").status_code == 404
