/** The Spark application, embedded or submitted. */
@NullMarked
package org.orthotour.job.spark;

import org.jspecify.annotations.NullMarked;
