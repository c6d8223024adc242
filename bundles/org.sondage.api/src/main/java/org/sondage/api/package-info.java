/** What every provider shares: an id, settings, progress and errors. Units are SI and depth is positive down. */
@Export
@Version("1.1.0")
@NullMarked
package org.sondage.api;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
