package org.planish.panel.layout;

import org.planish.geometry.Vec2;
import org.planish.geometry.Vec3;

/**
 * A place on the reference, and the line along its normal. Where two panels meet, each ends where
 * the posts of their joint pierce it.
 *
 * @param uv its place in the chart; zero when the reference has none
 */
public record Post(Vec3 point, Vec3 normal, Vec2 uv) {}
