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

  /** By what share the area grows. */
  public double areaChange(int index) {
    return (1 + major[index]) * (1 + minor[index]) - 1;
  }
}
