/** Works out a day's account, for a reader and for the store. */
@NullMarked
package dev.routebook.application.change.account;

import org.jspecify.annotations.NullMarked;
