/** Where the electrodes stood and what was measured. */
@Export
@Version("1.1.0")
@NullMarked
package org.sondage.api.survey;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
