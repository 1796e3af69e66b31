/** The page that tells how a run went, and the aggregates behind it. */
@NullMarked
package org.orthotour.job.report;

import org.jspecify.annotations.NullMarked;
