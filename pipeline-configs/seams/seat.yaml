# The lines, pieces and marks of the seat cover, in the scan's frame and in mm. The front is at +x.
format: 1
lines:
  - name: welt
    kind: seam
    closed: true
    points: [[244, 0, 88], [242, 25, 88], [230, 52, 85], [193, 78, 80], [133, 97, 76],
             [65, 107, 75], [0, 113, 76], [-65, 117, 80], [-133, 116, 86], [-193, 102, 95],
             [-230, 71, 102], [-242, 35, 106], [-244, 0, 106], [-242, -35, 106], [-230, -71, 102],
             [-193, -102, 95], [-133, -116, 86], [-65, -117, 80], [0, -113, 76], [65, -107, 75],
             [133, -97, 76], [193, -78, 80], [230, -52, 85], [242, -25, 88]]
  - name: hem                    # the cover ends here, since what lies below is discarded
    kind: seam
    closed: true
    allowance: 25mm
    ends: turn-back
    points: [[280, 0, 19], [278, 28, 18], [264, 58, 18], [222, 87, 16], [152, 110, 15],
             [75, 123, 15], [0, 130, 15], [-75, 136, 16], [-152, 135, 17], [-222, 119, 20],
             [-264, 84, 22], [-278, 41, 23], [-280, 0, 23], [-278, -41, 23], [-264, -84, 22],
             [-222, -119, 20], [-152, -135, 17], [-75, -136, 16], [0, -130, 15], [75, -123, 15],
             [152, -110, 15], [222, -87, 16], [264, -58, 18], [278, -28, 18]]
  - name: cross seam
    kind: seam
    sides:
      - {piece: Pillion, allowance: 15mm}   # wider, to be topstitched down
    points: [[-65, 117, 80], [-66, 68, 96], [-66, 0, 99], [-66, -68, 96], [-65, -117, 80]]
  - {name: nose, kind: seam, points: [[244, 0, 88], [278, 0, 55], [280, 0, 19]]}
  - {name: tail, kind: seam, points: [[-244, 0, 106], [-278, 0, 68], [-280, 0, 23]]}
pieces:
  - {name: Saddle, at: [84, 0, 93], grain: [[0, 0, 95], [168, 0, 94]]}
  - {name: Pillion, at: [-154, 0, 107], grain: [[-210, 0, 110], [-98, 0, 102]]}
  - {name: Left, at: [0, 129, 45]}
  - {name: Right, at: [0, -129, 45]}
  - {at: [0, 130, 4], discard: true}
marks:
  - {name: strap rivets, kind: drill, diameter: 3mm, points: [[-111, 137, 38], [-111, -137, 38]]}
  - {name: badge, kind: line, points: [[-196, 44, 109], [-196, -44, 109]]}
