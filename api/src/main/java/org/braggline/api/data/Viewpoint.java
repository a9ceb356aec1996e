package org.braggline.api.data;

import java.time.Duration;

/**
 * Where a direction-finding station stands, and how it looked.
 *
 * @param boresightDeg the bearing that its antenna faces, which bearing cells are counted from
 * @param span the time over which its spectra were averaged
 */
public record Viewpoint(Position origin, double boresightDeg, Duration span) {}
