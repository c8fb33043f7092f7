format: 1
name: glass
description: Cold-bent glass; needs --allowed-stress and --thickness
source: Elastic bending of soda-lime glass. The stress is yours to give; bending and in-plane strain are each held to it, not their sum.
bends-only: true
modulus: 70GPa
