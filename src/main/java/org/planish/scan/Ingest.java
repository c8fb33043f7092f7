package org.planish.scan;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.planish.geometry.Box;
import org.planish.geometry.Mesh;
import org.planish.geometry.Vec3;
import org.planish.scan.Scan.LeftOut;
import org.planish.scan.ScanOptions.Distance;
import org.planish.scan.ScanOptions.Selection;
import org.planish.scan.ScanOptions.Table;
import org.planish.scan.cad.CadReader;
import org.planish.scan.cloud.CloudMesher;
import org.planish.scan.cloud.FaceSide;
import org.planish.scan.cloud.ObjectOnTable;
import org.planish.scan.cloud.Sampling;
import org.planish.scan.cloud.TableTop;
import org.planish.scan.colour.ScanColour;
import org.planish.scan.read.RawScan;
import org.planish.scan.read.SharedCorners;
import org.planish.scan.repair.Crop;
import org.planish.scan.repair.Fix;
import org.planish.scan.repair.MeshCleaner;
import org.planish.scan.repair.Noise;
import org.planish.scan.repair.Openings;
import org.planish.scan.repair.Parts;
import org.planish.scan.repair.WorkingMesh;
import org.planish.support.DoubleList;
import org.planish.support.InputException;
import org.planish.support.Progress;
import org.planish.support.Words;

/** One file's way from what was read to a {@link Scan}: the steps, in their order. */
final class Ingest {
  /** No real coordinate is this large, and squares of squares of larger ones overflow. */
  private static final double ABSURD = 1e15;

  private static final Box EVERYWHERE =
      Box.around(new double[] {-ABSURD, -ABSURD, -ABSURD, ABSURD, ABSURD, ABSURD});

  /** Points that scatter by more than this share of the diagonal fill a volume. */
  private static final double THICKEST = 0.025;

  private static final int MOST_MEASURED_POINTS = 500_000;
  private static final int MOST_NORMALS = 50_000;

  private static final String REPAIRING = "Repairing";

  final Scan.AsRead asRead;
  final List<String> groupNames;
  final List<String> warnings;
  final WorkingMesh working;
  final ScanOptions options;

  /** How long one of the file's units is. */
  final double millimetres;

  /** Round everything in the file, in its own numbers. */
  final Box bounds;

  final ScanColour colour;

  /** The parts before any was chosen, but for specks. */
  List<Parts.Part> parts = List.of();

  /** Whether a table seems to be in the scan still. */
  boolean tableLeft;

  private final Path file;
  private final Progress progress;
  private final double scale;
  private final boolean isGrid;
  private final boolean isCloud;

  /** A CAD file has no noise, no spikes and no table under it. */
  private final boolean isDesign;

  private final double[] normals;
  private final double[] normalsAt;
  private final Omissions omissions = new Omissions();
  private double[] cloud = new double[0];
  private double cloudNoise;
  private @Nullable Vec3 tableNormal;

  Ingest(Path file, RawScan raw, ScanOptions options, double scale, Progress progress) {
    this.file = file;
    this.options = options;
    this.progress = progress;
    this.scale = scale;
    Mesh mesh = raw.mesh();
    groupNames = raw.groupNames();
    warnings = new ArrayList<>(raw.warnings());
    isGrid = raw.gridTriangles().length > 0;
    isDesign = CadReader.isCadFormat(raw.format());
    isCloud = !isGrid && mesh.triangleCount() == 0;
    millimetres = scale * options.size().unitOrAssumed().millimetres();
    normals = Sampling.some(raw.normals(), MOST_NORMALS).clone();
    normalsAt = normals.length == 0 ? normals : Sampling.some(mesh.points(), MOST_NORMALS).clone();
    Arrays.setAll(normalsAt, i -> isReal(normalsAt[i]) ? millimetres * normalsAt[i] : ABSURD);
    double[] points = mesh.points();
    Box crop = Objects.requireNonNullElse(options.selection().crop(), EVERYWHERE);
    colour = ScanColour.of(mesh, raw.colour(), crop, millimetres, options.tape(), warnings);
    working =
        new WorkingMesh(
            isGrid ? new Mesh(points, raw.gridTriangles()) : mesh, raw.groupOfTriangle());
    working.count(
        Fix.INVALID_POINTS,
        working.dropVertices(
            v ->
                !(isReal(points[3 * v])
                    && isReal(points[3 * v + 1])
                    && isReal(points[3 * v + 2]))));
    bounds = working.mesh().bounds();
    double area = isGrid ? 0 : working.mesh().area();
    asRead = new Scan.AsRead(raw.format(), mesh.vertexCount(), mesh.triangleCount(), area);
    SizeWarnings.coarseSteps(working.mesh().points(), bounds.diagonal()).ifPresent(warnings::add);
  }

