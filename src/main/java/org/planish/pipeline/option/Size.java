package org.planish.pipeline.option;

/** Two lengths in mm, in the order written in {@code 1250x2500mm}. */
public record Size(double width, double height) {}
