format: 1
name: thin ply
source: Made up for a test
based-on: plywood
thickness: 0.5mm
max-strain: 0.4%
min-radius-along-grain: {0.5mm: 60mm, 2mm: 0.3m}
min-radius-across-grain: 80t
