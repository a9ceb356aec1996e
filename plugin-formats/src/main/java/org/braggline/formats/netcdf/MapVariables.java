package org.braggline.formats.netcdf;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.regex.Pattern;
import org.braggline.api.config.Geography;
import org.braggline.api.data.Currents;
import org.braggline.api.data.Field;
import org.braggline.api.data.Flag;
import org.braggline.api.data.MapInfo;
import org.braggline.api.data.Position;
import org.braggline.api.data.Radials;
import org.braggline.api.data.Spread;
import org.braggline.api.io.NumberText;
import org.braggline.api.step.Context;
import org.braggline.api.table.Table;
import org.braggline.api.table.Variable;
import org.braggline.formats.MapFacts;
import org.braggline.formats.frames.Box;
import org.braggline.formats.frames.Cells;
import org.braggline.formats.frames.Frame;
import org.braggline.formats.frames.NetworkFrames;
import org.braggline.formats.frames.Rows;
import org.braggline.physics.Angles;
import org.braggline.physics.Geodesy;

/**
 * One map as {@code formats.netcdf} writes it: the European model's fields, without its packing and
 * its metadata, and all our flags. Radial velocity is positive away from the radar.
 */
final class MapVariables {
  private static final double MPS_PER_UNIT = 0.001;
  private static final Pattern QARTOD = Pattern.compile("Q\\d{3}");

  private final ClassicFile file;
  private final List<String> dimensions = new ArrayList<>(List.of("TIME", "DEPTH"));
  private final int[] elements;
  private final boolean polar;

  /** Adds the axes and the positions. */
  private MapVariables(ClassicFile file, Frame wanted, Cells cells) {
    this.file = file;
    int[] once = wanted.placesOnce(cells);
    // A map that has two rows at one place is written as their list.
    boolean fits = Arrays.stream(once).allMatch(place -> place >= 0);
    Frame frame = fits ? wanted : Frame.of(cells);
    int[] places = fits ? once : frame.places(cells);
    double[] first = frame.first();
    double[] second = frame.second();
    polar = frame.kind() == Frame.Kind.POLAR;
    if (polar) {
      // Here the bearing comes first.
      elements =
          Arrays.stream(places)
              .map(place -> place % second.length * first.length + place / second.length)
              .toArray();
      axis("BEAR", second);
      axis("RNGE", first);
      Cells all = frame.cells();
      double[] lat = new double[all.count()];
      double[] lon = new double[all.count()];
      for (int bearing = 0, n = 0; bearing < second.length; bearing++) {
        for (int range = 0; range < first.length; range++, n++) {
          Position position = all.position(range * second.length + bearing);
          lat[n] = position.latDeg();
          lon[n] = position.lonDeg();
        }
      }
      coordinate("LATITUDE", n -> lat[n]);
      coordinate("LONGITUDE", n -> lon[n]);
    } else if (frame.kind() == Frame.Kind.GRID) {
      elements = places;
      axis("LATITUDE", first);
      axis("LONGITUDE", second);
    } else {
      elements = places;
      dimensions.add(file.dimension("POINT", first.length));
      coordinate("LATITUDE", n -> first[n]);
      coordinate("LONGITUDE", n -> second[n]);
    }
    Box box = Box.of(cells);
    file.global()
        .numbers("geospatial_lat_min", ValueType.DOUBLE, box.south())
        .numbers("geospatial_lat_max", ValueType.DOUBLE, box.north())
        .numbers("geospatial_lon_min", ValueType.DOUBLE, box.west())
        .numbers("geospatial_lon_max", ValueType.DOUBLE, box.east());
  }

