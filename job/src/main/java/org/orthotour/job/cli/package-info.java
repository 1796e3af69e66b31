/** The command line. */
@NullMarked
package org.orthotour.job.cli;

import org.jspecify.annotations.NullMarked;
