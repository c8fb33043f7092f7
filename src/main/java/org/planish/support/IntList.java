package org.planish.support;

import java.util.Arrays;

/** A growing list of ints without boxing. */
public final class IntList {
  private int[] values;
  private int size;

  public IntList() {
    this(16);
  }

  public IntList(int capacity) {
    values = new int[capacity];
  }

  public int size() {
    return size;
  }

  public boolean isEmpty() {
    return size == 0;
  }

  public int get(int index) {
    return values[index];
  }

  public void set(int index, int value) {
    values[index] = value;
  }

  public void add(int value) {
    makeRoom(1);
    values[size++] = value;
  }

  public void add(int first, int second, int third) {
    makeRoom(3);
    values[size++] = first;
    values[size++] = second;
    values[size++] = third;
  }

  public void addAll(IntList other) {
    makeRoom(other.size);
    System.arraycopy(other.values, 0, values, size, other.size);
    size += other.size;
  }

  public void clear() {
    size = 0;
  }

  public int[] toArray() {
    return Arrays.copyOf(values, size);
  }

  /** Hands the values over, without a copy where they fill the list, and leaves it empty. */
  public int[] drain() {
    int[] all = size == values.length ? values : toArray();
    values = new int[0];
    size = 0;
    return all;
  }

  private void makeRoom(int more) {
    if (size + more > values.length) {
      values = Arrays.copyOf(values, Math.max(size + more, size + size / 2 + 8));
    }
  }
}
