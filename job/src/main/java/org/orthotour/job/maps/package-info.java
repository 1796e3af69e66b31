/** From the rows of maps to prepared maps that an executor's tasks share. It knows no Spark. */
@NullMarked
package org.orthotour.job.maps;

import org.jspecify.annotations.NullMarked;
