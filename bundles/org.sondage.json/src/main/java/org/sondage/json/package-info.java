/**
 * The stored and printed forms of models, soundings, recipes and results. The JSON is promised; these classes serve
 * Sondage's own bundles and are not.
 */
@Export(attribute = "x-internal:=true")
@Version("1.0.0")
@NullMarked
package org.sondage.json;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
