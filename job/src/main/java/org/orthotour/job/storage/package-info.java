/** Files on any Hadoop file system. */
@NullMarked
package org.orthotour.job.storage;

import org.jspecify.annotations.NullMarked;
