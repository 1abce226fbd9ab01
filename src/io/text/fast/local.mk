# Large tables of short decimals.
