# The leather experiment of Gavriil, Schiftner and Pottmann (2019), on a simulated scan: their net,
# samples, patches and iterations, and a fixed weight instead of a strain limit.
# docs/method.md says how the weights map to the paper's.

scan: ../scans/leather-patch.ply
units: mm
stages:
  - fit: {net: 7x13}
  - develop:
      method: gauss-image
      samples: 30x60
      patch: 5                     # 5 x 5 samples share one plane of the Gauss image
      overlap: 2
      iterations: 60
      developability-weight: 1000  # leave this out, and give max-strain, to have it found
  - flatten
  - export
  - report
