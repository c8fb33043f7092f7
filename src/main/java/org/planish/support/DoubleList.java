package org.planish.support;

import java.util.Arrays;

/** A growing list of doubles without boxing. */
public final class DoubleList {
  private double[] values;
  private int size;

  public DoubleList() {
    this(16);
  }

  public DoubleList(int capacity) {
    values = new double[capacity];
  }

  public int size() {
    return size;
  }

  public boolean isEmpty() {
    return size == 0;
  }

  public double get(int index) {
    return values[index];
  }

  public void set(int index, double value) {
    values[index] = value;
  }

  public void add(double value) {
    makeRoom(1);
    values[size++] = value;
  }

  public void add(double first, double second, double third) {
    makeRoom(3);
    values[size++] = first;
    values[size++] = second;
    values[size++] = third;
  }

  public void addAll(DoubleList other) {
    makeRoom(other.size);
    System.arraycopy(other.values, 0, values, size, other.size);
    size += other.size;
  }

  public void clear() {
    size = 0;
  }

  public double[] toArray() {
    return Arrays.copyOf(values, size);
  }

  /** Hands the values over, without a copy where they fill the list, and leaves it empty. */
  public double[] drain() {
    double[] all = size == values.length ? values : toArray();
    values = new double[0];
    size = 0;
    return all;
  }

  private void makeRoom(int more) {
    if (size + more > values.length) {
      values = Arrays.copyOf(values, Math.max(size + more, size + size / 2 + 8));
    }
  }
}
