/** Recognising, decoding and writing files, and saying what is wrong with one. */
@Export
@Version("1.1.0")
package org.braggline.api.io;

import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
