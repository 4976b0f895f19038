/** Who may do what: API keys, OIDC, browser sessions, and the rules for a service that has none of them. */
@NullMarked
package dev.routebook.rest.access;

import org.jspecify.annotations.NullMarked;
