format: 1
name: aluminium
description: Aluminium 5052-H32, rolled or press-braked but not stretched
source: The strain limit is Planish's own, below the alloy's yield near 0.26%; the radii are the usual ones for this temper.
starting-values: true
max-strain: 0.2%
bends-only: true
min-radius: {1.6mm: 1t, 12.7mm: 2t}
