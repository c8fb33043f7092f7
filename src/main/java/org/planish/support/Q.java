package org.planish.support;

/** Scratch. */
public final class Q {
  static long t0 = System.nanoTime();
  static final boolean ON = Boolean.getBoolean("plan");
  public static double of(String k, double d) { String v = System.getProperty(k); return v == null ? d : Double.parseDouble(v); }
  public static void dump(String key, double[] values) { try { if (System.getProperty("dump") != null) java.nio.file.Files.writeString(java.nio.file.Path.of(System.getProperty("dump")), key + " " + java.util.Arrays.toString(values).replaceAll("[\\[\\],]", "") + "\n", java.nio.file.StandardOpenOption.CREATE, key.equals("v") ? java.nio.file.StandardOpenOption.TRUNCATE_EXISTING : java.nio.file.StandardOpenOption.APPEND); } catch (java.io.IOException e) { throw new java.io.UncheckedIOException(e); } }
  public static void log(String s) { if (ON) System.err.println((System.nanoTime() - t0) / 1000000 + " " + s); }
}
