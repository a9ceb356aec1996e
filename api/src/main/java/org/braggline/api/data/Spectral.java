package org.braggline.api.data;

import org.osgi.annotation.versioning.ProviderType;

/**
 * A field that holds Doppler spectra, or what was found in them. A viewer shows these behind a
 * result.
 */
@ProviderType
public interface Spectral extends StationField {}
