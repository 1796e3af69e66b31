/** TSPLIB and GTSPLIB files, each of which is one instance. */
@NullMarked
package org.orthotour.job.format.tsplib;

import org.jspecify.annotations.NullMarked;
