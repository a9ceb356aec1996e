package org.braggline.formats.netcdf;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.braggline.api.data.Position;
import org.braggline.api.data.Reference;
import org.braggline.api.io.FileHead;
import org.braggline.api.io.InputException;
import org.braggline.api.io.ReferenceKind;
import org.braggline.physics.Angles;
import org.osgi.service.component.annotations.Component;

/** Wave spectra in NetCDF: NDBC's buoys, and WAVEWATCH III's points with or without directions. */
@Component(service = ReferenceKind.class)
public final class NetcdfSpectra implements ReferenceKind {
  private static final String BUOY = "spectral_wave_density";
  private static final String[] DENSITIES = {
    "efth",
    "sea_surface_wave_directional_variance_spectral_density",
    BUOY,
    "ef",
    "sea_surface_wave_variance_spectral_density"
  };

  @Override
  public String name() {
    return "wave spectra in NetCDF";
  }

  @Override
  public boolean recognises(FileHead head) {
    try {
      return (Dataset.isClassic(head.bytes()) || Dataset.isHdf(head.bytes()))
          && Dataset.with(head.path(), data -> data.find(DENSITIES).isPresent()).orElse(false);
    } catch (IOException | InputException e) {
      return false;
    }
  }

  @Override
  public void read(Path file, Consumer<Reference> each) throws IOException {
    Dataset.with(
        file,
        data -> {
          read(data, each);
          return true;
        });
  }

  private static void read(Dataset data, Consumer<Reference> each) {
    Dataset.Variable density = data.required(DENSITIES);
    Dataset.Variable frequency = data.required("frequency", "freq", "sea_surface_wave_frequency");
    Optional<Dataset.Variable> direction =
        data.find("direction", "sea_surface_wave_to_direction", "dir")
            .filter(
                axis ->
                    axis.dimensions().size() == 1
                        && density.dimensions().containsAll(axis.dimensions())
                        && !axis.dimensions().equals(data.required("time").dimensions()));
    Function<String[], IntToDoubleFunction> along =
        names ->
            data.find(names).map(variable -> variable.valuesAlong(density)).orElse(n -> Double.NaN);
    IntToDoubleFunction values = density.values();
    IntToDoubleFunction hz = frequency.valuesAlong(density);
    Dataset.Variable clock = data.required("time");
    IntToDoubleFunction time = clock.valuesAlong(density);
    IntToDoubleFunction lat = along.apply(new String[] {"latitude", "lat"});
    IntToDoubleFunction lon = along.apply(new String[] {"longitude", "lon"});
    IntToDoubleFunction wind = along.apply(new String[] {"wnddir", "wind_from_direction"});
    IntToDoubleFunction fromDeg =
        direction
            .map(axis -> fromDeg(axis, density))
            .orElseGet(() -> along.apply(new String[] {"mean_wave_dir", "th1m"}));
    IntToDoubleFunction length = along.apply(new String[] {"wave_spectrum_r1"});
    IntToDoubleFunction spreadDeg = along.apply(new String[] {"sth1m"});
    int frequencyStride = density.stride(frequency);
    int directionStride = direction.map(density::stride).orElse(1);
    int directions = direction.map(Dataset.Variable::size).orElse(1);
    double sector =
        direction.isEmpty()
            ? 1
            : (density.text("units").contains("deg") ? 360 : 2 * Math.PI) / directions;
    IntFunction<Reference.Sector> sectorAt =
        at ->
            new Reference.Sector(
                sector * values.applyAsDouble(at),
                fromDeg.applyAsDouble(at),
                concentration(length.applyAsDouble(at), spreadDeg.applyAsDouble(at)));
    for (int n = 0, size = density.size(); n < size; n++) {
      int first = n;
      if (first / frequencyStride % frequency.size() == 0
          && first / directionStride % directions == 0) {
        Position position = new Position(lat.applyAsDouble(first), lon.applyAsDouble(first));
        each.accept(
            new Reference(
                clock.instant(time.applyAsDouble(first)),
                Optional.of(position)
                    .filter(place -> !Double.isNaN(place.latDeg() + place.lonDeg())),
                density.name().equals(BUOY) ? Reference.Source.BUOY : Reference.Source.MODEL,
                Double.isNaN(wind.applyAsDouble(first))
                    ? Map.of()
                    : Map.of(Reference.WIND_FROM_DEG, wind.applyAsDouble(first)),
                IntStream.range(0, frequency.size())
                    .map(f -> first + f * frequencyStride)
                    .mapToObj(
                        band ->
                            new Reference.Band(
                                hz.applyAsDouble(band),
                                IntStream.range(0, directions)
                                    .mapToObj(d -> sectorAt.apply(band + d * directionStride))
                                    .sorted(Comparator.comparingDouble(Reference.Sector::fromDeg))
                                    .toList()))
                    .sorted(Comparator.comparingDouble(Reference.Band::hz))
                    .toList()));
      }
    }
  }

  /** WAVEWATCH III counts where the waves go to. */
  private static IntToDoubleFunction fromDeg(Dataset.Variable axis, Dataset.Variable density) {
    IntToDoubleFunction stored = axis.valuesAlong(density);
    double turn = axis.text("standard_name").contains("from") ? 0 : 180;
    return n -> Angles.bearingDeg(stored.applyAsDouble(n) + turn);
  }

  /** A buoy gives the length itself, at times in hundredths, and a model the spread √(2 − 2r). */
  private static double concentration(double length, double spreadDeg) {
    if (!Double.isNaN(length)) {
      return length > 1 ? length / 100 : length;
    }
    return Double.isNaN(spreadDeg)
        ? 1
        : Math.max(0, 1 - Math.pow(Math.toRadians(spreadDeg), 2) / 2);
  }
}
