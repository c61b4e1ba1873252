"""What an example states beside its arithmetic: parts, quotes, conversions and constants."""
