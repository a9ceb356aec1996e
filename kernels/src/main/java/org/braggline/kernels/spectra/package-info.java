/** Loops over the bins of a power spectrum, with a bin in each lane. */
package org.braggline.kernels.spectra;
