# Prints a line for each face that OpenCASCADE finds in a STEP or IGES file.
pload MODELING DATAEXCHANGE

proc report {file} {
  global all
  if {[string match *.step $file]} { testreadstep $file shape } else { testreadiges $file shape }
  compound shape all
  foreach face [explode all F] {
    regexp {Mass\s*:\s*(\S+)} [sprops $face 1e-6] -> area
    regexp {MAX=(\S+)} [tolerance $face] -> tolerance
    regexp {WIRE\s*:\s*(\d+)} [nbshapes $face] -> loops
    mksurface carrier $face
    regexp {BSplineSurface|Plane|Cylindrical|Conical|Revolution} [dump carrier] kind
    set valid [string match "*seems to be valid*" [checkshape $face]]
    puts "FACE [file tail $file] $valid $kind $loops $area $tolerance"
  }
}
