package org.sondage.testkit;

import org.osgi.annotation.versioning.ProviderType;

/** One rule of a contract, bound to the provider under test. */
@ProviderType
public interface Rule {
    /** Returns what the rule demands, such as {@code gives uniform ground its own resistivity}. */
    String name();

    /** Runs the provider and judges it. Whatever the provider throws becomes a failure. */
    Verdict check();
}
