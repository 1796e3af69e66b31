/**
 * Branch and cut for the shortest cycle through one site of each group, with proofs in integers.
 */
@NullMarked
package org.orthotour.order.cut;

import org.jspecify.annotations.NullMarked;
