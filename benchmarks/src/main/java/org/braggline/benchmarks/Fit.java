package org.braggline.benchmarks;

import java.util.List;
import org.braggline.api.data.BraggEchoes;
import org.braggline.api.data.SeaStates;
import org.braggline.api.step.Window;
import org.braggline.physics.CommonCells;
import org.braggline.qc.BraggDetection;
import org.braggline.qc.HourlyAverage;
import org.braggline.swell.fit.NetworkFit;
import org.braggline.swell.fit.SpectrumFit;
import org.braggline.testkit.RecordingContext;
import org.braggline.wera.beams.BeamForming;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;

/** The fit of one cell. Each call takes the next of the cells that two stations share. */
@State(Scope.Thread)
public class Fit {
  private final List<List<BraggEchoes>> places;
  private int next;

  public Fit() {
    BraggEchoes one = hour("one");
    BraggEchoes two = hour("two");
    places =
        CommonCells.of(one.cells(), two.cells(), echo -> echo.spectrum().cell(), 3).stream()
            .map(
                match ->
                    List.of(
                        new BraggEchoes(one.observation(), List.of(match.first())),
                        new BraggEchoes(two.observation(), List.of(match.second()))))
            .toList();
  }

  @Benchmark
  public List<SeaStates> twoStations() {
    List<BraggEchoes> place = places.get(next++ % places.size());
    return new NetworkFit()
        .gather(new Window<>("one+two", place.get(0).time(), place), new RecordingContext());
  }

  @Benchmark
  public SeaStates oneStation() {
    return Recordings.apply(new SpectrumFit(), places.get(next++ % places.size()).get(0));
  }

  private static BraggEchoes hour(String station) {
    List<BraggEchoes> acquisitions =
        Recordings.of("pair").stream()
            .map(Recordings::read)
            .filter(series -> series.station().equals(station))
            .map(
                series ->
                    Recordings.apply(
                        new BraggDetection(), Recordings.apply(new BeamForming(), series)))
            .toList();
    return Recordings.apply(
        new BraggDetection(),
        new HourlyAverage()
            .gather(
                new Window<>(station, acquisitions.get(0).time(), acquisitions),
                new RecordingContext())
            .get(0));
  }
}
