format: 1
name: steel
description: Mild steel, rolled or press-braked but not stretched
source: The strain limit is Planish's own, near the yield of DC01 (140 to 280 MPa); the radius is the usual shop rule.
starting-values: true
max-strain: 0.1%
bends-only: true
min-radius: 1t
