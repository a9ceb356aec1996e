package org.braggline.api.data;

/** A point on the WGS84 ellipsoid. */
public record Position(double latDeg, double lonDeg) {}
