/** The service that finds providers, runs them under guard and judges their results. */
@Export
@Version("1.1.0")
@NullMarked
package org.sondage.api.engine;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
