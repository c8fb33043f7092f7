# The lines, pieces and marks of the seat cover, in the scan's frame and in mm. The front is at +x.
format: 1
lines:
  - name: welt
    kind: seam
    closed: true
    points: [[258, 0, 82], [257, 26, 82], [244, 54, 79], [205, 82, 74], [141, 102, 70],
             [69, 114, 68], [0, 120, 69], [-69, 125, 73], [-141, 124, 79], [-205, 109, 88],
             [-244, 76, 96], [-257, 38, 99], [-258, 0, 100], [-257, -38, 99], [-244, -76, 96],
             [-205, -109, 88], [-141, -124, 79], [-69, -125, 73], [0, -120, 69], [69, -114, 68],
             [141, -102, 70], [205, -82, 74], [244, -54, 79], [257, -26, 82]]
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
    points: [[-69, 125, 73], [-66, 68, 96], [-66, 0, 99], [-66, -68, 96], [-69, -125, 73]]
  - {name: nose, kind: seam, points: [[258, 0, 82], [278, 0, 55], [280, 0, 19]]}
  - {name: tail, kind: seam, points: [[-258, 0, 100], [-278, 0, 68], [-280, 0, 23]]}
pieces:
  - {name: Saddle, at: [84, 0, 93], grain: [[0, 0, 95], [168, 0, 94]]}
  - {name: Pillion, at: [-154, 0, 107], grain: [[-210, 0, 110], [-98, 0, 102]]}
  - {name: Left, at: [0, 129, 45]}
  - {name: Right, at: [0, -129, 45]}
  - {at: [0, 130, 4], discard: true}
marks:
  - {name: strap rivets, kind: drill, diameter: 3mm, points: [[-111, 137, 38], [-111, -137, 38]]}
  - {name: badge, kind: line, points: [[-196, 44, 109], [-196, -44, 109]]}
