package org.braggline.runtime.osgi;

/** A service, and the bundle that it came from. */
public record Provided<T>(T service, Revision bundle) {}
