# A material card of your own, and a chart of what more or less stretch would buy.

scan: ../scans/saddle.ply          # simulated
units: mm
material: materials/stiff-leather.yaml
tolerance: 1%                      # of the scan's bounding-box diagonal
strain-curve: true
