package org.planish.piece;

/** What a paneling knows beyond its pieces. */
public record Paneling() {}
