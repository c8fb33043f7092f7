# Every setting of this run. To repeat it: planish run job.yaml --out DIR
format: 1

# Job, material and limits
scan: ../boss.obj
name: boss
skip: none
material: paper
tolerance: 1mm
max-strain: auto
max-stretch: auto
max-compression: auto
max-strain-along-grain: auto
max-strain-across-grain: auto
thickness: auto
min-radius: auto
min-radius-along-grain: auto
min-radius-across-grain: auto
bends-only: auto
allowed-stress: auto
modulus: auto

# Reading the scan
units: mm
scale: none
known-length: none
crop: none
table: auto
part: auto
other-side: false
weld: auto
bridge-holes: auto
smooth-outline: auto

# Darts and seams
cuts: none
max-pieces: none
darts: auto
seams: none

# Fitting
net: auto
folds: auto
start: none
refit: false

# Developing
method: auto
samples: auto
iterations: auto
patch: 5
overlap: 2
developability-weight: auto
closeness-weight: 1
fairness-weight: 1e-8
first-order-fairness: 0
second-order-fairness: 1
border-weight: 0.3
close-to: fit
fixed-points: none
hold-edges: none
strain-curve: false

# Paneling
panels: none
layout: none
panel-types: "plane,cylinder,cone"
panel-rules: none
max-gap: none
max-kink: none
panel-costs: "{plane: 1, cylinder: 2, cone: 3, constant-slope: 4, free: 5}"
mould-costs: "{cylinder: 2, cone: 6, constant-slope: 15, free: 30}"
mould-tolerance: auto
panel-slide: 20%
panel-samples: 4
panel-closeness-samples: auto
panel-iterations: 5
panel-developability-weight: auto
panel-rotation-weight: auto
panel-closeness-weight: 1
panel-fairness-weight: auto

# Flattening
grain-angle: 0deg
stretch-only: false
compress-only: false
scanned-side: face
k-factor: auto

# Pattern and files
seam-allowance: 0mm
hem-allowance: auto
kerf: 0mm
bend-step: auto
mirror: false
labels: true
sheet: none
roll: none
spacing: auto
margin: 0mm
grain: auto
formats: "dxf,svg,pdf,obj,step,iges,ply,glb,csv"
dxf: r12
dxf-per: none
paper: full
