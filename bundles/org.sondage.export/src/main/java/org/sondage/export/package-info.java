/** Results as tables, figures and JSON files. The files are promised; these classes are not. */
@Export(attribute = "x-internal:=true")
@Version("1.0.0")
@NullMarked
package org.sondage.export;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
