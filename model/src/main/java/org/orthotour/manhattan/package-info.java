/** Manhattan tours in the open plane and in space, as in the paper, computed in integers. */
@NullMarked
package org.orthotour.manhattan;

import org.jspecify.annotations.NullMarked;
