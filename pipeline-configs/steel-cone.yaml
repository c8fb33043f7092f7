# The blank for a cone rolled from 3 mm plate, scanned from outside.

scan: ../scans/cone-blank.ply      # simulated
units: mm
material: steel                    # bends, but hardly stretches
thickness: 3mm                     # the blank follows the neutral layer, not the scanned face
scanned-side: outside
tolerance: 0.5mm