  /** Makes the repairs. To be called once. */
  Scan scan() {
    Selection selection = options.selection();
    cropAndScale(selection.crop());
    if (isCloud) {
      dropRepeatedPoints();
    } else if (isGrid) {
      CloudMesher.joinGrid(working);
    }
    progress.report(REPAIRING, 0, 3);
    boolean automatic = options.mending().automatic();
    if (!isCloud) {
      noteUnusedVertices();
      Distance weld = options.mending().weld();
      MeshCleaner.clean(
          working,
          weld != null ? weld.on(working.mesh().bounds().diagonal()) : automatic ? Double.NaN : 0);
    }
    lookForTable(
        selection.table() == Table.AUTO && (!automatic || isDesign)
            ? Table.KEEP
            : selection.table());
    if (isCloud) {
      meshCloud();
    }
    requireSurface();
    progress.report(REPAIRING, 1, 3);
    String part = selection.part() == null && !automatic ? Selection.ALL_PARTS : selection.part();
    chooseParts(part);
    chooseFaceSide(selection.otherSide());
    progress.report(REPAIRING, 2, 3);
    Mesh unmended =
        isCloud
            ? working.mesh()
            : new Mesh(working.mesh().points().clone(), working.mesh().triangles().clone());
    new ShapeRepair(working, isCloud, isDesign, millimetres, omissions, warnings)
        .apply(options.mending());
    requireSurface();
    if (!Selection.ALL_PARTS.equals(part)) {
      Parts.keep(working, working.parts().byArea().get(0)::equals);
    }
    progress.report(REPAIRING, 3, 3);
    return result(isCloud ? measuredPoints() : sharedIfSame(unmended));
  }

  List<Scan.Repair> repairs() {
    return Arrays.stream(Fix.values())
        .filter(fix -> working.count(fix) > 0)
        .map(fix -> new Scan.Repair(fix.key(), fix.description(), working.count(fix)))
        .toList();
  }

  private static boolean isReal(double coordinate) {
    return Math.abs(coordinate) < ABSURD;
  }

  private void cropAndScale(@Nullable Box crop) {
    if (crop != null) {
      Crop.to(working, crop);
      if ((isCloud ? working.mesh().vertexCount() : working.mesh().triangleCount()) == 0) {
        throw new InputException(
            "--crop",
            "nothing of " + file + " lies in the box",
            "The box is in the file's own numbers; planish inspect shows their range.");
      }
    }
    double[] points = working.mesh().points();
    for (int i = 0; millimetres != 1 && i < points.length; i++) {
      points[i] *= millimetres;
    }
  }

  /** Depth cameras put every pixel that they could not measure at the origin. */
  private void dropRepeatedPoints() {
    double[] points = working.mesh().points();
    SharedCorners seen = new SharedCorners(new DoubleList());
    int[] distinct = {0};
    working.count(
        Fix.REPEATED_POINTS,
        working.dropVertices(
            v -> {
              int place = seen.vertexAt(points[3 * v], points[3 * v + 1], points[3 * v + 2]);
              boolean repeated = place < distinct[0];
              distinct[0] += repeated ? 0 : 1;
              return repeated;
            }));
  }

