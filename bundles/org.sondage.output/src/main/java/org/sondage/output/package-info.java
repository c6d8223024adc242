/** Writes files so that nothing is lost. These classes serve Sondage's own bundles and are not promised. */
@Export(attribute = "x-internal:=true")
@Version("1.0.0")
@NullMarked
package org.sondage.output;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