  static ClassicFile of(Radials map, Table table, Context context) {
    List<Radials.Radial> cells = map.cells();
    ClassicFile file = start(map, map.info(), "2B");
    Rows rows = new Rows(table);
    Cells places = rows.cells();
    MapVariables model =
        new MapVariables(
            file,
            MapFacts.of(map, context.site()).stationFrame(places, context.geography()),
            places);
    if (!model.polar) {
      model.ofCells("BEAR", n -> cells.get(n).cell().bearingDeg());
      model.ofCells("RNGE", n -> cells.get(n).cell().rangeKm());
    }

    IntToDoubleFunction away = n -> -cells.get(n).towardsRadarMps().value();
    double[] awayDeg =
        cells.stream()
            .mapToDouble(radial -> Angles.bearingDeg(Geodesy.towardsRadarDeg(radial.cell()) + 180))
            .toArray();
    model
        .speed("RDVA", "Radial sea water velocity away from instrument", away)
        .text("standard_name", NetcdfFormat.AWAY);
    model
        .field(
            "DRVA",
            ValueType.FLOAT,
            "Direction of radial vector away from instrument",
            "degree",
            n -> awayDeg[n])
        .text("standard_name", "direction_of_radial_vector_away_from_instrument");
    model.vector(
        n -> away.applyAsDouble(n) * Math.sin(Math.toRadians(awayDeg[n])),
        n -> away.applyAsDouble(n) * Math.cos(Math.toRadians(awayDeg[n])));
    model.speed(
        "EACC",
        "Uncertainty of the radial velocity",
        n -> cells.get(n).towardsRadarMps().uncertainty());
    if (cells.stream().anyMatch(radial -> radial.spatial().isPresent())) {
      model.speed(
          "ESPC",
          "Standard deviation over the scatter patch",
          n -> cells.get(n).spatial().map(Spread::deviation).orElse(Double.NaN));
      model.speed(
          "MAXV",
          "Greatest velocity away from instrument in the patch",
          n -> -cells.get(n).spatial().map(Spread::min).orElse(Double.NaN));
      model.speed(
          "MINV",
          "Least velocity away from instrument in the patch",
          n -> -cells.get(n).spatial().map(Spread::max).orElse(Double.NaN));
      model.field(
          "ERSC",
          ValueType.SHORT,
          "Number of velocities in the patch",
          "1",
          n -> cells.get(n).spatial().map(Spread::count).orElse(0));
    }
    if (cells.stream().anyMatch(radial -> radial.temporal().isPresent())) {
      model.speed(
          "ETMP",
          "Standard deviation over the coverage period",
          n -> cells.get(n).temporal().map(Spread::deviation).orElse(Double.NaN));
      model.field(
          "ERTC",
          ValueType.SHORT,
          "Number of velocities in the period",
          "1",
          n -> cells.get(n).temporal().map(Spread::count).orElse(0));
    }
    model.flags(map.info(), rows);
    if (map.observation().radarHz() > 0) {
      file.global()
          .text("TransmitCenterFreqMHz", NumberText.show(map.observation().radarHz() / 1e6, 6));
    }
    return file;
  }

  static ClassicFile of(Currents map, Table table, Geography geography) {
    List<Currents.Total> cells = map.cells();
    ClassicFile file = start(map, map.info(), "3B");
    file.global().text("model", map.model());
    Cells places = Cells.at(cells.stream().map(Currents.Total::position).toList());
    MapVariables model = new MapVariables(file, NetworkFrames.exact(places, geography), places);
    model.vector(n -> cells.get(n).eastMps().value(), n -> cells.get(n).northMps().value());
    model.speed(
        "EWCS",
        "Standard deviation of surface eastward sea water velocity",
        n -> cells.get(n).eastMps().uncertainty());
    model.speed(
        "NSCS",
        "Standard deviation of surface northward sea water velocity",
        n -> cells.get(n).northMps().uncertainty());
    model.field(
        "GDOP",
        ValueType.FLOAT,
        "Geometrical dilution of precision, with a row for each radial",
        "1",
        n -> cells.get(n).gdop().orElse(Double.NaN));
    model.field(
        "number_of_radials",
        ValueType.SHORT,
        "Number of contributing radials",
        "1",
        n -> cells.get(n).radialCount().orElse(Double.NaN));
    model.flags(map.info(), new Rows(table));
    return file;
  }