  private void noteUnusedVertices() {
    boolean[] used = new boolean[working.mesh().vertexCount()];
    for (int vertex : working.mesh().triangles()) {
      used[vertex] = true;
    }
    omissions.addPoints("set of vertices without faces", vertices(vertex -> !used[vertex]));
  }

  private double[] vertices(IntPredicate wanted) {
    DoubleList found = new DoubleList();
    double[] points = working.mesh().points();
    for (int at = 0; at < points.length; at += 3) {
      if (wanted.test(at / 3)) {
        found.add(points[at], points[at + 1], points[at + 2]);
      }
    }
    return found.drain();
  }

  private void chooseParts(@Nullable String wanted) {
    parts =
        working.parts().byArea().stream().filter(part -> !working.parts().isSpeck(part)).toList();
    // A cloud's specks come from meshing it, and their points are judged or listed anyway.
    List<LeftOut> lost =
        PartChoice.apply(working, wanted, options.mending().automatic() || isCloud, groupNames);
    if (isCloud) {
      double face = working.mesh().area() / working.mesh().triangleCount();
      lost = lost.stream().filter(part -> part.area() > CloudMesher.LEAST_POINTS * face).toList();
    } else {
      lost.forEach(omissions::add);
    }
    if (!lost.isEmpty()) {
      warnings.add(
          PartChoice.warning(
              lost, working.mesh().area(), Selection.ALL_PARTS.equals(wanted), millimetres));
    }
  }

  private void lookForTable(Table wish) {
    Mesh mesh = working.mesh();
    TableTop table = wish == Table.KEEP ? null : TableTop.under(mesh.points());
    if (table == null && wish == Table.REMOVE) {
      throw new InputException(
          "--table",
          "no plane holds a tenth of the points of " + file,
          "Leave the option out, or cut the surroundings away with --crop.");
    }
    if (table == null || (wish == Table.AUTO && (table.share() < 0.3 || table.share() > 0.99))) {
      return;
    }
    ObjectOnTable object = new ObjectOnTable(table, mesh.points());
    if (wish == Table.REMOVE || (isCloud && object.isSurrounded() && object.hasEdge())) {
      int all = mesh.vertexCount();
      IntPredicate onTable = vertex -> !object.isObject(mesh.vertex(vertex));
      omissions.addPoints("table", vertices(onTable));
      int dropped = working.dropVertices(onTable);
      working.count(Fix.TABLE_POINTS, dropped);
      tableNormal = table.plane().normal();
      if (!isCloud) {
        MeshCleaner.cleanAgain(working);
      }
      if (wish == Table.AUTO) {
        warnings.add(
            Words.percent((double) dropped / all)
                + " of the points lie on a plane round the object, and were removed as its table."
                + " If they belong to it, use --table keep.");
      }
    } else if (object.isSurrounded()) {
      tableLeft = true;
      warnings.add(
          "A plane lies all round the rest of the scan, and was kept. If it is a table or floor,"
              + " use --table remove; if not, --table keep.");
    }
  }

  private void meshCloud() {
    cloud = working.mesh().points();
    int count = working.mesh().vertexCount();
    if (count < CloudMesher.LEAST_POINTS) {
      throw noSurface(
          "there are no faces, and " + Words.count(count, "point") + " cannot show a surface");
    }
    cloudNoise = CloudMesher.mesh(working, progress).noise();
    double strays = (double) working.count(Fix.OUTLIERS) / count;
    if (strays > 0.5 || cloudNoise > THICKEST * working.mesh().bounds().diagonal()) {
      throw noSurface("most of the points lie on no surface that Planish can find");
    } else if (!options.mending().automatic()) {
      working.count(Fix.OUTLIERS, -working.count(Fix.OUTLIERS));
    } else if (strays > 0.02) {
      warnings.add(Words.percent(strays) + " of the points lie on no surface, and were dropped.");
    }
  }

