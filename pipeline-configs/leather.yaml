# One piece of leather from a scan: the place to start.
#
#   bin/planish run pipeline-configs/leather.yaml
#
# Any option of "planish run --help" can be a key here, and an option on the command line wins.

scan: ../scans/leather-patch.ply   # simulated; paths are relative to this file
units: mm
material: leather                  # 5% stretch, 2% compression: see "planish materials"
max-strain: 1%                     # a firm hide, which gives less than the card says
tolerance: 1.5mm                   # 99% of the scan must be this close
# seam-allowance: 10mm             # would add a margin all round, and mark the sew line
