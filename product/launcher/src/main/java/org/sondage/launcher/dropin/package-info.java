/** What the launcher tells the bundle that manages plugins. It is not promised to plugins. */
@NullMarked
package org.sondage.launcher.dropin;

import org.jspecify.annotations.NullMarked;