  private void requireSurface() {
    if (working.mesh().triangleCount() == 0 || working.mesh().bounds().diagonal() < 1 / ABSURD) {
      throw noSurface(isCloud ? "the points span no surface" : "no face has any area");
    }
  }

  private InputException noSurface(String problem) {
    return working.count(Fix.TABLE_POINTS) > 0
        ? new InputException(file.toString(), "without the table, " + problem, "Use --table keep.")
        : new InputException(
            file.toString(), problem, "Export the scan again, as a mesh or a denser cloud.");
  }

  /** The cloud's points that the mesh stands for, or without repair all of them. */
  private Mesh measuredPoints() {
    double[] points = Sampling.some(cloud, MOST_MEASURED_POINTS);
    if (!options.mending().automatic() && options.selection().part() == null) {
      return new Mesh(points, new int[0]);
    }
    Mesh mesh = working.mesh();
    CloudMesher.Sorted sorted = CloudMesher.sort(mesh, points, cloudNoise);
    omissions.addStrays(sorted.far(), 3 * Math.sqrt(mesh.area() / mesh.vertexCount()));
    return new Mesh(sorted.near(), new int[0]);
  }

  /** A large scan that needed no mending is held only once. */
  private Mesh sharedIfSame(Mesh unmended) {
    Mesh mesh = working.mesh();
    return Arrays.equals(unmended.points(), mesh.points())
            && Arrays.equals(unmended.triangles(), mesh.triangles())
        ? mesh
        : unmended;
  }

  private List<Scan.Opening> openings() {
    List<int[]> sides = Openings.of(working.topology());
    return IntStream.range(0, sides.size() / 2)
        .mapToObj(i -> new Scan.Opening(sides.get(2 * i), sides.get(2 * i + 1)))
        .toList();
  }

  private void chooseFaceSide(boolean otherSide) {
    if (isCloud || isGrid) {
      if (Arrays.stream(normals).anyMatch(component -> Math.abs(component) > 0)) {
        FaceSide.byNormals(working, normalsAt, normals);
      } else if (tableNormal != null) {
        FaceSide.towards(working, tableNormal);
      } else {
        FaceSide.convex(working);
        if (!otherSide) {
          warnings.add(
              "Points do not say which side is the face, so the bulging side was taken."
                  + " For the mirror image of the pattern, use --other-side.");
        }
      }
    }
    if (otherSide) {
      working.turnOver(triangle -> true);
    }
  }

  private Scan result(Mesh measured) {
    Mesh mesh = working.mesh();
    warnings.addAll(SizeWarnings.of(mesh.bounds().diagonal(), options.size()));
    if (working.count(Fix.INVALID_POINTS) > 0.02 * asRead.vertices() && !isCloud) {
      warnings.add(
          Words.percent((double) working.count(Fix.INVALID_POINTS) / asRead.vertices())
              + " of the vertices have no position, and were dropped with their faces.");
    }
    double unused = (double) working.count(Fix.UNUSED_VERTICES) / asRead.vertices();
    if (unused > 0.02 && !isGrid) {
      warnings.add(
          Words.percent(unused)
              + " of the vertices belong to no face, and were dropped. If a part of the surface is missing, the file was cut short.");
    }
    List<Scan.Opening> openings = openings();
    if (!openings.isEmpty()) {
      warnings.add(
          "The scan has only one side, like a Moebius band, so it was cut open. Its ends must be joined again.");
    }
    boolean grouped =
        Arrays.stream(working.groups()).anyMatch(group -> group != working.groups()[0]);
    return new Scan(
        mesh,
        isCloud ? measured.points() : cloud,
        String.valueOf(file.getFileName()),
        options.size().unitOrAssumed(),
        options.size().unit() == null && options.size().knownLength() == null,
        scale,
        asRead,
        grouped ? new Scan.Groups(groupNames, working.groups()) : Scan.Groups.NONE,
        isCloud ? cloudNoise : isDesign ? 0 : Noise.of(working.topology()),
        repairs(),
        warnings,
        measured,
        omissions.list(),
        openings,
        colour);
  }
}
