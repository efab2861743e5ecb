/** Lets a model say how long tables are read, and checks a sample of the rows that code copies by its word. */
package io.proviso.reading.table.ask;
