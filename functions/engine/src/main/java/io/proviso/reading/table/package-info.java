/**
 * Finds the rows of tables from where the words stand, across pages and whatever the schema: {@link
 * io.proviso.reading.table.TableScan}. What the columns mean is a mapping, which {@code guess} makes from names and
 * {@code ask} gets from a model. Then {@code copy} turns the rows into a list's items.
 */
package io.proviso.reading.table;
