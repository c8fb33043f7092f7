# The paper's single panel on a dome. The report sets the rulings that the plane of the Gauss
# image induces beside those that the curvature gives.

scan: ../scans/cap.ply             # simulated
units: mm
panels: 1x1
panel-types: constant-slope
panel-samples: 13
panel-closeness-samples: 13
panel-iterations: 10
