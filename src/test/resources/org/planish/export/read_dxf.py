"""Prints what ezdxf finds in each DXF file named, as one JSON list."""
import json
import sys

import ezdxf
from ezdxf import recover
from ezdxf.lldxf.encoding import decode_dxf_unicode


def entities(layout):
    for entity in layout:
        yield from entity.virtual_entities() if entity.dxftype() == "INSERT" else [entity]


def polyline(entity):
    points = entity.points() if entity.dxftype() == "POLYLINE" else entity.get_points("xy")
    return {
        "layer": entity.dxf.layer,
        "colour": entity.dxf.color,
        "closed": entity.is_closed,
        "points": [float(point[axis]) for point in points for axis in (0, 1)],
    }


def read(path):
    # The strict reader refuses what the forgiving one mends, and the forgiving one lists it.
    document = ezdxf.readfile(path)
    audits = [document.audit(), recover.readfile(path)[1]]
    found = list(entities(document.modelspace()))
    return {
        "version": document.dxfversion,
        "units": document.header.get("$INSUNITS", 0),
        "complaints": [entry.message for audit in audits for entry in audit.errors + audit.fixes],
        "layerColours": {layer.dxf.name: layer.dxf.color for layer in document.layers},
        "blocks": [insert.dxf.name for insert in document.modelspace().query("INSERT")],
        "kinds": sorted({entity.dxftype() + " " + entity.dxf.layer for entity in found}),
        "polylines": [polyline(entity) for entity in found if entity.dxftype().endswith("POLYLINE")],
        "texts": [decode_dxf_unicode(entity.plain_text()) for entity in found if entity.dxftype() == "TEXT"],
    }


json.dump([read(path) for path in sys.argv[1:]], sys.stdout)
