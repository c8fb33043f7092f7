package org.planish.sheetmetal;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.planish.geometry.Mesh;
import org.planish.geometry.MeshTopology;
import org.planish.geometry.Triangulation;
import org.planish.geometry.Triangulator;
import org.planish.geometry.Vec2;
import org.planish.geometry.Vec3;
import org.planish.support.IntList;

/** Simulated scans of strips that are bent from a known blank, with K = 0.44. */
public final class BentStrips {
  static final double K_FACTOR = 0.44;

  private final double thickness;
  private final double width;
  private final double spacing;
  private final List<double[]> holes = new ArrayList<>();

  /** For each line across the blank: its place there, and x, z and the heading of the mid-sheet. */
  private final List<double[]> stations = new ArrayList<>(List.<double[]>of(new double[4]));

  BentStrips(double thickness, double width, double spacing) {
    this.thickness = thickness;
    this.width = width;
    this.spacing = spacing;
  }

  /** The scan of the example: one side of a bracket in 2 mm steel. */
  public static Mesh sample() {
    return noisy(bracket(2.5).face(), 0.03);
  }

  static BentStrips bracket(double spacing) {
    return new BentStrips(2, 60, spacing)
        .flat(25)
        .bend(90, 3)
        .flat(30)
        .bend(-90, 3)
        .flat(50)
        .bend(-60, 3)
        .flat(28)
        .hole(12, 15, 6.5, 0)
        .hole(12, 45, 6.5, 0)
        .hole(92, 30, 20, 0)
        .hole(136, 30, 8, 20);
  }

  /** The mesh in another pose, with noise. */
  static Mesh noisy(Mesh mesh, double noise) {
    Random random = new Random(1);
    Vec3 x = new Vec3(6, 2, 1).unit();
    Vec3 y = new Vec3(0, 1, 4).cross(x).unit();
    return moved(
        mesh,
        at ->
            x.times(at.x())
                .plus(y.times(at.y()))
                .plus(x.cross(y).times(at.z()))
                .plus(
                    new Vec3(random.nextGaussian(), random.nextGaussian(), random.nextGaussian())
                        .times(noise)));
  }

  static Mesh moved(Mesh mesh, UnaryOperator<Vec3> move) {
    double[] points = new double[mesh.points().length];
    for (int vertex = 0; vertex < mesh.vertexCount(); vertex++) {
      move.apply(mesh.vertex(vertex)).store(points, vertex);
    }
    return new Mesh(points, mesh.triangles());
  }

  double length() {
    return last()[0];
  }

  BentStrips flat(double length) {
    double[] at = last();
    stations.add(
        new double[] {
          at[0] + length, at[1] + length * Math.cos(at[3]), at[2] + length * Math.sin(at[3]), at[3]
        });
    return this;
  }

  /** A positive angle turns towards the face. */
  BentStrips bend(double degrees, double inside) {
    double[] at = last();
    double middle = Math.copySign(inside + thickness / 2, degrees);
    int steps = (int) Math.ceil(Math.abs(degrees) / 12);
    for (int i = 1; i <= steps; i++) {
      double turn = Math.toRadians(degrees) * i / steps;
      stations.add(
          new double[] {
            at[0] + Math.abs(turn) * (inside + K_FACTOR * thickness),
            at[1] + middle * (Math.sin(at[3] + turn) - Math.sin(at[3])),
            at[2] - middle * (Math.cos(at[3] + turn) - Math.cos(at[3])),
            at[3] + turn
          });
    }
    return this;
  }

  /** A round hole, or a slot whose centres are some way apart across the strip. */
  BentStrips hole(double x, double y, double diameter, double apart) {
    double[] loop = new double[64];
    for (int i = 0; i < 32; i++) {
      Vec2 out =
          new Vec2(diameter / 2, 0)
              .turned(apart == 0 ? Math.PI * i / 16 : Math.PI * (i - i / 16) / 15);
      out.plus(new Vec2(x, y + (i < 16 ? apart : -apart) / 2)).store(loop, i);
    }
    holes.add(loop);
    return this;
  }

  Mesh face() {
    return side(blank(), 1);
  }

  Mesh allRound() {
    Triangulation blank = blank();
    Mesh face = side(blank, 1);
    int count = face.vertexCount();
    IntList corners = new IntList();
    IntStream.of(face.triangles()).forEach(corners::add);
    for (int i = face.triangles().length - 1; i >= 0; i--) {
      corners.add(face.triangles()[i] + count);
    }
    for (int[] loop : MeshTopology.of(face).borderLoops()) {
      for (int i = 0; i < loop.length; i++) {
        int next = loop[(i + 1) % loop.length];
        corners.add(next, loop[i], loop[i] + count);
        corners.add(next, loop[i] + count, next + count);
      }
    }
    return new Mesh(
        DoubleStream.concat(
                DoubleStream.of(face.points()), DoubleStream.of(side(blank, -1).points()))
            .toArray(),
        corners.toArray());
  }

  private double[] last() {
    return stations.get(stations.size() - 1);
  }

  private Triangulation blank() {
    List<double[]> loops = new ArrayList<>(holes);
    loops.add(0, new double[] {0, 0, length(), 0, length(), width, 0, width});
    List<double[]> lines =
        stations.subList(1, stations.size() - 1).stream()
            .map(at -> new double[] {at[0], 0, at[0], width})
            .toList();
    return Triangulator.refine(loops, lines, (x, y) -> 2 * spacing, 100_000);
  }

  private Mesh side(Triangulation blank, int side) {
    double[] points = new double[3 * blank.vertexCount()];
    for (int vertex = 0; vertex < blank.vertexCount(); vertex++) {
      Vec2 flat = Vec2.at(blank.points(), vertex);
      int next = 1;
      while (next < stations.size() - 1 && stations.get(next)[0] < flat.x()) {
        next++;
      }
      double[] from = stations.get(next - 1);
      double[] to = stations.get(next);
      Vec2 at =
          onSide(from, side).towards(onSide(to, side), (flat.x() - from[0]) / (to[0] - from[0]));
      new Vec3(at.x(), flat.y(), at.y()).store(points, vertex);
    }
    return new Mesh(points, blank.triangles());
  }

  private Vec2 onSide(double[] station, int side) {
    return new Vec2(station[1], station[2])
        .plus(new Vec2(0, side * thickness / 2).turned(station[3]));
  }
}
