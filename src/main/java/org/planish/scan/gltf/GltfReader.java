package org.planish.scan.gltf;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.planish.geometry.Vec3;
import org.planish.scan.read.Affine;
import org.planish.scan.read.MeshBuilder;
import org.planish.scan.read.RawScan;
import org.planish.scan.read.ReadLimits;
import org.planish.support.Cancellation;
import org.planish.support.DisjointSets;
import org.planish.support.LengthUnit;
import org.planish.support.Progress;

/** Reads a glTF file's scene, in metres and in its own axes. Each named node is a group. */
public final class GltfReader {
  private static final int MOST_PRIMITIVES = 200_000;

  private record Visit(int node, Affine parent) {}

  private final GltfDocument document;
  private final GltfObject root;
  private final MeshBuilder found = new MeshBuilder();
  private final List<GltfPrimitive> primitives = new ArrayList<>();
  private final List<GltfMaterials.Look> looks = new ArrayList<>();
  private final GltfMaterials materials;

  private GltfReader(GltfDocument document) {
    this.document = document;
    root = document.root;
    materials = new GltfMaterials(document, found);
  }

  public static RawScan read(Path file, Progress progress) throws IOException {
    return new GltfReader(new GltfDocument(file)).read(progress);
  }

  private RawScan read(Progress progress) throws IOException {
    if (root.children("nodes").isEmpty()) {
      for (GltfObject mesh : root.children("meshes")) {
        collect(mesh, mesh, Affine.IDENTITY);
      }
    } else {
      walk(roots());
    }
    ReadLimits.checkPlaced(
        root.file(), primitives.stream().mapToLong(GltfPrimitive::size).sum(), document.bytes());
    boolean faces = primitives.stream().anyMatch(GltfPrimitive::hasFaces);
    for (int i = 0; i < primitives.size(); i++) {
      Cancellation.check();
      progress.report("Reading", i, primitives.size());
      GltfPrimitive primitive = primitives.get(i);
      if (faces ? primitive.hasFaces() : primitive.isPoints()) {
        found.startGroup(primitive.group);
        primitive.addTo(found, looks.get(i));
      } else {
        found.warn("The file's lines" + (faces ? " and points" : "") + " were left out.");
      }
    }
    found.stateUnit(LengthUnit.M.millimetres());
    found.checkLimits(root.file());
    return found.build(root.file(), document.binary ? "GLB" : "glTF");
  }

  /** The nodes of the scene, or without one all that have no parent. */
  private int[] roots() {
    List<GltfObject> nodes = root.children("nodes");
    int[] parents = new int[nodes.size()];
    Arrays.fill(parents, -1);
    DisjointSets families = new DisjointSets(nodes.size());
    for (int node = 0; node < nodes.size(); node++) {
      for (int child : nodes.get(node).wholes("children")) {
        GltfObject named = root.item("nodes", child);
        if (!families.join(node, child) || parents[child] >= 0) {
          throw named.damaged(
              "nodes refer to each other, so that this one contains itself or has two parents");
        }

        parents[child] = node;
      }
    }
    if (root.children("scenes").isEmpty()) {
      return IntStream.range(0, parents.length).filter(node -> parents[node] < 0).toArray();
    }
    int[] listed = root.item("scenes", root.whole("scene", 0)).wholes("nodes");
    Set<Integer> all = IntStream.of(listed).boxed().collect(Collectors.toSet());
    // Some exporters list the children as well.
    return IntStream.of(listed)
        .filter(node -> node >= parents.length || !all.contains(parents[node]))
        .toArray();
  }

  private void walk(int[] roots) throws IOException {

    Set<Integer> seen = new HashSet<>();
    Deque<Visit> open = new ArrayDeque<>();
    IntStream.of(roots).forEach(node -> open.add(new Visit(node, Affine.IDENTITY)));
    while (!open.isEmpty()) {
      Visit visit = open.pop();
      if (!seen.add(visit.node())) {
        continue;
      }
      GltfObject node = root.item("nodes", visit.node());
      Affine map = visit.parent().after(transform(node));
      if (node.has("mesh")) {
        collect(node, root.item("meshes", node.whole("mesh")), map);
      }
      int[] children = node.wholes("children");
      for (int i = children.length - 1; i >= 0; i--) {
        open.push(new Visit(children[i], map));
      }
    }
  }

  private void collect(GltfObject node, GltfObject mesh, Affine map) throws IOException {
    if (node.has("skin")) {
      found.warn(
          "The model has a skeleton, whose pose and scale were not applied. Check its shape and size.");
    }
    if (node.child("extensions").has("EXT_mesh_gpu_instancing")) {
      found.warn("A mesh that the file repeats by GPU instancing was read only once.");
    }
    String name = node.text("name").isBlank() ? mesh.text("name") : node.text("name");
    double[] weights = (node.has("weights") ? node : mesh).numbers("weights");
    for (GltfObject primitive : mesh.children("primitives")) {
      if (primitive.child("attributes").has("POSITION")) {
        primitives.add(new GltfPrimitive(document, primitive, name, map, weights));
        looks.add(materials.of(primitive));
        ReadLimits.check(root.file(), primitives.size(), MOST_PRIMITIVES, "placed primitives");
      }
    }
  }

  private static Affine transform(GltfObject node) {
    if (node.has("matrix")) {
      return Affine.of(node.numbers("matrix", new double[16]), 4);
    }
    double[] turn = node.numbers("rotation", 0, 0, 0, 1);
    return Affine.pose(turn[3], Vec3.at(turn, 0), Vec3.at(node.numbers("translation", 0, 0, 0), 0))
        .after(Affine.scaling(Vec3.at(node.numbers("scale", 1, 1, 1), 0)));
  }
}
