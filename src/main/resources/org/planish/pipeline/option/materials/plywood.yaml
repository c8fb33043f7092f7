format: 1
name: plywood
description: Plywood, bent dry
source: Radii from APA's table for dry panels; the strain limit is Planish's own.
starting-values: true
max-strain: 0.1%
bends-only: true
thickness: 6.4mm
min-radius-along-grain: {6.4mm: 1.52m, 12.7mm: 3.66m}
min-radius-across-grain: {6.4mm: 0.61m, 12.7mm: 1.83m}
