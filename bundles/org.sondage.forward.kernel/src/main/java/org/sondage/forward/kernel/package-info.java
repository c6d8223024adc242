/** What the forward models share: the kernel of a layered earth, and the way from a kernel to readings. */
@Export(attribute = "x-internal:=true")
@Version("1.0.0")
@NullMarked
package org.sondage.forward.kernel;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
