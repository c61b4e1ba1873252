"""Tables that run over a page break."""
