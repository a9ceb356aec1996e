package org.braggline.wera.beams;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.braggline.api.config.Arguments;
import org.braggline.api.config.Parameter;
import org.braggline.api.data.AntennaSeries;
import org.braggline.api.data.DopplerAxis;
import org.braggline.api.io.InputException;
import org.braggline.kernels.beams.BeamPower;
import org.braggline.kernels.beams.BeamSums;
import org.braggline.kernels.beams.BeamWeights;
import org.braggline.kernels.beams.Segment;
import org.braggline.kernels.beams.Snapshot;
import org.braggline.kernels.beams.SnapshotBatch;
import org.braggline.wera.fourier.Taper;
import org.braggline.wera.fourier.Transforms;
import org.jtransforms.fft.FloatFFT_1D;

/** Cuts a series into windowed segments and turns each into complex Doppler spectra. */
final class DopplerTransform {
  static final Parameter<Integer> SEGMENT =
      Parameter.integer(
              "segment_chirps", "chirps", 64, 8192, "The length of each Doppler transform")
          .orElse(512);
  static final Parameter<Double> OVERLAP =
      Parameter.number("overlap", "", 0, 0.9, "The share of a segment that the next one repeats")
          .orElse(0.0);
  static final Parameter<String> WINDOW =
      Taper.parameter("window", Taper.HANN, "The window in time");

  private final AntennaSeries series;
  private final int length;
  private final float[] window;
  private final int[] starts;
  private final FloatFFT_1D fft;

  /**
   * Lays the segments over a series.
   *
   * @throws InputException if not even one fits
   */
  DopplerTransform(AntennaSeries series, Arguments arguments) {
    this.series = series;
    this.length = arguments.get(SEGMENT);
    int hop = (int) Math.round(length * (1 - arguments.get(OVERLAP)));
    List<AntennaSeries.Stretch> stretches = series.sampling().stretches();
    this.starts =
        stretches.stream()
            .flatMapToInt(
                stretch ->
                    IntStream.iterate(
                        stretch.firstChirp(),
                        start -> start + length <= stretch.firstChirp() + stretch.chirps(),
                        start -> start + hop))
            .toArray();
    if (starts.length == 0) {
      throw new InputException(
          "only "
              + stretches.stream().mapToInt(AntennaSeries.Stretch::chirps).max().orElse(0)
              + " chirps in a row, and a Doppler spectrum takes "
              + length
              + "; add the files that follow, or lower "
              + SEGMENT.name());
    }
    Taper taper = Taper.named(arguments.get(WINDOW));
    double sum =
        IntStream.range(0, length).mapToDouble(n -> taper.weight((double) n / length)).sum();
    this.window = new float[length];
    for (int n = 0; n < length; n++) {
      window[n] = (float) (taper.weight((double) n / length) / sum);
    }
    this.fft = Transforms.ofLength(length);
  }

  int antennas() {
    return series.array().antennas().size();
  }

  DopplerAxis axis() {
    return DopplerAxis.centred(length, series.sampling().chirpS());
  }

  int segments() {
    return starts.length;
  }

  /** How many independent segments would smooth noise as well as these do (Welch 1967). */
  double effectiveSegments() {
    double shared = 0;
    double whole = overlap(0);
    for (int a : starts) {
      for (int b : starts) {
        double correlation = overlap(Math.abs(a - b)) / whole;
        shared += correlation * correlation;
      }
    }
    return (double) starts.length * starts.length / shared;
  }

  /** Something that makes the spectra of beams, for so many ranges at a time. */
  BeamPower beams(BeamWeights weights, int ranges) {
    if (suitsKernels()) {
      return BeamPower.of(window, weights, ranges * segments());
    }
    BeamSums sums = new BeamSums(weights, length);
    return segments -> {
      segments.forEach(segment -> sums.add(snapshot(segment)));
      return sums.takeMean(IntStream.range(0, length).toArray());
    };
  }

  /** Something that makes many snapshots at once, if the kernels take this shape. */
  Optional<SnapshotBatch> batch() {
    return suitsKernels()
        ? Optional.of(new SnapshotBatch(window, antennas(), segments()))
        : Optional.empty();
  }

  /** The segments of the ranges from one up to, but without, another. */
  List<Segment> segments(int fromRange, int toRange) {
    List<Segment> segments = new ArrayList<>();
    for (int range : IntStream.range(fromRange, toRange).toArray()) {
      for (int start : starts) {
        segments.add(new Cut(series, range, start, length));
      }
    }
    return segments;
  }

  private boolean suitsKernels() {
    return SnapshotBatch.suits(length, antennas());
  }

  /** The spectra of one range and segment, by the general transform. */
  Snapshot snapshot(int range, int segment) {
    return snapshot(new Cut(series, range, starts[segment], length));
  }

  Snapshot snapshot(Segment segment) {
    Snapshot snapshot = new Snapshot(antennas(), Snapshot.padded(length));
    float[] iq = new float[2 * length];
    for (int antenna = 0; antenna < antennas(); antenna++) {
      segment.copy(antenna, iq);
      for (int n = 0; n < length; n++) {
        iq[2 * n] *= window[n];
        iq[2 * n + 1] *= window[n];
      }
      fft.complexForward(iq);
      for (int k = 0, bin = length / 2; k < length; k++, bin = bin + 1 < length ? bin + 1 : 0) {
        snapshot.re()[antenna][bin] = iq[2 * k];
        snapshot.im()[antenna][bin] = iq[2 * k + 1];
      }
    }
    return snapshot;
  }

  private double overlap(int lag) {
    double sum = 0;
    for (int n = lag; n < length; n++) {
      sum += (double) window[n] * window[n - lag];
    }
    return sum;
  }

  private record Cut(AntennaSeries series, int range, int firstChirp, int chirps)
      implements Segment {
    @Override
    public void copy(int antenna, float[] iq) {
      series.copy(range, antenna, firstChirp, iq);
    }

    @Override
    public void interleave(int[] antennas, float[] rows) {
      series.interleave(range, antennas, firstChirp, chirps, rows);
    }
  }
}
