# How much stretch does this shape need? The shape stays as scanned, and the pattern has the least
# worst strain that Planish can find.

scan: ../scans/cap.ply             # simulated
units: mm
method: none
stretch-only: true                 # cut small and pull over the form: nothing can wrinkle
