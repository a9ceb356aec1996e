package org.braggline.qc;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.OptionalDouble;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.braggline.api.data.Cell;
import org.braggline.api.data.Quality;
import org.braggline.api.data.Spectra;
import org.braggline.api.data.Spectrum;
import org.braggline.testkit.Examples;
import org.braggline.testkit.RecordingContext;
import org.junit.jupiter.api.Test;

class MaskingTest {
  private static final double BRAGG_HZ = Sketch.BRAGG_HZ;

  @Test
  void aFadingSeaWithAJetIsLeftWhole() {
    assertThat(blanked(range -> range == 5 ? sea(range, 0.12) : sea(range, 0)))
        .allMatch(List::isEmpty);
  }

  @Test
  void aSeaThatDoesNotFadeIsNoStripe() {
    assertThat(blanked(range -> sea(0, 0))).allMatch(List::isEmpty);
  }

  @Test
  void aStripeGoesWhereTheSeaDoesNotOutshineIt() {
    List<List<Double>> blanked =
        blanked(range -> sea(range, 0).peak(BRAGG_HZ + 0.08, 5, 0.015).peak(1, 20, 0.015));
    assertThat(blanked.get(0)).isNotEmpty().allMatch(hz -> Math.abs(hz - 1) < 0.04);
    assertThat(blanked.get(19))
        .anyMatch(hz -> Math.abs(hz - BRAGG_HZ - 0.08) < 0.005)
        .noneMatch(hz -> Math.abs(Math.abs(hz) - BRAGG_HZ) < 0.04);
  }

  @Test
  void aShipAcrossTwoRangesGoesAndNothingElse() {
    List<List<Double>> blanked =
        blanked(
            range ->
                range == 8 || range == 9
                    ? sea(range, 0).peak(BRAGG_HZ - 0.11, 25, 0.012)
                    : sea(range, 0));
    assertThat(blanked.subList(8, 10))
        .allSatisfy(
            bins ->
                assertThat(bins)
                    .anyMatch(hz -> Math.abs(hz - BRAGG_HZ + 0.11) < 0.005)
                    .allMatch(hz -> Math.abs(hz - BRAGG_HZ + 0.11) < 0.04));
    assertThat(blanked.stream().filter(bins -> !bins.isEmpty())).hasSize(2);
  }

  private static Sketch sea(int range, double shiftHz) {
    double db = 50 - 2.0 * range;
    return new Sketch().pair(shiftHz, BRAGG_HZ, db, 0.016).swell(shiftHz, 0.08, db - 30);
  }

  /** The frequencies that are blanked at each of 20 ranges. */
  private static List<List<Double>> blanked(IntFunction<Sketch> beam) {
    List<Spectrum> spectra =
        IntStream.range(0, 20)
            .mapToObj(
                range ->
                    new Spectrum(
                        new Cell(
                            6.0 * range, 270, Examples.CELL.position(), Double.POSITIVE_INFINITY),
                        Sketch.AXIS,
                        beam.apply(range)
                            .averaged(24, range)
                            .spectrum(OptionalDouble.empty())
                            .toArray(),
                        OptionalDouble.of(24),
                        Quality.PASS))
            .toList();
    return new Masking()
        .apply(new Spectra(Examples.OBSERVATION, spectra), new RecordingContext()).cells().stream()
            .map(
                spectrum ->
                    IntStream.range(0, Sketch.AXIS.bins())
                        .filter(bin -> Float.isNaN(spectrum.power(bin)))
                        .mapToObj(Sketch.AXIS::hz)
                        .toList())
            .toList();
  }
}
