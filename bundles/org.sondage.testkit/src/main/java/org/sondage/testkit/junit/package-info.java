/** JUnit 5 classes that a provider's test extends to inherit the rules of its kind. */
@Export
@Version("1.0.0")
@NullMarked
package org.sondage.testkit.junit;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
