# A material card. Its keys are the options of the same names; docs/materials.md lists them.
format: 1
name: stiff leather
description: An example with made-up figures
source: Say here where your figures come from.
based-on: leather                  # whatever is not stated here
max-stretch: 1%
max-compression: 0.5%
