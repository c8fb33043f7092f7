package org.planish.scan.cad.shape;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.planish.geometry.Vec2;
import org.planish.geometry.Vec3;

/** The surface that a face is cut from. Its normal is the cross product of the ways of u and v. */
public interface CadSurface {
  /**
   * A line among the parameters that is one point in space, like a cone's tip.
   *
   * @param alongU whether the line runs along u, at a fixed v
   * @param level the parameter that is fixed
   */
  record Pole(boolean alongU, double level, Vec3 point) {}

  Vec3 position(double u, double v);

  /**
   * The parameters of the surface's point that is nearest to one on or near it.
   *
   * @param guess decides where the surface passes that point more than once
   */
  Vec2 parameters(Vec3 point, @Nullable Vec2 guess);

  ParameterRange u();

  ParameterRange v();

  List<Pole> poles();

  /** The surface at a distance along this one's normal. */
  CadSurface offset(double distance, Place place);

  default Vec3 position(Vec2 uv) {
    return position(uv.x(), uv.y());
  }

  /** Of the parameters that mean the same as these, those that are nearest to the others. */
  default Vec2 beside(Vec2 uv, Vec2 other) {
    return new Vec2(u().beside(uv.x(), other.x()), v().beside(uv.y(), other.y()));
  }

  /** The same surface, with any poles that can be moved well away from the points. */
  default CadSurface clearOf(List<Vec3> points) {
    return this;
  }
}
