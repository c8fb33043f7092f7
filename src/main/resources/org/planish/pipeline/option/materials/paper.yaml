format: 1
name: paper
description: Paper and card
source: Planish's own figure.
starting-values: true
max-strain: 0.5%
bends-only: true
