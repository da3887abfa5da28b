"""Where inputs and results lie, and writing results whole or not at all. No widgets: qgis_process uses it too."""
