/** What the OpenAPI document says beyond each operation's own annotations. */
@NullMarked
package dev.routebook.rest.contract;

import org.jspecify.annotations.NullMarked;
