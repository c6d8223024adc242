/** Forward models: from an earth and a survey to apparent resistivities. */
@Export
@Version("1.1.0")
@NullMarked
package org.sondage.api.forward;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
