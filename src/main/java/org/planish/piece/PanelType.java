package org.planish.piece;

import java.util.Locale;

/** The shapes that a panel may have, from the simplest. */
public enum PanelType {
  PLANE,
  /** A cylinder of revolution. */
  CYLINDER,
  /** A cone of revolution. */
  CONE,
  /** A developable whose normals keep one angle to an axis, but whose radius varies. */
  CONSTANT_SLOPE,
  /** Left double-curved: it must be pressed or slumped. */
  FREE;

  /** The name in options, tables and reports. */
  public String word() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  /** Whether the panel is a plane, cylinder or cone, with a development free of strain. */
  public boolean isExact() {
    return this == PLANE || this == CYLINDER || this == CONE;
  }
}
