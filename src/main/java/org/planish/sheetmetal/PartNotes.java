package org.planish.sheetmetal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.planish.geometry.EnclosingRectangle;
import org.planish.geometry.Mesh;
import org.planish.geometry.MeshLocator;
import org.planish.geometry.Polygons;
import org.planish.geometry.Vec2;
import org.planish.geometry.Vec3;
import org.planish.piece.FormedFeature;
import org.planish.sheetmetal.PartFaces.Flange;
import org.planish.sheetmetal.PartFaces.FormedArea;
import org.planish.support.Words;

/** Names what a blank cannot make: formed features, the tips of cones, and flanges that overlap. */
final class PartNotes {
  private static final int PROBES = 2000;

  final List<String> sentences = new ArrayList<>();
  final List<FormedFeature> features = new ArrayList<>();

  private final PartUnfolding unfolding;
  private final Skin skin;
  private final SheetMetalOptions options;

  PartNotes(PartUnfolding unfolding, BlankMesh blank, SheetMetalOptions options) {
    this.unfolding = unfolding;
    this.options = options;
    skin = unfolding.faces.skin;
    Arrays.stream(unfolding.faces.faceOf)
        .filter(FormedArea.class::isInstance)
        .distinct()
        .forEach(face -> noteFeature((FormedArea) face));
    long tips = unfolding.strips.values().stream().filter(strip -> strip.reachesTip(skin)).count();
    if (tips > 0 && unfolding.strips.values().stream().anyMatch(strip -> strip.offset != 0)) {
      sentences.add(
          "The brake lines meet in "
              + Words.count(tips, "tip")
              + ". The blank has a notch at each, where the sheet would be bent tighter than its least radius. Welding can fill it, and the scan is not judged there.");
    } else if (tips > 0 && options.material().limitsBending()) {
      sentences.add(
          "The brake lines meet in "
              + Words.count(tips, "tip")
              + ". The last few thicknesses before a tip are bent tighter than the"
              + " least radius, and are not judged by it: notch or drill each tip.");
    }
    if (blank.overlaps) {
      noteOverlaps(blank);
    }
  }

  private void noteFeature(FormedArea area) {
    int[] triangles = unfolding.faces.triangles(area);
    List<Vec3> points = skin.points(triangles, Integer.MAX_VALUE);
    Vec3 top =
        Collections.max(
            points,
            Comparator.comparingDouble(point -> Math.abs(PartFaces.height(area.host, point))));
    double height = PartFaces.height(area.host, top);
    if (Math.abs(height) > Math.max(2 * skin.flatness(), skin.tolerance())
        && skin.area(triangles)
            > skin.thickness() * skin.mesh().part(triangles).bounds().diagonal()) {
      double[] hull =
          Polygons.hull(
              HoleShapes.pairs(
                  points.stream().map(point -> unfolding.flat(area.host, point)).toList()));
      EnclosingRectangle box = EnclosingRectangle.smallest(hull);
      features.add(new FormedFeature(hull, height));
      sentences.add(
          "Formed feature F"
              + features.size()
              + ", "
              + Words.length(box.width())
              + " by "
              + Words.length(box.height())
              + " and "
              + Words.length(Math.abs(height))
              + (height > 0 ? " high" : " deep")
              + ", lies "
              + options.place().apply(top)
              + ". Bending cannot make it: the blank is left flat there, and marked for a press tool.");
    }
  }

  private void noteOverlaps(BlankMesh blank) {
    Skin sheet = skin.on(blank.flat);
    List<Flange> flanges = new ArrayList<>();
    List<Mesh> meshes = new ArrayList<>();
    for (Flange flange : unfolding.faces.flanges) {
      int[] triangles = blank.triangles(flange);
      if (triangles.length > 0) {
        flanges.add(flange);
        meshes.add(sheet.mesh().part(triangles));
      }
    }
    for (int i = 0; i < flanges.size(); i++) {
      MeshLocator locator = MeshLocator.of(meshes.get(i));
      for (int j = i + 1; j < flanges.size(); j++) {
        Mesh other = meshes.get(j);
        List<Vec3> both =
            IntStream.of(Skin.some(IntStream.range(0, other.triangleCount()).toArray(), PROBES))
                .mapToObj(other::centre)
                .filter(centre -> locator.closest(centre).distance() < 1e-9)
                .toList();
        if (!both.isEmpty()) {
          Vec2 at = BlankMesh.point(FlangePlane.mean(both));
          sentences.add(
              "The flange "
                  + options.place().apply(unfolding.frame(flanges.get(i)).formed(at))
                  + " and the flange "
                  + options.place().apply(unfolding.frame(flanges.get(j)).formed(at))
                  + " overlap when flat. Shorten one, or make it a part of its own.");
        }
      }
    }
  }
}
