/** The rules that every array, forward model and inversion must keep, in plain Java. */
@Export
@Version("1.0.0")
@NullMarked
package org.sondage.testkit;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
