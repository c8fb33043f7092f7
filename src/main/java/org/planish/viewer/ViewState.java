package org.planish.viewer;

import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.planish.report.scene.Step;
import org.planish.support.InputException;
import org.planish.viewer.ViewOptions.Colouring;
import org.planish.viewer.ViewOptions.Layer;

/** What the user has chosen to see. Strain and deviation are measured on the result only. */
final class ViewState {
  final Orbit surfaceOrbit;
  final Orbit sphereOrbit;

  private final int lastStep;
  private final Set<Layer> layers = EnumSet.noneOf(Layer.class);
  private Colouring colouring;
  private int step;
  private double unfolded;
  private Optional<Pick> pick = Optional.empty();

  ViewState(Model model, ViewOptions options) {
    List<Step> steps = model.scene().steps();
    surfaceOrbit = Orbit.round(model.scene().view(), model.formed(steps.size() - 1).points());
    sphereOrbit = Orbit.onSphere(model.globe());
    lastStep = steps.size() - 1;
    step = lastStep;
    layers.addAll(options.layers());
    boolean several = model.scene().findings().pieces().size() > 1;
    Colouring automatic = several ? Colouring.PIECE : Colouring.STRAIN;
    colouring = options.colouring() == Colouring.AUTO ? automatic : options.colouring();
    options.iteration().ifPresent(iteration -> goTo(indexOf(iteration, steps)));
    if (options.colouring() != Colouring.AUTO && options.colouring() != colouring) {
      throw new InputException(
          "--colour",
          "strain and deviation are measured on the result only",
          "Leave out --iteration, or colour by curvature or piece.");
    }
    unfolded = options.unfolded();
  }

  private static int indexOf(int iteration, List<Step> steps) {
    List<Integer> saved = steps.stream().map(Step::iteration).toList();
    if (!saved.contains(iteration)) {
      throw new InputException(
          "--iteration",
          "this run did not save iteration " + iteration,
          "It has " + saved.stream().map(String::valueOf).collect(Collectors.joining(", ")) + ".");
    }
    return saved.indexOf(iteration);
  }

  boolean isOn(Layer layer) {
    return layers.contains(layer);
  }

  /** The scan and the fit have no flat form, so they give way while the result unfolds. */
  boolean shows(Layer layer) {
    return isOn(layer) && (unfolded == 0 || (layer != Layer.SCAN && layer != Layer.FIT));
  }

  void toggle(Layer layer) {
    if (!layers.remove(layer)) {
      layers.add(layer);
    }
  }

  Colouring colouring() {
    return colouring;
  }

  void colourBy(Colouring chosen) {
    colouring = chosen;
    step = needsResult() ? lastStep : step;
  }

  private boolean needsResult() {
    return colouring != Colouring.PIECE && colouring != Colouring.CURVATURE;
  }

  /** An index into the scene's steps. */
  int step() {
    return step;
  }

  boolean atResult() {
    return step == lastStep;
  }

  void goTo(int index) {
    step = Math.max(0, Math.min(lastStep, index));
    colouring = needsResult() && !atResult() ? Colouring.CURVATURE : colouring;
  }

  double unfolded() {
    return unfolded;
  }

  void unfold(double share) {
    unfolded = Math.max(0, Math.min(1, Math.rint(1000 * share) / 1000));
  }

  Optional<Pick> pick() {
    return pick;
  }

  void pick(Optional<Pick> picked) {
    pick = picked;
  }
}
