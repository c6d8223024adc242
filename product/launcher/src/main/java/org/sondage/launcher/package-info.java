/** Starts an installation of Sondage inside any Java program. */
@NullMarked
package org.sondage.launcher;

import org.jspecify.annotations.NullMarked;
