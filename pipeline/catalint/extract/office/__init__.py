"""Word documents, and the ZIP archive that they share with workbooks."""
