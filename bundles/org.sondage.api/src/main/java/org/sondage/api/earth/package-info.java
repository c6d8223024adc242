/** The one model of the ground: layers over a half-space, each with a conductivity profile. */
@Export
@Version("1.1.0")
@NullMarked
package org.sondage.api.earth;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
