/** The project that the workbench's views and actions edit: soundings with their models and results. */
@Export
@Version("1.1.0")
@NullMarked
package org.sondage.io.project;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
