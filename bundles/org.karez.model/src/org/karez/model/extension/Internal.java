package org.karez.model.extension;

import java.lang.annotation.Documented;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;

/**
 * Marks a public type or member of an API package that is only for Karez's own bundles, and may change in any release.
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
public @interface Internal {}
