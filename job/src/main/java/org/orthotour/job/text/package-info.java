/** Text files as people save them: compression, encodings, lines, cells and JSON values. */
@NullMarked
package org.orthotour.job.text;

import org.jspecify.annotations.NullMarked;
