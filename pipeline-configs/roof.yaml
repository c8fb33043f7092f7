# A roof in the cheapest planes, cylinders and cones that stay within 25 mm of the design.

scan: ../scans/roof.obj            # simulated
units: mm
panels: 12x8
panel-types: plane,cylinder,cone
tolerance: 25mm
max-gap: 8mm
max-kink: 10deg
panel-costs: {plane: 1, cylinder: 2, cone: 3}      # in any unit; these are not a shop's prices
mould-costs: {cylinder: 2, cone: 6}
panel-rules:
  - {panels: A1-B2, type: cylinder}                # one corner in cylinders only
