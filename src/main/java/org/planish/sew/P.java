package org.planish.sew;

/** Scratch. */
public final class P {
  static long t0 = System.nanoTime();
  static final boolean ON = Boolean.getBoolean("log");

  static double of(String k, double d) {
    String v = System.getProperty(k);
    return v == null ? d : Double.parseDouble(v);
  }

  public static void log(String s) {
    if (ON) System.err.println((System.nanoTime() - t0) / 1000000 + " " + s);
  }
}
