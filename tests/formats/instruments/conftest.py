import pytest
from field_files import Read


@pytest.fixture
def read(tmp_path):
    def reading(text, **options):
        (tmp_path / "job").write_text(text, encoding="utf-8")
        return Read(tmp_path / "job", **options)

    return reading
