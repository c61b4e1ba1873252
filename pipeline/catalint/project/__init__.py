"""A folder of catalogs as a project: its settings, its DVC stages and how one is started."""
