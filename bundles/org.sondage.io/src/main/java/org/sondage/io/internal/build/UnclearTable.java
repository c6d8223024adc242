package org.sondage.io.internal.build;

/** The cause of refusing a table that may hold no readings at all, such as a sheet of geometric factors. */
final class UnclearTable extends Exception {}
