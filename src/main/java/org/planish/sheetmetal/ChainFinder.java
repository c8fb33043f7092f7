package org.planish.sheetmetal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.planish.geometry.Vec3;
import org.planish.sheetmetal.BendShape.BendStation;
import org.planish.sheetmetal.PartFaces.BentStrip;
import org.planish.sheetmetal.PartFaces.Flange;
import org.planish.sheetmetal.PartFaces.PartFace;

/**
 * Finds bends that run into each other, or into a free-form face, with no flange between that would
 * give their planes.
 */
final class ChainFinder {
  /** A section of more arcs than this is a free-form one. */
  private static final int MOST_BENDS = 6;

  /** A lip's bend is sought within so many thicknesses of its flange. */
  private static final double LIP_REACH = 30;

  /**
   * A contact whose ends are nearer than this share of its length is no straight line, however
   * jagged.
   */
  private static final double STRAIGHT = 0.5;

  /** A simpler chain is as good if its misfit is less than so many times as great. */
  private static final double SAME_MISFIT = 1.1;

  private final PartFaces faces;
  private final Skin skin;

  ChainFinder(PartFaces faces) {
    this.faces = faces;
    skin = faces.skin;
  }

  /**
   * Gives a whole stretch to a chain that leads from a flange to another or to the sheet's edge, if
   * one fits.
   */
  boolean explain(int[] stretch, Map<PartFace, int[]> contacts) {
    List<Flange> beside = faces.flanges.stream().filter(contacts::containsKey).toList();
    if (beside.isEmpty()
        || beside.size() > 2
        || beside.size() < contacts.size()
        || (beside.size() == 1 && skin.area(stretch) < skin.crumb() * skin.thickness() * 4)) {
      return false;
    }
    Flange from = beside.get(0);
    Optional<Flange> to = beside.stream().skip(1).findFirst();
    Optional<Profile> section =
        section(
            stretch,
            from,
            contacts.getOrDefault(from, stretch),
            Double.POSITIVE_INFINITY,
            2 * Skin.FINEST);
    List<Vec3> beyond =
        to.map(flange -> skin.points(faces.triangles(flange), 200)).orElse(List.of());
    Optional<BendChain> found =
        section
            .flatMap(
                seen ->
                    seen.chain(to.map(flange -> flange.plane.normal()))
                        .filter(rough -> rough.bends().size() <= MOST_BENDS)
                        .map(rough -> simplest(rough, seen.points, beyond)))
            .filter(this::isPlain)
            .filter(chain -> fits(chain, skin.points(stretch, 1000), 0) && fits(chain, beyond, 0));
    if (found.isEmpty()) {
      return false;
    }
    BendChain chain = found.get();
    double most =
        section.orElseThrow().points.stream()
            .map(chain::locate)
            .filter(at -> at.bend() == chain.bends().size() - 1)
            .mapToDouble(at -> at.at().share())
            .max()
            .orElse(1);
    boolean curls =
        to.isEmpty()
            && (most - 1) * chain.last().radius() * Math.abs(chain.last().angle())
                < Math.max(skin.thickness(), 0.05 * chain.last().radius());
    List<RoundBend> shapes = new ArrayList<>(chain.bends());
    if (curls) {
      shapes.set(shapes.size() - 1, chain.last().withAngle(most * chain.last().angle()));
    }
    List<BentStrip> bends = add(from, shapes, to);
    bends.get(bends.size() - 1).curl = curls;
    for (int triangle : stretch) {
      BendChain.ChainStation place = chain.locate(skin.mesh().centre(triangle));
      BentStrip bend = bends.get(place.bend());
      faces.faceOf[triangle] =
          place.at().share() < 0
              ? bend.from
              : place.at().share() > 1 && !bend.curl ? bend.to : bend;
    }
    return true;
  }