  private static ClassicFile start(Field map, MapInfo info, String level) {
    ClassicFile file = new ClassicFile();
    file.global()
        .text(
            "station",
            map.station(),
            "platform_code",
            map.station(),
            "id",
            map.station() + "_" + map.time(),
            "processing_level",
            info.tests().isEmpty() ? level.charAt(0) + "A" : level,
            "time_coverage_duration",
            info.span().map(Duration::toString).orElse(""));
    List<String> time = List.of(file.dimension("TIME", 1));
    FrameAxes.addTimeAndDepth(file, time, map.time());
    FrameAxes.addEllipsoid(file);
    List.of("TIME_QC", "DEPTH_QC")
        .forEach(
            name ->
                file.add(name, ValueType.BYTE, time, n -> name.startsWith("TIME") ? 1 : 7)
                    .withEuropeanFlags());
    if (!info.origins().isEmpty()) {
      List<Position> origins = List.copyOf(info.origins().values());
      List<String> sites = List.of(file.dimension("MAXSITE", origins.size()));
      file.addTexts("SCDR", "MAXSITE", List.copyOf(info.origins().keySet()))
          .text("long_name", "Receive antenna codes");
      file.add("SLTR", ValueType.DOUBLE, sites, n -> origins.get(n).latDeg())
          .text("long_name", "Receive antenna latitudes", "units", "degree_north");
      file.add("SLNR", ValueType.DOUBLE, sites, n -> origins.get(n).lonDeg())
          .text("long_name", "Receive antenna longitudes", "units", "degree_east");
    }
    return file;
  }

  private void axis(String name, double[] values) {
    dimensions.add(file.dimension(name, values.length));
    described(name, file.add(name, ValueType.DOUBLE, List.of(name), n -> values[n]));
  }

  private void coordinate(String name, IntToDoubleFunction byPlace) {
    described(name, file.add(name, ValueType.DOUBLE, space(), byPlace).withGaps());
  }

  private void ofCells(String name, IntToDoubleFunction byCell) {
    described(name, file.addSparse(name, ValueType.DOUBLE, space(), elements, byCell));
  }

  private List<String> space() {
    return List.copyOf(dimensions.subList(2, dimensions.size()));
  }

  private static void described(String name, ClassicFile.Variable coordinate) {
    switch (name) {
      case "BEAR" ->
          coordinate.text("long_name", "Bearing away from instrument", "units", "degree");
      case "RNGE" -> coordinate.text("long_name", "Range away from instrument", "units", "km");
      case "LATITUDE" -> coordinate.text("standard_name", "latitude", "units", "degree_north");
      default -> coordinate.text("standard_name", "longitude", "units", "degree_east");
    }
  }

  private ClassicFile.Variable field(
      String name, ValueType type, String meaning, String units, IntToDoubleFunction byCell) {
    return file.addSparse(name, type, dimensions, elements, byCell)
        .text(
            "long_name",
            meaning,
            "units",
            units,
            "coordinates",
            "TIME DEPTH LATITUDE LONGITUDE",
            "grid_mapping",
            "crs");
  }

  private ClassicFile.Variable speed(String name, String meaning, IntToDoubleFunction mps) {
    return field(name, ValueType.SHORT, meaning, "m s-1", n -> mps.applyAsDouble(n) / MPS_PER_UNIT)
        .numbers("scale_factor", ValueType.DOUBLE, MPS_PER_UNIT)
        .numbers("add_offset", ValueType.DOUBLE, 0);
  }

  private void vector(IntToDoubleFunction eastMps, IntToDoubleFunction northMps) {
    speed("EWCT", "Surface eastward sea water velocity", eastMps)
        .text("standard_name", NetcdfFormat.EAST);
    speed("NSCT", "Surface northward sea water velocity", northMps)
        .text("standard_name", NetcdfFormat.NORTH);
  }

  /** The European scale has 0 where QARTOD's has 2, for a test that was not run. */
  private void flags(MapInfo info, Rows rows) {
    double[] primary = rows.numbers(Variable.FLAG.name());
    field("qartod_flag", ValueType.BYTE, "QARTOD primary flag", "", n -> primary[n])
        .withQartodFlags();
    field("POSITION_QC", ValueType.BYTE, "Position quality flag", "", n -> 1).withEuropeanFlags();
    info.withTests(
            info.tests().containsKey("QCflag") ? Map.of() : Map.of("QCflag", "overall: not tested"))
        .tests()
        .forEach(
            (code, description) -> {
              boolean qartod = QARTOD.matcher(code).matches();
              double[] codes = rows.numbers(code);
              ClassicFile.Variable variable =
                  field(
                      code,
                      ValueType.BYTE,
                      description,
                      "",
                      n -> !qartod && Flag.of(codes[n]) == Flag.NOT_EVALUATED ? 0 : codes[n]);
              if (qartod) {
                variable.withQartodFlags();
              } else {
                variable.withEuropeanFlags();
              }
            });
  }
}
