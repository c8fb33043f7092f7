package org.planish.scan.cad.brep;

import org.planish.geometry.Vec3;

/** A point that faces share. Two at one place stay two, as on the lips of a closed slit. */
public final class CadVertex {
  private final Vec3 position;

  public CadVertex(Vec3 position) {
    this.position = position;
  }

  public Vec3 position() {
    return position;
  }
}