  /**
   * Takes the tight bend by which a flange leads into a free-form stretch, if there is one. The
   * flange that ends it has no triangles.
   */
  boolean lip(int[] stretch, Flange from, int[] contact) {
    double slack = skin.tolerance() / 10;
    double reach = LIP_REACH * skin.thickness();
    Optional<BendChain> first =
        section(stretch, from, contact, reach, slack).flatMap(seen -> seen.chain(Optional.empty()));
    if (first.isEmpty() || !faces.isTight(first.get().bends().get(0))) {
      return false;
    }
    // Beyond the bend, the face is taken for an arc over a few of the bend's widths.
    RoundBend rough = first.get().bends().get(0);
    double width = rough.radius() * Math.abs(rough.angle());
    Vec3 heading = faces.heading(from, contact);
    // Without noise a shorter stretch will do, over which the face's own radius changes less.
    double stretched = (skin.noise() > Skin.FINEST ? 2 : 1) * (1.5 * width + 3 * skin.thickness());
    double band = Math.min(reach, stretched);
    List<Vec3> near = new Profile(skin, stretch, contact, from.plane, heading, band, 1).points;
    BendChain chain =
        DoubleStream.of(1, -1)
            .mapToObj(
                side ->
                    BendChain.linked(
                            List.of(rough, rough.resized(10 * reach, side * 0.2)), new double[2])
                        .fitted(
                            near,
                            List.of(),
                            Set.of(BendChain.gapOf(1), BendChain.angleOf(1)),
                            Double.POSITIVE_INFINITY))
            .min(Comparator.comparingDouble(tried -> tried.misfit(near)))
            .orElseThrow();
    RoundBend shape = chain.bends().get(0);
    if (!faces.isTight(shape)
        || chain.last().radius() < 4 * shape.radius()
        || !fits(chain, near, 2 * slack)) {
      return false;
    }
    BentStrip bend = add(from, List.of(shape), Optional.empty()).get(0);
    bend.to.link = true;
    for (int[] group :
        skin.groups(
            IntStream.of(stretch).filter(t -> isOn(shape, skin.mesh().centre(t))).toArray())) {
      if (faces.contacts(group).containsKey(from)) {
        faces.assign(group, bend);
      }
    }
    return true;
  }

  /** Fits a chain, and makes one of each two bends that the points do not tell apart. */
  private BendChain simplest(BendChain rough, List<Vec3> points, List<Vec3> beyond) {
    BendChain chain = rough.fitted(points, beyond, Set.of(), Double.POSITIVE_INFINITY);
    for (int i = chain.bends().size() - 2; i >= 0; i--) {
      if (chain.bends().get(i).angle() * chain.bends().get(i + 1).angle() > 0) {
        BendChain fewer =
            chain.merged(i).fitted(points, beyond, Set.of(), Double.POSITIVE_INFINITY);
        chain = fewer.misfit(points) < SAME_MISFIT * chain.misfit(points) ? fewer : chain;
      }
    }
    return chain;
  }

  /** Within the noise, a few wide arcs can follow any smooth curve. That is a free-form face. */
  private boolean isPlain(BendChain chain) {
    return skin.noise() <= Skin.FINEST
        || chain.bends().stream().filter(bend -> !faces.isTight(bend)).count() <= 1;
  }

  private boolean isOn(RoundBend shape, Vec3 point) {
    BendStation at = shape.locate(point);
    return at.share() < 1
        && at.share() > -1
        && Math.abs(at.height()) < skin.tolerance() + skin.thickness() / 2;
  }

  private Optional<Profile> section(
      int[] stretch, Flange from, int[] contact, double reach, double leastNoise) {
    Vec3 heading = faces.heading(from, contact);
    return heading.length() < STRAIGHT * skin.length(contact)
        ? Optional.empty()
        : Optional.of(
            new Profile(
                skin,
                stretch,
                contact,
                from.plane,
                heading,
                reach,
                Math.max(1.2 * skin.noise(), leastNoise)));
  }

  private boolean fits(BendChain chain, List<Vec3> points, double slack) {
    double excess = 0;
    for (Vec3 point : points) {
      BendChain.ChainStation place = chain.locate(point);
      double roundness =
          slack
              + skin.roundness(
                  place.at().isInside() ? chain.bends().get(place.bend()).radius() : 0);
      if (Math.abs(place.at().height()) > 2 * (skin.flatness() + roundness)) {
        return false;
      }
      excess +=
          Math.pow(place.at().height(), 2)
              - Math.pow(1.3 * skin.noise(), 2)
              - roundness * roundness;
    }
    return excess <= 0
        && chain.bends().stream()
            .allMatch(
                bend ->
                    Math.abs(bend.angle()) > PartFaces.LEAST_ANGLE
                        && Math.abs(bend.angle()) < PartFaces.MOST_ANGLE);
  }

  private List<BentStrip> add(Flange from, List<RoundBend> shapes, Optional<Flange> to) {
    List<BentStrip> bends = new ArrayList<>();
    for (RoundBend shape : shapes) {
      boolean last = bends.size() == shapes.size() - 1;
      Flange next = to.filter(flange -> last).orElse(new Flange(shape.ruling(1).plane()));
      next.link |= !last;
      if (!faces.flanges.contains(next)) {
        faces.flanges.add(next);
      }
      bends.add(
          new BentStrip(bends.isEmpty() ? from : bends.get(bends.size() - 1).to, next, shape));
    }
    faces.bends.addAll(bends);
    return bends;
  }
}
