/** The question and its answer in the input's own coordinates, and the one checker of both. */
@NullMarked
package org.orthotour.problem;

import org.jspecify.annotations.NullMarked;
