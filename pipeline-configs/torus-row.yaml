# The paper's row of cylinders on part of a torus, with the weights and samples of its Table 3.
# Its other rows: add --panels 3x1, or for 10x1 and 30x1 also --panel-developability-weight 1000
# and --panel-rotation-weight 10.

scan: ../scans/torus-part.ply      # simulated
units: mm
panels: 5x1
panel-types: cylinder
panel-samples: 4                   # each way on a panel, for developability and rotation
panel-closeness-samples: 10
panel-iterations: 5
panel-developability-weight: 100
panel-rotation-weight: 1
panel-closeness-weight: 1
panel-fairness-weight: 0.1
max-gap: 0.5mm
