package org.planish.piece.measure;

/**
 * Strains from flat to formed, at each triangle or each vertex of a piece. Stretch is positive.
 *
 * @param major the greater principal strain
 * @param minor the lesser one
 * @param alongGrain the strain along the pattern's x axis
 * @param acrossGrain the strain along its y axis
 */
public record StrainField(
    double[] major, double[] minor, double[] alongGrain, double[] acrossGrain) {
  static StrainField zero(int size) {
    return new StrainField(new double[size], new double[size], new double[size], new double[size]);
  }

  public int size() {
    return major.length;
  }

  /** The principal strain of larger size, with its sign. */
  public double worst(int index) {
    return major[index] >= -minor[index] ? major[index] : minor[index];
  }

  /** {@link #worst(int)} everywhere. */
  public double[] worst() {
    double[] worst = new double[size()];
    for (int i = 0; i < worst.length; i++) {
      worst[i] = worst(i);
    }
    return worst;
  }

  /** The stretch everywhere; zero where there is none. */
  public double[] stretch() {
    double[] stretch = new double[size()];
    for (int i = 0; i < stretch.length; i++) {
      stretch[i] = Math.max(0, major[i]);
    }
    return stretch;
  }

  /** The compression everywhere, as a negative number; zero where there is none. */
  public double[] compression() {
    double[] compression = new double[size()];
    for (int i = 0; i < compression.length; i++) {
      compression[i] = Math.min(0, minor[i]);
    }
    return compression;
  }

  /** By what share the area grows. */
  public double areaChange(int index) {
    return (1 + major[index]) * (1 + minor[index]) - 1;
  }
}
