package org.braggline.runtime.engine;

import org.braggline.api.io.Output;

/** Where a run's results go, and what was there before. */
public record Destination(Output output, EarlierResults earlier) {}
