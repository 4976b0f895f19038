/** Finds the plans in folders, and tells which request each response belongs with. */
@NullMarked
package dev.routebook.cli.folder;

import org.jspecify.annotations.NullMarked;
