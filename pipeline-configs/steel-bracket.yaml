# The blank and the bend table of a press-braked bracket, scanned from one side.

scan: ../scans/bracket.ply         # simulated
units: mm
material: steel
thickness: 2mm                     # a scan of both sides would show it by itself
k-factor: 0.44                     # or bend-table, with the shop's own deductions
snap-angle: 1deg                   # round what was measured, and say what moved
snap-radius: 0.5mm
tolerance: 0.5mm
