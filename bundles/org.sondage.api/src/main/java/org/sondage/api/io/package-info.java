/** Reading, checking and writing soundings and tables. */
@Export
@Version("1.1.0")
@NullMarked
package org.sondage.api.io;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
