summary: The pipeline wera, from beam spectra that wera.store-spectra has stored
extends: wera
steps:
  beams: {use: wera.stored-spectra}
