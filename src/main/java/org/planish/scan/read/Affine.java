package org.planish.scan.read;

import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import org.planish.geometry.Vec3;

/** A map of space, given by where the three axes and the origin go. */
public record Affine(Vec3 x, Vec3 y, Vec3 z, Vec3 origin) {
  public static final Affine IDENTITY =
      new Affine(new Vec3(1, 0, 0), new Vec3(0, 1, 0), new Vec3(0, 0, 1), Vec3.ZERO);

  /** From the four images in turn, each so many numbers after the one before. */
  public static Affine of(double[] numbers, int stride) {
    IntFunction<Vec3> image =
        i -> new Vec3(numbers[stride * i], numbers[stride * i + 1], numbers[stride * i + 2]);
    return new Affine(image.apply(0), image.apply(1), image.apply(2), image.apply(3));
  }

  public static Affine scaling(Vec3 by) {
    return new Affine(
        new Vec3(by.x(), 0, 0), new Vec3(0, by.y(), 0), new Vec3(0, 0, by.z()), Vec3.ZERO);
  }

  /** A turn by a quaternion of any length, and then a shift. A zero quaternion does not turn. */
  public static Affine pose(double real, Vec3 imaginary, Vec3 shift) {
    double squared = real * real + imaginary.dot(imaginary);
    double twice = squared > 0 ? 2 / squared : 0;
    UnaryOperator<Vec3> turn =
        v -> v.plus(imaginary.cross(imaginary.cross(v).plus(v.times(real))).times(twice));
    return new Affine(
        turn.apply(IDENTITY.x), turn.apply(IDENTITY.y), turn.apply(IDENTITY.z), shift);
  }

  public Vec3 point(double a, double b, double c) {
    return new Vec3(
        a * x.x() + b * y.x() + c * z.x() + origin.x(),
        a * x.y() + b * y.y() + c * z.y() + origin.y(),
        a * x.z() + b * y.z() + c * z.z() + origin.z());
  }

  /** Where a surface's normal points afterwards. */
  public Vec3 normal(Vec3 n) {
    Vec3 turned =
        y.cross(z).times(n.x()).plus(z.cross(x).times(n.y())).plus(x.cross(y).times(n.z()));
    return turned.unit().times(mirrors() ? -1 : 1);
  }

  /** The map that applies the other first, and then this. */
  public Affine after(Affine first) {
    return new Affine(
        direction(first.x),
        direction(first.y),
        direction(first.z),
        direction(first.origin).plus(origin));
  }

  public boolean mirrors() {
    return x.cross(y).dot(z) < 0;
  }

  private Vec3 direction(Vec3 v) {
    return x.times(v.x()).plus(y.times(v.y())).plus(z.times(v.z()));
  }
}
