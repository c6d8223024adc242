package org.sondage.api;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** Names a service interface that extends {@link Provider}, so that its providers are listed and found by id. */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.TYPE)
public @interface ProviderKind {
    /** Returns the word for this kind in lists and JSON, such as {@code inversion}. */
    String value();
}
