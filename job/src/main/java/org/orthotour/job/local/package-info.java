/**
 * Labels and scores tables that lie in memory, on the threads of one JVM and without Spark. It is
 * what the Python package calls, and no supported API.
 */
@NullMarked
package org.orthotour.job.local;

import org.jspecify.annotations.NullMarked;
