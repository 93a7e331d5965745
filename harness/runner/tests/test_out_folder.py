"""A run replaces its own files, whole, and nobody else's."""

import pytest

from harness.runner import out_folder
from harness.runner.errors import InputError
from harness.runner.out_folder import OutFolder

NAMES = ("results.json", "device.log")


def publish(folder, files):
    with OutFolder(folder, NAMES) as out:
        for name, text in files.items():
            out.write_text(name, text)
        out.publish()


def contents(folder):
    return {file.name: file.read_text() for file in folder.iterdir()
            if file.name != out_folder.MANIFEST}


def test_a_second_run_replaces_the_first_and_keeps_other_files(tmp_path):
    (tmp_path / "notes.txt").write_text("mine")
    publish(tmp_path, {"results.json": "1", "device.log": "1"})
    publish(tmp_path, {"results.json": "2"})
    assert contents(tmp_path) == {"notes.txt": "mine", "results.json": "2"}


@pytest.mark.parametrize("after_a_run", [False, True])
def test_a_file_that_the_user_wrote_or_edited_is_refused(after_a_run, tmp_path):
    if after_a_run:
        publish(tmp_path, {"results.json": "1"})
    (tmp_path / "results.json").write_text("mine")
    with pytest.raises(InputError, match="results.json, which nhcspec did not write"):
        publish(tmp_path, {"results.json": "2"})
    assert contents(tmp_path) == {"results.json": "mine"}


def test_a_file_that_appears_during_the_run_is_set_aside(tmp_path, capsys):
    with OutFolder(tmp_path, NAMES) as out:
        out.write_text("results.json", "new")
        (tmp_path / "results.json").write_text("mine")
        out.publish()
    assert contents(tmp_path) == {"results.json": "new", "results.json.1": "mine"}
    assert "it is now results.json.1" in capsys.readouterr().err


def test_a_run_that_breaks_off_leaves_the_earlier_files(tmp_path):
    publish(tmp_path, {"results.json": "1"})
    with pytest.raises(KeyboardInterrupt), OutFolder(tmp_path, NAMES) as out:
        out.write_text("results.json", "half")
        raise KeyboardInterrupt
    assert contents(tmp_path) == {"results.json": "1"}


def test_a_run_without_files_leaves_no_new_folder(tmp_path):
    with OutFolder(tmp_path / "new" / "deep", NAMES):
        pass
    assert contents(tmp_path) == {}


@pytest.mark.parametrize("manifest", ["", "[]", '{"files": 1}', '{"files": {"results.json": 1}}'])
def test_a_damaged_manifest_vouches_for_nothing(manifest, tmp_path):
    publish(tmp_path, {"results.json": "1"})
    (tmp_path / out_folder.MANIFEST).write_text(manifest)
    with pytest.raises(InputError):
        publish(tmp_path, {"results.json": "2"})


@pytest.mark.parametrize("name, folder", [
    ("frr", "frr"), ("../../etc", "etc"), ("edge 1/a", "edge-1-a"), ("..", "device")])
def test_the_default_folder_stays_under_its_parent(name, folder):
    assert out_folder.default_path(name) == out_folder.DEFAULT_PARENT / folder
