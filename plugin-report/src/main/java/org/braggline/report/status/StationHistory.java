package org.braggline.report.status;

import java.time.Instant;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;

/**
 * What is remembered of one station. All times are in milliseconds since 1970.
 *
 * @param results the last times of which it has results, in order
 * @param acquisitions the last times that a record gave for its newest acquisition, in order
 * @param heard when, by this machine's clock, it last got a new time or was first named
 * @param listed whether a site file has ever listed it
 * @param struckOff whether it has been taken out of the site file since its last acquisition
 */
record StationHistory(
    String id,
    List<Long> results,
    List<Long> acquisitions,
    long heard,
    boolean listed,
    boolean struckOff) {
  private static final int REMEMBERED = 24;

  StationHistory {
    Objects.requireNonNull(id);
    results = List.copyOf(results);
    acquisitions = List.copyOf(acquisitions);
  }

  static StationHistory blank(String id, Instant at) {
    return new StationHistory(id, List.of(), List.of(), at.toEpochMilli(), false, false);
  }

  boolean isBlank() {
    return results.isEmpty() && acquisitions.isEmpty();
  }

  /** Whether a time is missing from its last ones. */
  boolean lacksResult(Instant time) {
    return isNew(time, results);
  }

  /** With a time that it lacks. */
  StationHistory withResult(Instant time, Instant at) {
    return new StationHistory(
        id, with(time, results), acquisitions, heardAlso(at), listed, struckOff);
  }

  /** An acquisition whose results are known is no news: a restarted watch finds its file again. */
  StationHistory withAcquisition(Instant time, Instant at) {
    if (!isNew(time, acquisitions)) {
      return this;
    }
    boolean news = isNew(time, results);
    return new StationHistory(
        id,
        results,
        with(time, acquisitions),
        news ? heardAlso(at) : heard,
        listed,
        struckOff && acquisitions.stream().noneMatch(earlier -> earlier < time.toEpochMilli()));
  }

  StationHistory asListed() {
    return new StationHistory(id, results, acquisitions, heard, true, false);
  }

  StationHistory asStruckOff() {
    return new StationHistory(id, results, acquisitions, heard, listed, true);
  }

  private long heardAlso(Instant at) {
    return Math.max(heard, at.toEpochMilli());
  }

  private static boolean isNew(Instant time, List<Long> times) {
    long millis = time.toEpochMilli();
    return (times.size() < REMEMBERED || millis > times.get(0)) && !times.contains(millis);
  }

  private static List<Long> with(Instant time, List<Long> times) {
    return Stream.concat(times.stream(), Stream.of(time.toEpochMilli()))
        .sorted()
        .skip(Math.max(0, times.size() + 1 - REMEMBERED))
        .toList();
  }
}
