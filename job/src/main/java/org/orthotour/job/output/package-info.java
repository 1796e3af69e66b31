/** Result rows, their files, and the summary of a run. */
@NullMarked
package org.orthotour.job.output;

import org.jspecify.annotations.NullMarked;
