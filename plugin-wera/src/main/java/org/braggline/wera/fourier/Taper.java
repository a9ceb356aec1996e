package org.braggline.wera.fourier;

import java.util.Arrays;
import java.util.Locale;
import org.braggline.api.config.Parameter;

/** A cosine window, for time or for an aperture. */
public enum Taper {
  UNIFORM(1, 0, 0),
  HAMMING(0.54, 0.46, 0),
  HANN(0.5, 0.5, 0),
  BLACKMAN(0.42, 0.5, 0.08);

  private final double constant;
  private final double first;
  private final double second;

  Taper(double constant, double first, double second) {
    this.constant = constant;
    this.first = first;
    this.second = second;
  }

  /** A parameter that picks a taper by name. */
  public static Parameter<String> parameter(String name, Taper usual, String meaning) {
    return Parameter.choice(name, Arrays.stream(values()).map(Taper::word).toList(), meaning)
        .orElse(usual.word());
  }

  /** The taper that such a parameter picked. */
  public static Taper named(String word) {
    return valueOf(word.toUpperCase(Locale.ROOT));
  }

  /** The weight at a place from 0 (one end) to 1 (the other). */
  public double weight(double place) {
    return constant
        - first * Math.cos(2 * Math.PI * place)
        + second * Math.cos(4 * Math.PI * place);
  }

  private String word() {
    return name().toLowerCase(Locale.ROOT);
  }
}
