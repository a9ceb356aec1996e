package org.braggline.physics;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import net.sf.geographiclib.Geodesic;
import net.sf.geographiclib.GeodesicData;
import net.sf.geographiclib.GeodesicLine;
import net.sf.geographiclib.GeodesicMask;
import org.braggline.api.data.Cell;
import org.braggline.api.data.Position;

/**
 * Places a station's cells, working out each bearing's geodesic only once. Threads may share it.
 */
public final class CellMaker {
  private static final int PLACE = GeodesicMask.LATITUDE | GeodesicMask.LONGITUDE;

  private final Position origin;
  private final double depthM;
  private final Map<Double, GeodesicLine> lines = new ConcurrentHashMap<>();

  public CellMaker(Position origin, double depthM) {
    this.origin = origin;
    this.depthM = depthM;
  }

  /** The cell at a range and a bearing, to which any multiple of 360° may be added. */
  public Cell cell(double rangeKm, double anyBearingDeg) {
    double bearingDeg = Angles.bearingDeg(anyBearingDeg);
    GeodesicData end =
        lines
            .computeIfAbsent(
                bearingDeg,
                bearing ->
                    Geodesic.WGS84.Line(
                        origin.latDeg(),
                        origin.lonDeg(),
                        bearing,
                        PLACE | GeodesicMask.DISTANCE_IN))
            .Position(rangeKm * 1000, PLACE);
    return new Cell(rangeKm, bearingDeg, new Position(end.lat2, end.lon2), depthM);
  }
}
