/** The JSON of the API's answers. Each record's components are its fields; a null one is left out. */
@NullMarked
package dev.routebook.rest.answer;

import org.jspecify.annotations.NullMarked;
