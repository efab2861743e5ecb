/** Copies the rows of tables into a list's items by a mapping, and holds the result against the totals that are printed. */
package io.proviso.reading.table.copy;
