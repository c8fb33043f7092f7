# A dome sewn from cloth that may give by only 1%: too little for one uncut piece.
#
#   bin/planish run pipeline-configs/sewn-cap.yaml
#
# docs/cuts.md describes these keys.

scan: ../scans/cap.ply             # simulated
units: mm
max-strain: 1%
tolerance: 0.5mm
cuts: auto                         # add darts and seams until both limits hold
max-pieces: 4
sheet: 500x700mm                   # every piece must fit, with its allowance
seam-allowance: 10mm
# darts: false                     # seams only
# seams: my-seams.obj              # your own lines, which are cut first
