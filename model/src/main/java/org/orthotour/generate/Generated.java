package org.orthotour.generate;

import org.jspecify.annotations.Nullable;
import org.orthotour.problem.Draft;

/**
 * A generated instance.
 *
 * @param orthogonalPair for {@link Family#ORTHOGONAL_VECTORS} alone: whether its vectors hold one
 */
public record Generated(Draft draft, @Nullable Boolean orthogonalPair) {}
