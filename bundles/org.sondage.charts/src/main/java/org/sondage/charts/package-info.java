/**
 * Every figure, for files and screen alike. Lengths on the page are pixels of 1/96 inch; nothing here needs a display.
 */
@Export
@Version("1.1.0")
@NullMarked
package org.sondage.charts;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
