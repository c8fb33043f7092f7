package org.planish.viewer;

import java.nio.file.Path;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;

/**
 * How the window opens.
 *
 * @param iteration a saved iteration; empty for the result
 * @param unfolded from 0, formed, to 1, flat
 * @param screenshot a PNG file to save the first picture in, after which the window closes
 */
public record ViewOptions(
    Set<Layer> layers,
    Colouring colouring,
    OptionalInt iteration,
    double unfolded,
    int width,
    int height,
    Optional<Path> screenshot) {
  /** The smallest window that holds all controls. */
  public static final int LEAST_WIDTH = 900;

  public static final int LEAST_HEIGHT = 640;

  public static final ViewOptions DEFAULT =
      new ViewOptions(
          Set.of(Layer.RESULT, Layer.SEAMS),
          Colouring.AUTO,
          OptionalInt.empty(),
          0,
          1280,
          720,
          Optional.empty());

  public ViewOptions {
    layers = Set.copyOf(layers);
  }

  /** What can be shown or hidden. */
  public enum Layer {
    SCAN,
    FIT,
    RESULT,
    RULINGS,
    SEAMS
  }

  /** What the result's colours stand for. */
  public enum Colouring {
    /** By piece if there are several, and otherwise by strain. */
    AUTO,
    PIECE,
    STRAIN,
    STRETCH,
    COMPRESSION,
    DEVIATION,
    CURVATURE
  }
}
