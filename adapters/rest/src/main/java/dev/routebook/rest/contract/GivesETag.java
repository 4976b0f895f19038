package dev.routebook.rest.contract;

import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;

/** The operation's answer has an {@code ETag}. */
@Retention(RetentionPolicy.RUNTIME)
public @interface GivesETag {}
