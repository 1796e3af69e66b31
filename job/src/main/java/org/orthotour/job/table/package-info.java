/** Columns and their values, and both in Parquet. */
@NullMarked
package org.orthotour.job.table;

import org.jspecify.annotations.NullMarked;
