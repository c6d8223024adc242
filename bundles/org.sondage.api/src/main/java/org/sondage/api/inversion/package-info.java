/** Inversions: from a sounding to an earth, and how sure that earth is. */
@Export
@Version("1.1.0")
@NullMarked
package org.sondage.api.inversion;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
