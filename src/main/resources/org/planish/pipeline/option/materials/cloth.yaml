format: 1
name: cloth
description: Woven cloth, which holds along its threads and gives on the bias
source: Planish's own figures. 15% on the bias lets the threads shear by about 16 degrees.
starting-values: true
max-strain: 15%
max-strain-along-grain: 2%
max-strain-across-grain: 2%
