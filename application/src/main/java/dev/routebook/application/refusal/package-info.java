/** Why a use case won't do what was asked. Each message tells the caller what to do. */
@NullMarked
package dev.routebook.application.refusal;

import org.jspecify.annotations.NullMarked;
