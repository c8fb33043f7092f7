package org.planish.pipeline.store;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What run.planish holds. These records are the file's format, and nothing else uses them: every
 * name of a component or of a kind of form is in users' files. A change here needs a step in {@link
 * Migrations}. The fields mean what those of the live types do, in mm and radians.
 */
record StoredRun(
    String job,
    ScanData scan,
    MaterialData material,
    boolean strainAssumed,
    List<String> materialNotes,
    List<HideData> hides,
    List<String> hideWarnings,
    ResultData result,
    String checks) {

  /** What was measured is null where it is just the mesh, or the cloud. */
  record ScanData(
      MeshData mesh,
      double[] cloud,
      String fileName,
      String unit,
      boolean unitAssumed,
      double scale,
      FileData asRead,
      GroupsData groups,
      double noise,
      List<RepairData> repairs,
      List<String> warnings,
      @Nullable MeshData measured,
      List<LeftOutData> leftOut,
      @Nullable ColourData colour) {}

  record ColourData(double[] points, int[] rgb, double[] tape) {}

  record LeftOutData(String what, double size, double area, long count, Xyz at) {}

  record MeshData(double[] points, int[] triangles) {}

  record FileData(String format, int vertices, int triangles, double area) {}

  record GroupsData(List<String> names, int[] ofTriangle) {}

  record RepairData(String key, String description, long count) {}

  record MaterialData(
      String name,
      LimitsData strain,
      double radiusAlongGrain,
      double radiusAcrossGrain,
      double thickness,
      boolean bendsOnly) {}

  record LimitsData(double stretch, double compression, double alongGrain, double acrossGrain) {}

  record HideData(String name, List<double[]> loops, List<double[]> flaws) {}

  record ResultData(
      List<PieceData> pieces,
      List<SeamData> seams,
      @Nullable PanelingData paneling,
      List<HistoryData> histories,
      TradeoffData tradeoff,
      List<String> warnings,
      @Nullable StoredSewing sewing,
      @Nullable StoredBending bending) {}

  record PieceData(
      String name,
      FormData form,
      TrimData trim,
      PieceMeshData mesh,
      List<FoldData> folds,
      LayerData layer) {}

  /** The file names each kind without the ending "Data". */
  sealed interface FormData {}

  record SplineFormData(NetData surface, NetData flatMap) implements FormData {}

  record SlitFormData(NetData surface, PieceMeshData mesh) implements FormData {}

  /** Its mesh is that of its piece. */
  record MeshFormData(int[] faceCorners, StoredBending.@Nullable FacesData exact)
      implements FormData {}

  record PlaneFormData(Xyz origin, Xyz xAxis, Xyz yAxis) implements FormData {}

  record CylinderFormData(Xyz origin, Xyz xAxis, Xyz yAxis, double curvature) implements FormData {}

  record ConeFormData(Xyz origin, Xyz xAxis, Xyz yAxis, double curvature, double slant)
      implements FormData {}

  record Xyz(double x, double y, double z) {}

  record NetData(BasisData basis, double[] points) {}

  record BasisData(double[] u, double[] v, double @Nullable [] weights) {}

  record TrimData(List<double[]> loops) {}

  record PieceMeshData(double[] parameters, double[] formed, double[] flat, int[] triangles) {}

  record FoldData(double[] parameters, double angle) {}

  record LayerData(double depth, double kFactor, double tightFrom) {}

  record SeamData(int number, String kind, SideData first, SideData second) {}

  record SideData(int piece, double[] parameters) {}

  record PanelingData(
      List<PanelData> panels,
      List<JointData> joints,
      List<MouldData> moulds,
      List<RulingData> rulings) {}

  record PanelData(
      String type,
      double radius,
      double halfAngle,
      Xyz axisPoint,
      Xyz axis,
      double blankLength,
      double blankWidth,
      double area,
      double deviation,
      double gap,
      double kink,
      int mould,
      double cost,
      ArcData gaussArc) {}

  record ArcData(Xyz axis, double offset, double[] points) {}

  record JointData(
      int first,
      int second,
      double[] points,
      double gap,
      double kink,
      @Nullable OpeningData opening) {}

  record OpeningData(double step, double narrowest, double widest, double[] across) {}

  record MouldData(
      int number, String type, double radius, double halfAngle, int panels, double cost) {}

  record RulingData(Xyz point, Xyz induced, Xyz computed, double angle) {}

  record HistoryData(
      String subject,
      String method,
      List<String> energies,
      List<IterationData> iterations,
      List<SnapshotData> snapshots,
      List<FactData> facts) {}

  record IterationData(int number, double[] energies, double total) {}

  record SnapshotData(int iteration, NetData surface) {}

  record FactData(String name, double value) {}

  record TradeoffData(List<TrialData> curve, @Nullable Double strainNeeded) {}

  record TrialData(double limit, double strain, double deviationRms, double deviationP99) {}
}
