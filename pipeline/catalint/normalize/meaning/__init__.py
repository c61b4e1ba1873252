"""Step 3: columns to quantities, and the table's family if one clearly fits."""
