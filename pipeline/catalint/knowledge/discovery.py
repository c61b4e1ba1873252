"""The `discovery` section: which discovered laws count, and the constants that have a name."""

from pydantic import Field

from catalint.model.settings.config import Strict


class Constant(Strict):
    value: float = Field(gt=0)
    # The share by which a table's constant may differ from it.
    tolerance: float = Field(default=0.001, ge=0, lt=1)
    # For a property of a material, in coherent SI: its powers of metre, kilogram, second, kelvin.
    powers: tuple[int, int, int, int] | None = None


class DiscoveryKnowledge(Strict):
    enabled: bool = True
    # The ids of laws, as the dataset's `laws` table gives them, that are to check nothing.
    ignore: tuple[str, ...] = ()
    constants: dict[str, Constant] = {}
