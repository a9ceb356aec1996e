/** The subspace algebra of MUSIC (Schmidt 1986), for any number of antennas. */
@Export
@Version("1.1.0")
package org.braggline.physics.music;

import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
