package org.planish.panel.layout;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.prep.PreparedGeometry;
import org.locationtech.jts.geom.prep.PreparedGeometryFactory;
import org.planish.geometry.Corners;
import org.planish.geometry.EnclosingRectangle;
import org.planish.geometry.Polygons;
import org.planish.geometry.Vec2;
import org.planish.geometry.Vec3;
import org.planish.spline.Trim;

/** A loop of posts, seen along its mean normal. Lengths are in the reference's unit. */
public final class CellPolygon {
  /** A loop that turns by less at a post runs straight on there. */
  private static final double CORNER = Math.toRadians(30);

  private final List<Post> posts;
  private final Vec3 middle;
  private final Vec3 first;
  private final Vec3 second;
  private final double[] flat;

  public CellPolygon(List<Post> posts) {
    this.posts = posts;
    middle =
        posts.stream().map(Post::point).reduce(Vec3.ZERO, Vec3::plus).times(1.0 / posts.size());
    Vec3 normal = posts.stream().map(Post::normal).reduce(Vec3.ZERO, Vec3::plus).unit();
    first = normal.perpendicular();
    second = normal.cross(first);
    flat = new double[2 * posts.size()];
    for (int i = 0; i < posts.size(); i++) {
      local(posts.get(i).point()).store(flat, i);
    }
  }

  List<Post> posts() {
    return posts;
  }

  Vec3 middle() {
    return middle;
  }

  /** Negative if the loop runs clockwise. */
  double area() {
    return Trim.signedArea(flat);
  }

  Vec3 areaVector() {
    return first.cross(second).times(area());
  }

  /** The x and y of each post in the plane. */
  public double[] flat() {
    return flat;
  }

  private Vec2 local(Vec3 point) {
    return new Vec2(point.minus(middle).dot(first), point.minus(middle).dot(second));
  }

  private Vec3 world(Vec2 local) {
    return middle.plus(direction(local));
  }

  /** A step in the plane, in space. */
  public Vec3 direction(Vec2 local) {
    return first.times(local.x()).plus(second.times(local.y()));
  }

  /** The posts at which the loop turns. */
  public List<Post> corners() {
    return Arrays.stream(Corners.of(flat, CORNER)).mapToObj(posts::get).toList();
  }

  /** The corners, and about so many more posts at even steps round the loop. */
  public List<Post> landmarks(int count) {
    double step = Polygons.ring(flat).getLength() / count;
    Set<Post> corners = new HashSet<>(corners());
    List<Post> landmarks = new ArrayList<>();
    double since = 0;
    for (int i = 0; i < posts.size(); i++) {
      since += Vec2.at(flat, i).distance(Vec2.at(flat, (i + posts.size() - 1) % posts.size()));
      if (since > step || corners.contains(posts.get(i))) {
        landmarks.add(posts.get(i));
        since = corners.contains(posts.get(i)) ? 0 : since - step;
      }
    }
    return landmarks;
  }

  /** Four posts that span the loop: its own corners, or else those of a rectangle round it. */
  List<Post> span(Reference reference) {
    List<Post> corners = corners();
    if (corners.size() == 4) {
      return corners;
    }
    EnclosingRectangle box = EnclosingRectangle.smallest(flat);
    Vec2 guess = posts.get(0).uv().towards(posts.get(posts.size() / 2).uv(), 0.5);
    return Stream.of(
            box.min(),
            new Vec2(box.max().x(), box.min().y()),
            box.max(),
            new Vec2(box.min().x(), box.max().y()))
        .map(corner -> reference.foot(world(corner.turned(-box.turn())), guess))
        .toList();
  }

  /** Whether a point of the reference is within the loop, or as good as on it. */
  Predicate<Vec3> holds() {
    Polygon polygon = Polygons.of(List.of(flat));
    PreparedGeometry wider =
        PreparedGeometryFactory.prepare(polygon.buffer(polygon.getLength() / 200, 1));
    return point ->
        wider.intersects(Polygons.FACTORY.createPoint(Polygons.coordinate(local(point))));
  }

  /** The cuts that halve what another loop covers: between opposite sides, the longer way first. */
  public List<CellMesh.Cut> halvings(Reference reference, List<Post> covered) {
    List<Vec3> span = span(reference).stream().map(Post::point).toList();
    Vec3 along = span.get(1).minus(span.get(0)).plus(span.get(2).minus(span.get(3)));
    Vec3 up = span.get(3).minus(span.get(0)).plus(span.get(2).minus(span.get(1)));
    Vec3 normal = along.cross(up);
    ToDoubleFunction<Vec3> extent =
        across -> reach(covered, across).getMin() - reach(covered, across).getMax();
    return Stream.of(normal.cross(up).unit(), normal.cross(along).unit())
        .sorted(Comparator.comparingDouble(extent))
        .map(
            across -> {
              DoubleSummaryStatistics reach = reach(covered, across);
              return new CellMesh.Cut(
                  middle.plus(across.times((reach.getMin() + reach.getMax()) / 2)), across);
            })
        .toList();
  }

  /** How far the loop reaches along a direction, from end to end. */
  public double extent(Vec3 direction) {
    DoubleSummaryStatistics reach = reach(posts, direction);
    return reach.getMax() - reach.getMin();
  }

  private DoubleSummaryStatistics reach(List<Post> covered, Vec3 direction) {
    return covered.stream()
        .mapToDouble(post -> post.point().minus(middle).dot(direction))
        .summaryStatistics();
  }

  /** The diagonal of a four-sided loop along which the reference bends least. */
  public Optional<CellMesh.Cut> straighterDiagonal() {
    List<Post> corners = corners();
    if (corners.size() != 4) {
      return Optional.empty();
    }
    int from =
        Math.abs(bow(corners.get(0), corners.get(2)))
                <= Math.abs(bow(corners.get(1), corners.get(3)))
            ? 0
            : 1;
    Vec3 start = corners.get(from).point();
    Vec3 diagonal = corners.get(from + 2).point().minus(start);
    return Optional.of(new CellMesh.Cut(start, diagonal.cross(first.cross(second)).unit()));
  }

  private static double bow(Post from, Post to) {
    return to.normal().minus(from.normal()).dot(to.point().minus(from.point()));
  }

  /** How far a four-sided loop's diagonals pass each other; zero for any other loop. */
  public double warp() {
    List<Vec3> c = corners().stream().map(Post::point).toList();
    return c.size() != 4
        ? 0
        : Math.abs(
            c.get(1)
                .minus(c.get(0))
                .dot(c.get(2).minus(c.get(0)).cross(c.get(3).minus(c.get(1))).unit()));
  }
}
