# First of all, so that onnxruntime's telemetry is off before any test imports it.
import catalint  # noqa: F401
