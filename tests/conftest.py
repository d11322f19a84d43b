import pytest

pytest.register_assert_rewrite("damage", "graph_files", "programs")


@pytest.fixture(autouse=True)
def in_an_empty_folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
