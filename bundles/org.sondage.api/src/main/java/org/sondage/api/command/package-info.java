/** Commands of the command line. */
@Export
@Version("1.1.0")
@NullMarked
package org.sondage.api.command;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
