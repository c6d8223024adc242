/** The command line as a Spark application, whose batches run on the executors. */
@NullMarked
package org.sondage.spark;

import org.jspecify.annotations.NullMarked;
