# A leather cover for a motorcycle seat, over a layer of foam. docs/seat-cover.md walks through it.
#
#   bin/planish run pipeline-configs/seat-cover.yaml

scan: ../scans/seat.ply      # simulated
units: mm
material: leather
tolerance: 1mm
seams: seams/seat.yaml       # the lines, the names of the pieces, and the marks
offset: 5mm                  # room for the foam
reduction: 1%                # cut a little small, so that it pulls tight
seam-allowance: 10mm
seam-ends: square            # corners that match when the pieces lie face to face
