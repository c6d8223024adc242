/** What a bundle needs to add a view or a menu action to the workbench. */
@Export
@Version("1.1.0")
@NullMarked
package org.sondage.workbench;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
