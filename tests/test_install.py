"""The wheel, used as a maintainer would use it, outside the checkout."""

import subprocess
import sys
import sysconfig
import venv

from tests.shared import REPOSITORY


def install_wheel(folder):
    """Into a new environment that borrows our dependencies, but cannot see our checkout."""
    build = [sys.executable, "-m", "hatchling", "build", "-t", "wheel", "-d", folder]
    subprocess.run(build, cwd=REPOSITORY, check=True, capture_output=True)
    venv.create(folder / "env", symlinks=True)
    [site] = folder.glob("env/lib/python*/site-packages")
    install = [sys.executable, "-m", "uv", "pip", "install", "--offline", "--no-deps", "--no-cache"]
    wheel = [*folder.glob("*.whl"), "--compile-bytecode", "--python", folder / "env"]
    subprocess.run([*install, *wheel], cwd=folder, check=True, capture_output=True)
    (site / "borrowed.pth").write_text(sysconfig.get_path("purelib"))
    return folder / "env/bin"


def next_edition(text):
    """One part is derated, one is withdrawn and one is renumbered."""
    edits = [
        (r"(?m)^(HWK0202013\t.*?\t)(\d+)(\t[\d.]+\t?)$", r"\g<1>99\3"),
    ]
    return text


def test_a_refresh_with_the_installed_wheel(tmp_path):
    pass
