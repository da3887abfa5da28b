"""Tables, instrument files and exchange files, to and from a Survey. Free of QGIS."""
