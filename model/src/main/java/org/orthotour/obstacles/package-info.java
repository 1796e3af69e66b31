/**
 * Maps, and shortest Manhattan tours through their free space.
 *
 * <p>Positions stay the input's own doubles, which are only ever compared, so what is free is
 * decided without error. Lengths are integers, read off a {@link
 * org.orthotour.obstacles.LengthUnits} that is chosen for each instance. One prepared map thus
 * serves instances of any precision, under any axis costs.
 */
@NullMarked
package org.orthotour.obstacles;

import org.jspecify.annotations.NullMarked;
