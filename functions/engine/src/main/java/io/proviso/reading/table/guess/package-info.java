/** Maps tables to a list's fields with no model, from the names of both and the kinds of the values. */
package io.proviso.reading.table.guess;
