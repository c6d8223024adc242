/** The flags, file names and tables that Sondage's own commands share. These classes are not promised to plugins. */
@Export(attribute = "x-internal:=true")
@Version("1.0.0")
@NullMarked
package org.sondage.cli.options;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
