/** Leads from what a plan was to cost to what its day did, cause by cause. */
@NullMarked
package dev.routebook.domain.account;

import org.jspecify.annotations.NullMarked;
