"""Turn engineering catalogs into a checked dataset and a discrepancy report."""
