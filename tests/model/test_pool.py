import os
import subprocess
import sys

import pytest

# No `__main__` guard, as in most people's first script.
SCRIPT = """
import multiprocessing, os, sys, types
print("started", flush=True)
{how}
from catalint.model.system.pool import worker_pool
with worker_pool(1) as pool:
    print(pool.submit(os.getenv, "ORT_DISABLE_TELEMETRY").result())
print(sys.modules["__main__"].__file__ == __file__)
"""


@pytest.mark.parametrize(
    "how",
    [
        "",
        'multiprocessing.set_start_method("spawn")',
        'sys.modules["onnxruntime"] = types.ModuleType("onnxruntime")',
    ],
)
def test_a_worker_has_telemetry_off_and_does_not_run_the_callers_script(tmp_path, how):
    script = tmp_path / "script.py"
    script.write_text(SCRIPT.format(how=how))
    environment = {k: v for k, v in os.environ.items() if k != "ORT_DISABLE_TELEMETRY"}
    done = subprocess.run([sys.executable, script], env=environment, capture_output=True, text=True)

    assert (done.stdout.split(), done.stderr) == (["started", "1", "True"], "")
