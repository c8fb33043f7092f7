format: 1
name: leather
description: Leather, pulled over a form
source: Planish's own figures. A tannery's elongation at break is far higher, and no working limit.
starting-values: true
max-stretch: 5%
max-compression: 2%
